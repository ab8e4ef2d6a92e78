/* Candidate rewrites of a call, with which the `to` version may do what the `from` version did. */
import { CONTAINER_REF, type TargetCall } from '../../model/action.js';
import { supports, type Capability, type Version } from '../../model/capabilities.js';
import { isObject, type JsonObject } from '../../model/json.js';
import { focusedLevels, focusPath, type LiveTree } from '../../model/tree.js';
import type { Both, StepResult } from '../lockstep.js';

export interface EditContext {
  readonly versions: Both<Version>;
  readonly caller: string | undefined;
  /** What the `from` engine did, which is the result to restore. */
  readonly wanted: StepResult;
}

/** Gives undefined where it does not apply. */
type Edit = (call: TargetCall, context: EditContext) => TargetCall | undefined;

function loses({ from, to }: Both<Version>, capability: Capability): boolean {
  return supports(from, capability) && !supports(to, capability);
}

function gains({ from, to }: Both<Version>, capability: Capability): boolean {
  return loses({ from: to, to: from }, capability);
}

const dropKey: Edit = ({ key, ...call }, { versions }) =>
  key !== undefined && call.name !== undefined && !supports(versions.to, 'navigateByKey')
    ? call
    : undefined;

/** Names each navigator between one that the caller can reach and the screen. */
const nest: Edit = (call, { versions, caller, wanted }) => {
  const isNeeded = loses(versions, 'legacyApi') || loses(versions, 'actionsReachChildren');
  if (call.verb !== 'navigate' || !isNeeded) return undefined;
  const [before = [], after = []] = [wanted.before, wanted.after].map((tree) =>
    focusPath(tree).map(({ name }) => name),
  );
  const target = after.lastIndexOf(call.name ?? '');
  const reach = caller === CONTAINER_REF ? before.length - 1 : before.lastIndexOf(caller ?? '');
  const seen = after.findIndex((name, depth) => depth >= reach || name !== before[depth]);
  if (seen < 0 || target <= seen) return undefined;
  return after.slice(seen, target).reduceRight((inner, name) => nestedIn(name, inner), call);
};

/** The same call, made through the screen that holds its navigator. Its options go inside too. */
export function nestedIn(host: string, call: TargetCall): TargetCall {
  const { name: screen = '', params, merge: merges, pop: pops, ...rest } = call;
  const options = { ...(merges && { merge: true }), ...(pops && { pop: true }) };
  return { ...rest, name: host, params: { screen, ...options, ...(params && { params }) } };
}

/** In every stack that the call passes, since in another state any of them may hold its screen. */
const pop: Edit = (call, { versions, wanted }) => {
  if (call.verb !== 'navigate' || !gains(versions, 'navigateOptions')) return undefined;
  const inStack = (name: unknown) => isInStack(name, wanted.after);
  const params = inNestedParams(call.params, ({ screen }) => inStack(screen) && { pop: true });
  return { ...call, params, ...(inStack(call.name) && { pop: true }) };
};

const merge: Edit = (call, { versions }) => {
  if (call.verb !== 'navigate' && call.verb !== 'jumpTo') return undefined;
  if (!loses(versions, 'navigateMergesParams')) return undefined;
  const params = inNestedParams(
    call.params,
    () => supports(versions.to, 'navigateOptions') && { merge: true },
  );
  return { ...call, verb: 'navigate', params, merge: true };
};

/** Up to 4, the screen inside a navigator gets the navigator's params too. */
const passDown: Edit = (call, { versions, wanted }) => {
  const { name, params } = call;
  const path = focusPath(wanted.after).map((route) => route.name);
  const inside = path.slice(path.indexOf(name ?? '') + 1);
  if (!loses(versions, 'legacyApi') || !params || !path.includes(name ?? '')) return undefined;
  const nested = inside.reduceRight(
    (inner: JsonObject, screen) => ({ ...params, screen, params: inner }),
    params,
  );
  return { ...call, params: nested };
};

/** Up to 4, a stack that is opened at a screen has its first screen under it. */
const keepInitial: Edit = (call, { versions }) =>
  loses(versions, 'legacyApi')
    ? { ...call, params: inNestedParams(call.params, () => ({ initial: false })) }
    : undefined;

const push: Edit = ({ verb, name, params }, { versions }) =>
  verb === 'navigate' && gains(versions, 'navigateGoesBack')
    ? { verb: 'push', name, params }
    : undefined;

/** A key that no route has yet makes `navigate` push, even on the screen of that name. */
const pushForKey: Edit = ({ verb, name, params, key }, { versions }) =>
  verb === 'navigate' && key !== undefined && name !== undefined && loses(versions, 'navigateByKey')
    ? { verb: 'push', name, params }
    : undefined;

const navigateBack: Edit = (call, { versions }) =>
  call.verb === 'popTo' && loses(versions, 'popTo') ? { ...call, verb: 'navigate' } : undefined;

/** Expo Router's call to return to a screen, where `navigate` pushes a copy. */
const dismissTo: Edit = (call) =>
  call.verb === 'navigate' && call.href !== undefined ? { ...call, verb: 'dismissTo' } : undefined;

/** Expo Router's option to move a screen that is in the stack to its top. */
const singular: Edit = (call, { versions }) =>
  call.href !== undefined &&
  /^(navigate|push)$/.test(call.verb) &&
  gains(versions, 'dangerouslySingular')
    ? { ...call, dangerouslySingular: true }
    : undefined;

const NAME_EDITS = [
  dropKey,
  passDown,
  nest,
  pop,
  merge,
  keepInitial,
  push,
  pushForKey,
  navigateBack,
];
const HREF_EDITS = [dismissTo, singular];

/** Every combination of the edits that apply, the fewest edits first. */
export function rewritesOf(call: TargetCall, context: EditContext): TargetCall[] {
  const rewrites = new Map([[JSON.stringify(call), { call, edits: 0 }]]);
  for (const edit of call.href === undefined ? NAME_EDITS : HREF_EDITS) {
    for (const earlier of [...rewrites.values()]) {
      const edited = edit(earlier.call, context);
      const id = JSON.stringify(edited);
      if (edited && !rewrites.has(id)) rewrites.set(id, { call: edited, edits: earlier.edits + 1 });
    }
  }
  return [...rewrites.values()]
    .slice(1)
    .sort((a, b) => a.edits - b.edits)
    .map((rewrite) => rewrite.call);
}

/** The same call as `popTo`. The first releases of 7 have no `pop` option. */
export function asPopTo({ pop: pops, ...call }: TargetCall): TargetCall | undefined {
  return pops ? { ...call, verb: 'popTo' } : undefined;
}

function isInStack(name: unknown, tree: LiveTree | undefined): boolean {
  return focusedLevels(tree).some(
    ({ type, routes, index }) => type === 'stack' && routes[index]?.name === name,
  );
}

function inNestedParams(
  params: JsonObject | undefined,
  extra: (level: JsonObject) => JsonObject | false,
): JsonObject | undefined {
  if (typeof params?.screen !== 'string') return params;
  const { params: inner, ...level } = params;
  const nested = isObject(inner) ? inNestedParams(inner, extra) : inner;
  return { ...level, ...extra(params), ...(nested !== undefined && { params: nested }) };
}
