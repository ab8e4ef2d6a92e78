import { contextValue } from '../evaluate/context.js';
import { isLibrary } from '../evaluate/library.js';
import { candidateItems, memberOf } from '../evaluate/members.js';
import { isRelevant } from '../evaluate/relevance.js';
import { excerptOf } from '../evaluate/scope.js';
import {
  derived,
  fieldOf,
  fieldsOf,
  guardedBy,
  itemsOf,
  known,
  navigationOf,
  objectOf,
  optionsOf,
  UNKNOWN,
  type ElementValue,
  type Guarded,
  type Lazy,
  type Value,
} from '../evaluate/value.js';
import { asField, holdsCallback, noteHolder, propsOf } from './causes.js';
import { mountNavigator } from './navigators.js';
import { withUnknownProps } from './props.js';
import { readAction, readCall } from './read-call.js';
import { under, type TraceContext } from './trace-context.js';
import type { Tracer } from './tracer.js';
import {
  componentIn,
  conditionsOnElement,
  conditionsOnHandlers,
  conditionsOnProp,
  conditionsOnRows,
} from './visibility.js';

const MAX_ROWS = 40;

/** Follows an element: its component where that is the app's own, and then the props it did not use. */
export function renderElement(tracer: Tracer, element: ElementValue, around: TraceContext): void {
  const context = under(conditionsOnElement(element), around);
  const type =
    isRelevant(element.type) || givesNavigation(element) ? element.type.get() : undefined;
  const follow = () => followElement(tracer, element, context, type !== undefined);
  if (!type || !/^(function|class|unknown)$/.test(type.kind)) return follow();
  const { budget, cache } = tracer;
  const props = element.props.get();
  const history = budget.historyOf(type, fieldsOf(props));
  if (budget.skips(history, context.trace, () => givesNavigation(element)))
    return followElement(tracer, element, context, false);
  budget.spend(history, context.trace, !fieldOf(props, 'children'), () =>
    isRelevant(element.type) ? cache.render(element, context, follow) : follow(),
  );
}

function followElement(
  tracer: Tracer,
  element: ElementValue,
  outer: TraceContext,
  runsComponent: boolean,
): void {
  const since = tracer.clock;
  let isFinished = false;
  for (const { when, value: type } of optionsOf(element.type.get())) {
    const context = { ...under(when, outer), caller: element };
    isFinished = renderType(tracer, type, element, context, runsComponent) || isFinished;
  }
  if (isFinished || !isRelevant(element.props)) return;
  const props = element.props.get();
  renderRows(tracer, props, { ...outer, caller: element }, since);
  for (const [key, field] of fieldsOf(props)) {
    if (key === 'ref' || !isRelevant(field)) continue;
    const given = asField(key, element);
    if (given.isEventHandler) noteHolder(field.get(), given.cause);
    // The app's own component was followed with this handler, so it is skipped if that ran it.
    const isOwn = componentIn(element.type.get()) && given.isEventHandler && holdsCallback(field);
    const cause = { ...given.cause, uncalled: isOwn ? (field.code ?? element) : undefined };
    const rows = key === 'renderItem' ? fieldOf(props, 'data')?.code : undefined;
    const shown = given.isEventHandler
      ? conditionsOnHandlers(element)
      : [...conditionsOnProp(element, key), ...(rows ? conditionsOnRows(rows) : [])];
    tracer.traceLazy(field, { ...under(shown, outer), ...given, cause, since, caller: element });
  }
}

/** A list calls `renderItem` with each of its `data`, which for a menu holds the screens' names. */
function renderRows(tracer: Tracer, props: Value, context: TraceContext, since: number): void {
  const render = fieldOf(props, 'renderItem');
  if (!render || !isRelevant(render) || tracer.hasRun(render.get(), since)) return;
  const data = fieldOf(props, 'data');
  const sections = data ? [] : possibleItems(fieldOf(props, 'sections')?.get() ?? UNKNOWN);
  const items = data
    ? possibleItems(data.get())
    : sections.flatMap(({ when, value }) =>
        possibleItems(memberOf(value.get(), 'data')).map((item) => guardedBy(when, item)),
      );
  if (items.length > MAX_ROWS || items.every(({ value }) => value.get() === UNKNOWN)) return;
  const listed = under(data?.code ? conditionsOnRows(data.code) : [], context);
  for (const { when, value } of items) {
    const row = derived([value], () => objectOf([['item', value]], [UNKNOWN]));
    tracer.traceValue(render.get(), { ...under(when, listed), hasNewProps: true }, row);
  }
}

function possibleItems(list: Value): Guarded<Lazy>[] {
  return itemsOf(list.kind === 'unknown' ? candidateItems(list) : list);
}

