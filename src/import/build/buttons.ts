import type { Button, ButtonStep } from '../../model/app.js';
import { labelOfEffect } from '../../model/guarded-effects.js';
import type { GuardReader } from './guards.js';
import { describeCall, labelOf } from './labels.js';
import { callOf, isEffect, stepOf, type Path } from './paths.js';
import { uniqueName } from './unique-name.js';

const RENDER: ButtonStep = { verb: 'wait', milliseconds: 0 };

/** The names in use on the screens around. A label hides the same one further out. */
export interface TakenLabels {
  readonly labels: Set<string>;
  readonly aliases: Set<string>;
}

export function copyOfTaken(taken?: TakenLabels): TakenLabels {
  return { labels: new Set(taken?.labels), aliases: new Set(taken?.aliases) };
}

/** Says what a path does. Stored scenarios tap this, so its form must not change. */
export function aliasOf({ calls }: Path, taken: TakenLabels): string {
  const text = calls.flatMap(({ action }) => (action ? describeCall(action) : [])).join(', ');
  // An index file is known by its folder.
  const path = calls[0] ? callOf(calls[0]).site.scope.module.name : '';
  const file = /([^/]+\/(?=index\.))?[^/]+$/.exec(path)?.[0] ?? '';
  return uniqueName([text, `${text} (${file})`], taken.aliases);
}

/** What an effect subscribes to, such as `onAuthStateChanged`, needs no tap either. */
function effectOf(path: Path): Button['effect'] {
  const { trigger, parent, runsIf, isSure, on } = path.cause;
  if (isEffect(path)) return trigger === 'beforeRemove' ? undefined : trigger;
  const isSubscribed = runsIf && !isSure && !on && parent?.trigger === 'useEffect';
  return isSubscribed && path.canRunItself ? 'useEffect' : undefined;
}

/** Adds the label to `taken`. It holds no line number, so that it outlasts edits to the app. */
export function buttonOf(
  path: Path,
  alias: string,
  taken: TakenLabels,
  guards: GuardReader,
): Button {
  const { cause, calls } = path;
  const effect = effectOf(path);
  const text = labelOf(cause);
  const plain = text ? [text, `${text} (${alias})`] : [alias];
  const label = uniqueName(effect ? [labelOfEffect(effect, alias)] : plain, taken.labels);
  const steps = calls.map((call, index) => ({
    ...stepOf(call, guards),
    alias: index === 0 && label !== alias ? alias : undefined,
  }));
  // A timer's call comes after a render.
  const delayed = calls.findIndex((call) => callOf(call).delay !== undefined);
  return {
    label,
    effect,
    steps: delayed > 0 ? (steps as ButtonStep[]).toSpliced(delayed, 0, RENDER) : steps,
  };
}
