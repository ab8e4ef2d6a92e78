// Tells when a user can get at an element and what is inside it. For a package's component that goes
// by the usual names of props, and for the app's own by where it puts its children.
import { cached } from '../../model/cached.js';
import type { Condition } from '../../model/condition.js';
import { instanceOf } from '../evaluate/classes.js';
import { conditionOf } from '../evaluate/conditions.js';
import { call, UNKNOWN_ARGUMENTS } from '../evaluate/functions.js';
import { all, ALWAYS, any, conjunctsOf, literal, NEVER, not } from '../evaluate/logic.js';
import { memberOf } from '../evaluate/members.js';
import { isRelevant } from '../evaluate/relevance.js';
import { excerptOf } from '../evaluate/scope.js';
import {
  builtin,
  codeBehind,
  fieldOf,
  isNullish,
  isOpaque,
  known,
  objectOf,
  optionsOf,
  originOf,
  textOf,
  truthinessOf,
  UNKNOWN,
  withFields,
  type Code,
  type ElementValue,
  type Guards,
  type Lazy,
  type UnknownValue,
  type Value,
} from '../evaluate/value.js';
import { calledName, isCall, isMember, lastName } from '../project/syntax.js';
import { assume, assumeMounted, forCallsOnly } from './assumptions.js';
import { propsSeenBy } from './props.js';

const MAX_DEPTH = 12;
const HIDES = /^(disabled|isDisabled|hidden|isHidden|hide)$/;
const SHOWS = /^(visible|isVisible|isOpen|when|if|condition)$/;
/** These have other meanings on other components, as `enabled` has on KeyboardAvoidingView. */
const ENABLES_CONTROL = /^(enabled|isEnabled|editable|show|shown)$/;
const OPENS_OVERLAY = /^(open|opened|isOpened|show|shown|expanded)$/;
const OVERLAY = /Modal|Sheet|Dialog|Menu|Popover|Popup|Overlay|Collaps|Accordion/i;
const GATE =
  /^(Can|Else|Case|Unless|Signed(In|Out)|Protect|(Una|A)uthenticated\w*|Feature\w*|(?!Persist)\w*(Gate|Guard))$/;
const FALLBACK = /fallback|^(render)?(List)?(Empty|Error)/i;

/** The conditions that its own props put on using an element. */
export function conditionsOnElement(element: ElementValue): Guards {
  const isUsed = isRelevant(element.props) || isRelevant(element.type) || element.tag === 'Link';
  const props = isUsed ? element.props.get() : UNKNOWN;
  if (props.kind !== 'object') return [];
  // A navigator in a modal is there only while the modal is visible.
  const visible = ['visible', 'isVisible'].flatMap((key) => isSet(props.fields.get(key)) ?? []);
  const onCalls = all([isUsable(props, element.tag), isDisplayed(props)]);
  return [...conjunctsOf(all(visible)), ...forCallsOnly(onCalls), ...conditionsOnRow(element)];
}

/** For the props of an element, and for an object such as a menu's item. */
export function isUsable(props: Value, tag = ''): Condition {
  if (props.kind !== 'object') return ALWAYS;
  const isControl = [...props.fields.keys()].some((key) => /^on(Press|Submit|Select)/.test(key));
  const shows = (key: string) =>
    SHOWS.test(key) ||
    (isControl && ENABLES_CONTROL.test(key)) ||
    (OVERLAY.test(tag) && OPENS_OVERLAY.test(key));
  if (!tag && !isControl) return ALWAYS;
  return all(
    [...props.fields].flatMap(([key, field]) => {
      const holds = HIDES.test(key) || shows(key) ? isSet(field) : undefined;
      return holds === undefined ? [] : HIDES.test(key) ? not(holds) : holds;
    }),
  );
}

export function isSet(field: Lazy | undefined): Condition | undefined {
  // One that is passed on but was not given has its default.
  if (!field || isNullish(field.get())) return undefined;
  if (field.code) return conditionOf(field.code.node, field.code.scope);
  return literal(truthinessOf(field.get()));
}

function isDisplayed(props: Value): Condition {
  const [style, pointer] = [fieldOf(props, 'style'), fieldOf(props, 'pointerEvents')];
  // Styles are many, so only one whose file has the word is evaluated.
  const mayHide = style?.code?.scope.module.text.includes('display:');
  const hidden = [pointer && isNone(pointer.get()), mayHide && style && hides(style.get())];
  return not(any(hidden.flatMap((condition) => condition || [])));
}

function isNone(value: Value): Condition {
  return whereAny(value, (option) => literal(textOf(option) === 'none'));
}

function hides(style: Value): Condition {
  return whereAny(style, (value) =>
    value.kind === 'array'
      ? any(value.items.map((item) => all([...item.when, hides(item.value.get())])))
      : isNone(fieldOf(value, 'display')?.get() ?? UNKNOWN),
  );
}

function whereAny(whole: Value, test: (option: Value) => Condition): Condition {
  return any(optionsOf(whole).map(({ when, value }) => all([...when, test(value)])));
}

/** For an element that `list.map` makes of each item. */
function conditionsOnRow({ scope }: ElementValue): Guards {
  const caller = scope.frame?.caller;
  const callee = caller && isCall(caller.node) ? caller.node.callee : undefined;
  if (!caller || !callee || !isMember(callee) || lastName(callee) !== 'map') return [];
  return conditionsOnRows({ node: callee.object, scope: caller.scope });
}