/** True where nothing is left to do with the props. */
function renderType(
  tracer: Tracer,
  type: Value,
  element: ElementValue,
  context: TraceContext,
  runsComponent: boolean,
): boolean {
  const props = () => element.props.get();
  const name = (type.kind === 'external' && type.path.at(-1)) || '';
  if (type.kind === 'external' && tracer.renderExternal?.(type, element, context)) return true;
  if (type.kind === 'navigatorPart') {
    if (type.name === 'Navigator') mountNavigator(tracer, type.navigator, context, element);
    return true;
  }
  if (isUnreadNavigator(type, element)) {
    const custom = excerptOf(element.type.code ?? element);
    const guess = /drawer/i.test(custom) ? 'drawer' : /tab/i.test(custom) ? 'tabs' : 'stack';
    const { node, scope } = element;
    const made = { kind: 'navigator', type: guess, args: [], custom, node, scope } as const;
    mountNavigator(tracer, made, context, element);
    return true;
  }
  if (type.kind === 'consumer') {
    const value = derived([element.type], () => contextValue(type.context, element));
    const children = fieldOf(props(), 'children')?.get() ?? UNKNOWN;
    tracer.traceValue(children, { ...context, hasNewProps: true }, value);
    return true;
  }
  if (type.kind === 'contextOrRef') {
    const value = fieldOf(props(), 'value') ?? known(UNKNOWN);
    context.trace.contexts.set(type, value);
    if (holdsCallback(value)) context.trace.mounts++;
    tracer.traceLazy(fieldOf(props(), 'children'), context);
    return true;
  }
  const isContainer = type.kind === 'container' || /^(Base)?NavigationContainer$/.test(name);
  if (isContainer || type.kind === 'navigator') {
    const ref = fieldOf(props(), 'ref')?.get();
    if (ref?.kind === 'contextOrRef' && !context.trace.parent) ref.holdsContainer = true;
    if (isContainer) noteContainer(props(), element, context);
  } else if (type.kind === 'external' && isLibrary(type.from) && /^(Link|Button)$/.test(name)) {
    followLink(tracer, element, { ...context, caller: element });
  }
  if (!runsComponent) return false;
  const given =
    type.kind === 'unknown'
      ? derived([element.props], () => withUnknownProps(props()))
      : element.props;
  const component = isRelevant(element.type) ? type : (componentIn(type) ?? type);
  tracer.traceValue(component, { ...context, since: undefined, hasNewProps: true }, given);
  return false;
}

function noteContainer(props: Value, code: ElementValue, { trace }: TraceContext): void {
  const reason = 'This container is independent of the root. It was imported as if it were nested.';
  trace.mounts++;
  if (trace.parent) trace.notes.push({ reason, code });
  else trace.container ??= props;
}

function isUnreadNavigator(type: Value, { tag, props }: ElementValue): boolean {
  if (tag !== 'Navigator' || (type.kind !== 'unknown' && type.kind !== 'external')) return false;
  return fieldOf(props.get(), 'children') !== undefined;
}

/** The component that takes a handler or an element decides when it can be used. */
function givesNavigation(element: ElementValue): boolean {
  if (!isRelevant(element.props)) return false;
  const props = element.props.get();
  const isShown = (field: Lazy) =>
    optionsOf(field.get()).some(({ value }) => value.kind === 'element');
  const gives = ([key, field]: [string, Lazy]) =>
    key !== 'children' &&
    isRelevant(field) &&
    (isNavigation(field) || holdsCallback(field) || isShown(field));
  return [...fieldsOf(props)].some(gives);
}

export function isNavigation(lazy: Lazy): boolean {
  return isRelevant(lazy) && /^(navigation|method|navigatorPart|action)$/.test(lazy.get().kind);
}

/** `<Link>`, `<Button>` and `useLinkProps` take a screen, an action or, up to 6, `to`. */
export function followLink(tracer: Tracer, holder: Value, context: TraceContext): void {
  const { caller } = context;
  const props = propsOf(holder);
  const to = fieldOf(props, 'to');
  const target = to?.get() ?? props;
  const action = fieldOf(props, 'action')?.get();
  const part = (key: string) => derived([], () => memberOf(target, key));
  const read = () => {
    if (action && action.kind !== 'constant') return readAction(action, caller);
    if (fieldOf(target, 'screen'))
      return readCall('navigate', [part('screen'), part('params')], caller);
    return to || fieldOf(props, 'href') ? readCall('linkTo', [], caller) : [];
  };
  const calls = read();
  const running = tracer.openHandler({ ...context, ...asField('onPress', holder) });
  tracer.record(calls, navigationOf(context.owner ?? context.trace), running, []);
}

/** Whether it is something that React renders. */
export function isVisual(value: Value): boolean {
  if (value.kind === 'function') return isComponentName(value.name);
  return /^(class|element|navigator|container|module)$/.test(value.kind);
}

export function isComponentName(name = ''): boolean {
  return /^[A-Z]/.test(name);
}
