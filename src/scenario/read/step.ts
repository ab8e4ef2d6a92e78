import { CONTAINER_REF, leafActions, type Action } from '../../model/action.js';
import type { Button, ButtonStep } from '../../model/app.js';
import { withoutUndefined, type JsonObject } from '../../model/json.js';
import type { Step } from '../../model/scenario.js';
import { isVerb, VERBS, type Verb } from '../../model/verbs.js';
import type { ArgumentFields, ArgumentKind } from '../../model/verbs.js';
import { withCommas } from '../../model/words.js';
import { ACTION, BUTTON_STEP, EXPECTATION, STEP } from '../definition.js';
import type { WordVerb, WrittenAction, WrittenApp, WrittenArgument } from '../definition.js';
import type { WrittenButtonStep } from '../definition.js';
import { LIMITS } from '../limits.js';
import { entryOf, type YamlNode } from '../yaml/node.js';
import type { Context } from './context.js';
import { decode } from './decode.js';
import { readExpectations } from './expectation.js';
import { readCondition, readFlagValues } from './flags.js';
import type { NameKind } from './names.js';
import { fitsApp, readTarget } from './target.js';
import { hasKey, itemsOf, keyOffset, namedIn, originOf, valueOffset } from './written.js';

export function readStep(node: YamlNode, context: Context): Step | undefined {
  const written = decode(STEP, node, 'step', context);
  if (written === undefined) return undefined;
  const at = context.source.positionAt(node.offset);
  if (typeof written === 'string') {
    const action = readWord(written, node.offset, context);
    return action && { action, expect: [], at };
  }
  const expect = readExpectations(written, context);
  if (hasKey(written, 'expect') && originOf(written).entries.size === 1) return { expect, at };
  const mayBeAbsent = expect.some(({ outcome }) => outcome === 'unavailable' || outcome === 'any');
  const action = toAction(written, mayBeAbsent ? { ...context, mayBeAbsent } : context);
  context.names.mention(action);
  return action && { action, expect, at };
}

export function readAction(node: YamlNode, context: Context): Action | undefined {
  const written = decode(ACTION, node, 'step', context);
  if (typeof written === 'string') return readWord(written, node.offset, context);
  return written && toAction(written, context);
}

export function readButtons(written: WrittenApp['buttons'], context: Context): Button[] {
  const inButton = { ...context, inButton: context.inScreen };
  return namedIn(written).map(([label, , offset]) => ({
    label,
    steps: itemsOf(written ?? {}, label).flatMap(([node]) => readButtonStep(node, inButton) ?? []),
    at: context.source.positionAt(offset),
  }));
}

function readButtonStep(node: YamlNode, context: Context): ButtonStep | undefined {
  const written = decode(BUTTON_STEP, node, 'step', context);
  return written && toButtonStep(written, node, context);
}

export function toButtonStep(
  written: WrittenButtonStep,
  node: YamlNode,
  context: Context,
): ButtonStep | undefined {
  if (typeof written === 'string') return readWord(written, node.offset, context);
  const condition = readCondition(written, 'if', context);
  const action = toAction(written, context);
  if (action && leafActions(action).some(({ verb }) => verb === 'tap')) {
    const suggestion = "Repeat the other button's steps here, or share them with an anchor.";
    return context.source.report(node.offset, 'A button cannot tap a button.', suggestion);
  }
  const { source, guard, alias, reuseParams } = written;
  return (
    action && withoutUndefined({ ...action, if: condition, reuseParams, source, guard, alias })
  );
}

/** The most calls that an action can make. */
export function callsIn(action: Action, callsInButton?: ReadonlyMap<string, number>): number {
  let calls = 1;
  if (action.verb === 'tap') calls = callsInButton?.get(action.label) ?? 1;
  if (action.verb === 'batch') {
    calls = action.actions.reduce((sum, inner) => sum + callsIn(inner, callsInButton), 0);
  }
  return Math.max(calls, 1) * (action.times ?? 1);
}

export function tooManyCalls(what: string, limit: number): [message: string, suggestion: string] {
  return [
    `${what} more calls than the limit of ${withCommas(limit)}.`,
    'Lower "times". It multiplies through batches and buttons.',
  ];
}

function readWord(verb: WordVerb, offset: number, context: Context): Action | undefined {
  return fitsApp(verb, offset, context) ? { verb } : undefined;
}