/** A list of data is taken to have rows, unless a filter chooses them. */
export function conditionsOnRows(list: Code): Guards {
  const value = list.scope.evaluate(list.node);
  if (!isOpaque(value)) return [];
  const made = originOf(value)?.path.length === 0 && codeBehind(value);
  const isFiltered = made && calledName(made.node) === 'filter';
  return [
    isFiltered ? assume(`${excerptOf(made, 60)} has items`, made, 'data') : assumeMounted(list),
  ];
}

/** The conditions under which a component that was not followed shows what it is given as this prop. */
export function conditionsOnProp(element: ElementValue, key: string): Guards {
  const { tag } = element;
  if (FALLBACK.test(key)) return [assume(`${tag} shows its ${key}`, element, 'data')];
  if (key !== 'children') return [assumeMounted(element)];
  const shown = showsChildren(element, 0);
  const gate = () => assume(`${tag} shows its children`, element, 'data');
  return [
    ...(shown === NEVER || (!shown && GATE.test(tag)) ? [gate()] : forCallsOnly(shown ?? ALWAYS)),
    ...(OVERLAY.test(tag) ? [conditionOfOverlay(element)] : []),
  ];
}

/** One that is opened through its ref is open under conditions that are written elsewhere. */
function conditionOfOverlay(element: ElementValue): Condition {
  const isImperative = fieldOf(element.props.get(), 'ref') !== undefined;
  return isImperative ? assume(`${element.tag} is open`, element, 'state') : assumeMounted(element);
}

/** In `const Row = onOpen ? Pressable : View`, only one of the two takes a press. */
export function conditionsOnHandlers({ type }: ElementValue): Guards {
  const isInert = (value: Value) =>
    value.kind === 'external' && /^(View|Fragment)$/.test(value.path.at(-1) ?? '');
  const whole = type.get();
  if (whole.kind !== 'choice') return [];
  return forCallsOnly(not(whereAny(whole, (value) => literal(isInert(value)))));
}

/** Functions of packages that give one of their arguments, as ts-pattern's `match` does. */
export const CHOOSES = /^(with|when|otherwise|exhaustive|cond|ifElse|fold|match)$/;

/** For what such a function is given. */
export function conditionsOnChoice(value: UnknownValue): Guards {
  const made = codeBehind(value);
  if (!made || !CHOOSES.test(calledName(made.node))) return [];
  return [assume(`${excerptOf(made, 40)} chooses it`, made, 'data')];
}

/** Stands for an element's children. A component that calls them gets them back. */
const CHILDREN: Value = builtin(() => CHILDREN);
const alwaysShows = new WeakMap<Value, boolean>();

/** Undefined for a component that cannot be read. */
function showsChildren(element: ElementValue, depth: number): Condition | undefined {
  const component = componentIn(element.type.get(), 0);
  if (!component || depth > MAX_DEPTH) return undefined;
  const shownWith = (props: Value) => {
    const given = known(withFields(props, [['children', known(CHILDREN)]]));
    return whereShown(rendered(component, given, element), depth + 1);
  };
  // Most components only lay their children out, whatever their other props are.
  const isAlways = () => shownWith(objectOf([], [UNKNOWN])) === ALWAYS;
  return cached(alwaysShows, component, isAlways) ? ALWAYS : shownWith(element.props.get());
}

/** Sees through a package's wrapper, such as `observer(Component)`. */
export function componentIn(type: Value, depth = 0): Value | undefined {
  if (type.kind === 'function' || type.kind === 'class') return type;
  const inner = type.kind === 'unknown' && depth < MAX_DEPTH ? type.wraps?.[0] : undefined;
  return inner && componentIn(inner.get(), depth + 1);
}

function rendered(component: Value, props: Lazy, at: Code): Value {
  if (component.kind === 'function') return call(component, [propsSeenBy(component, props)], at);
  if (component.kind !== 'class') return UNKNOWN;
  return call(memberOf(instanceOf(component, propsSeenBy(component, props), at), 'render'), [], at);
}

function whereShown(whole: Value, depth: number): Condition {
  const inside = (lazy: Lazy) => (isRelevant(lazy) ? whereShown(lazy.get(), depth + 1) : NEVER);
  return whereAny(whole, (value) => {
    if (value === CHILDREN) return ALWAYS;
    if (depth > MAX_DEPTH * 2) return ALWAYS;
    if (value.kind === 'unknown') return any((value.wraps ?? []).map(inside));
    if (value.kind === 'array')
      return any(value.items.map((item) => all([...item.when, inside(item.value)])));
    if (value.kind === 'object') return any([...value.fields.values()].map(inside));
    if (value.kind === 'function') {
      const shown = whereShown(call(value, UNKNOWN_ARGUMENTS, value), depth + 1);
      // It may only pass them on, as to a portal.
      return shown === NEVER ? ALWAYS : shown;
    }
    if (value.kind !== 'element') return NEVER;
    const held = inside(value.props);
    if (held === NEVER) return NEVER;
    const props = value.props.get();
    const children = fieldOf(props, 'children');
    const passes = children && isRelevant(children) ? showsChildren(value, depth) : undefined;
    return all([held, isUsable(props, value.tag), isDisplayed(props), passes ?? ALWAYS]);
  });
}
