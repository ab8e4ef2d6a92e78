import { isCall, leafActions } from '../../model/action.js';
import type { ButtonStep } from '../../model/app.js';
import { isAction, LISTENER_EVENTS, STEP_HOOKS } from '../../model/effects.js';
import type { Effect, EffectStep, Listeners } from '../../model/effects.js';
import { withoutUndefined } from '../../model/json.js';
import { isVerb } from '../../model/verbs.js';
import { EFFECT_STEP, type WrittenListeners, type WrittenScreen } from '../definition.js';
import type { YamlNode } from '../yaml/node.js';
import type { Context } from './context.js';
import { decode } from './decode.js';
import { readCondition } from './flags.js';
import { toButtonStep } from './step.js';
import { hasKey, itemsOf, keyOffset, keysIn, originOf } from './written.js';

export function readEffects(
  screen: Pick<WrittenScreen, 'effects'>,
  context: Context,
): Effect[] | undefined {
  const { source } = context;
  const effects = itemsOf(screen, 'effects').flatMap(([written, offset]): Effect | [] => {
    const { entries, hasUnknownKey } = originOf(written);
    const [first, second] = entries.keys();
    if (second !== undefined && !hasUnknownKey) {
      const message = `This effect has two hooks, "${first}" and "${second}".`;
      source.report(keyOffset(written, second), message, 'Start each effect with its own dash.');
    }
    if (first === undefined && !hasUnknownKey) {
      source.report(offset, 'This effect is empty.', 'Write useEffect: { replace: Home }.');
    }
    const hook = STEP_HOOKS.find((one) => hasKey(written, one));
    if (hook) {
      const steps = itemsOf(written, hook).flatMap(
        ([node]) => readStep(node, false, context) ?? [],
      );
      return { hook, steps: steps.filter(isAction) };
    }
    const listeners = readListeners(written.addListener, context);
    return listeners ? { hook: 'addListener', listeners } : [];
  });
  return effects.length > 0 ? effects : undefined;
}

export function readListeners(
  written: WrittenListeners | null | undefined,
  context: Context,
): Listeners | undefined {
  if (!written) return undefined;
  const entries = LISTENER_EVENTS.filter((event) => hasKey(written, event)).map((event) => {
    const steps: EffectStep[] = [];
    for (const [node] of itemsOf(written, event)) {
      const canPrevent = event.endsWith('Press') && !steps.some(({ verb }) => verb === 'wait');
      const step = readStep(node, canPrevent, context);
      if (step) steps.push(step);
    }
    return [event, steps] as const;
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

function readStep(node: YamlNode, canPrevent: boolean, context: Context): EffectStep | undefined {
  const { source } = context;
  const written = decode(EFFECT_STEP, node, 'step', context);
  if (written === undefined) return undefined;
  const isWord = typeof written === 'string';
  if (written !== 'preventDefault' && (isWord || !hasKey(written, 'preventDefault'))) {
    return refuseUserAction(toButtonStep(written, node, context), node, context);
  }
  if (!canPrevent) {
    const suggestion = 'Put it in a tabPress or drawerItemPress listener, before any "wait".';
    return source.report(node.offset, 'There is no press to prevent here.', suggestion);
  }
  if (isWord) return { verb: 'preventDefault' };
  const verb = keysIn(written).find(isVerb);
  if (verb !== undefined) {
    const message = `This step has two verbs, "preventDefault" and "${verb}".`;
    return source.report(keyOffset(written, verb), message, 'Start each step with its own dash.');
  }
  const condition = readCondition(written, 'if', context);
  return withoutUndefined({
    verb: 'preventDefault' as const,
    if: condition,
    source: written.source,
    guard: written.guard,
  });
}

function refuseUserAction(step: ButtonStep | undefined, node: YamlNode, { source }: Context) {
  if (!step || step.verb === 'wait') return step;
  const refused = leafActions(step).find((one) => !isCall(one) && one.verb !== 'set');
  if (!refused) return step;
  const where = refused.verb === 'wait' ? ' inside a batch' : '';
  return source.report(
    node.offset,
    `An effect or a listener cannot use "${refused.verb}"${where}.`,
    'It can call the navigation object, "set" a flag, and "wait" before its later steps.',
  );
}