function toAction(written: WrittenAction, context: Context): Action | undefined {
  const { source } = context;
  const { entries, node, hasUnknownKey } = originOf(written);
  const { offset } = node;
  const [verb, second] = [...entries.keys()].filter(isVerb);
  const { from, times } = written;
  if (from !== undefined && from !== CONTAINER_REF) {
    useName('screen', from, valueOffset(written, 'from'), context);
  }
  if (verb === undefined) {
    const suggestion = 'Add one, such as "navigate: Details", or remove the dash before this line.';
    return hasUnknownKey ? undefined : source.report(offset, 'This step has no verb.', suggestion);
  }
  if (second !== undefined) {
    const message = `This step has two verbs, "${verb}" and "${second}".`;
    return source.report(keyOffset(written, second), message, 'Start each step with its own dash.');
  }
  if (!fitsApp(verb, keyOffset(written, verb), context)) return undefined;
  if (['params', 'state', 'action'].includes(VERBS[verb].argument)) {
    refuseSwallowedExpect(entries.get(verb)?.value, context);
  }
  const call = written[verb] === undefined ? undefined : toCall(verb, written, context);
  const action = call && withoutUndefined({ ...call, from, times });
  if (action && callsIn(action) > LIMITS.callsPerStep) {
    return source.report(offset, ...tooManyCalls('This step makes', LIMITS.callsPerStep));
  }
  return action;
}

/** Params and raw actions take any key, so an `expect` indented too far would check nothing. */
function refuseSwallowedExpect(argument: YamlNode | undefined, { source }: Context): void {
  const entry = argument?.kind === 'map' ? entryOf(argument, 'expect') : undefined;
  if (entry?.value.kind !== 'map') return;
  if (!entry.value.entries.some(({ key }) => Object.hasOwn(EXPECTATION.shape, key))) return;
  source.report(entry.offset, '"expect" is inside the argument.', 'Line it up with the verb.');
}

interface ArgumentContext extends Context {
  readonly verb: Verb;
  readonly written: WrittenAction;
  /** Where the argument is. */
  readonly offset: number;
}

/** Each gives undefined for an argument that it has reported. */
const READERS: {
  [Kind in ArgumentKind]: (
    value: WrittenArgument<Kind>,
    context: ArgumentContext,
  ) => ArgumentFields[Kind] | undefined;
} = {
  none: () => ({}),
  target: (target, context) => readTarget(context.verb, target, context.offset, context),
  key: (value) => ({ key: value?.key }),
  count(count, { verb, source, offset, isExpo }) {
    if (verb !== 'dismiss' || count === null || isExpo !== false)
      return { count: count ?? undefined };
    return source.report(
      offset,
      '"dismiss" takes a count only in an app of "routes".',
      'Use "pop".',
    );
  },
  params: (params) => ({ params }),
  state(state, { source, offset }) {
    // A refused route is left as a hole.
    const routes: (Record<string, unknown> | undefined)[] = state.routes ?? [];
    if (routes.some((route) => route && !('name' in route || 'routeName' in route))) {
      return source.report(offset, 'A route has no "name".', 'Write routes: [{ name: Home }].');
    }
    return { state: state as JsonObject };
  },
  action: (action) => ({ action: action as JsonObject }),
  steps: (_steps, context) => ({
    actions: itemsOf(context.written, 'batch').flatMap(([node]) => readAction(node, context) ?? []),
  }),
  label(label, context) {
    useName('button', label, context.offset, context);
    return { label };
  },
  screen(name, context) {
    useName('screen in its navigator', name, context.offset, context);
    return { name };
  },
  url: (url) => ({ url }),
  flags: (flags, context) => ({ flags: readFlagValues(flags, context) }),
  milliseconds: (milliseconds) => ({ milliseconds }),
};

function toCall(verb: Verb, written: WrittenAction, context: Context): Action | undefined {
  const read = READERS[VERBS[verb].argument] as (
    value: unknown,
    context: ArgumentContext,
  ) => object;
  const offset = valueOffset(written, verb);
  const fields = read(written[verb], { ...context, verb, written, offset });
  return fields && ({ verb, ...fields } as Action);
}

function useName(kind: NameKind, name: string, offset: number, context: Context): void {
  if (!context.mayBeAbsent) context.names.use(kind, name, context.source, offset);
}
