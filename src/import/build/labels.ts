// Finds what a person would call a button: its text, its translation key or its handler's name.
import { hrefGivenTo, isTargetCall, nestedNames, type Action } from '../../model/action.js';
import { isObject } from '../../model/json.js';
import { firstResult } from '../../model/lists.js';
import { METHODS } from '../evaluate/library.js';
import { excerptOf } from '../evaluate/scope.js';
import {
  codeBehind,
  fieldOf,
  optionsOf,
  originOf,
  textOf,
  type Code,
  type Lazy,
  type Value,
} from '../evaluate/value.js';
import { isCall, isMember, lastName, rootName, unwrap } from '../project/syntax.js';
import { holderOf, propsOf } from '../trace/causes.js';
import type { Cause } from '../trace/screen-trace.js';

const MAX_LENGTH = 48;
const MAX_DEPTH = 4;
const TEXT_PROPS = ['title', 'label', 'text', 'tx', 'buttonText', 'i18nKey', 'defaultMessage'];
const TRANSLATES = /^(t|_|__|translate|getString|formatMessage|i18n|strings?)$/i;
const TEXT_TABLE = /^(loc|LL|i18n|l10n)$|(strings|texts|labels|translations)$/i;
const GENERIC_HANDLER =
  /^_?(on|handle|handleOn)?(press|click|action|callback|handler|render|default)$/i;

export function labelOf(cause: Cause): string | undefined {
  const [first, ...inner] = (cause.functions ?? []).map(holderOf);
  const holders = [first, cause.trigger === 'press' ? cause : undefined, ...inner.reverse()];
  const { key = '' } = cause;
  const inherited = () => cause.parent && labelOf(cause.parent);
  const label =
    firstResult(holders, (each) => each?.holder && textOfHolder(each.holder, 0)) ??
    (cause.isLater ? inherited() : undefined) ??
    (cause.trigger === 'render' ? undefined : functionNameOf(cause)) ??
    inherited() ??
    firstResult(holders, (each) => each?.holder && testIdOrIconOf(each.holder)) ??
    (/^on[A-Z]/.test(key) && !GENERIC_HANDLER.test(key) ? key : undefined);
  if (!label || label.length <= MAX_LENGTH) return label;
  const start = [...label].slice(0, MAX_LENGTH - 3).join('');
  return `${start.trim()}...`;
}

/** The name of the outermost function that says something. A wrapper named `navigate` does not. */
export function functionNameOf({ functions = [] }: Cause): string | undefined {
  return functions
    .map((value) => (value.kind === 'function' ? (value.name ?? writtenName(value)) : undefined))
    .find((name) => name && !GENERIC_HANDLER.test(name) && !METHODS.has(name));
}

/** A method's key, or the variable that the function is assigned to. */
function writtenName({ node, scope }: Code): string | undefined {
  if ('key' in node) return lastName(node.key);
  const before = scope.module.text.slice(Math.max((node.start ?? 0) - 100, 0), node.start ?? 0);
  return /(\w+) = (?:(?:React\.)?useCallback\(\s*)?$/.exec(before)?.[1];
}

/** The text of an element, or of an object such as a dialog's button. */
function textOfHolder(holder: Value, depth: number): string | undefined {
  const inProps = (keys: readonly string[]) =>
    firstResult(keys, (key) => textIn(fieldOf(propsOf(holder), key), depth));
  const children =
    holder.kind === 'element' && holder.node.type === 'JSXElement' ? holder.node.children : [];
  const written = children.map((child) => (child.type === 'JSXText' ? child.value : ' ')).join('');
  return (
    inProps(TEXT_PROPS) ??
    oneLine(written) ??
    // An icon has a name too.
    keyIn(fieldOf(propsOf(holder), 'name')?.code) ??
    inProps(['children', 'accessibilityLabel', 'aria-label'])
  );
}

/** For a control with no text: its test id, or the icon that it shows. */
function testIdOrIconOf(holder: Value): string | undefined {
  const props = propsOf(holder);
  const child = fieldOf(props, 'children')?.get();
  const isIcon = (value?: Value) => value?.kind === 'element' && /icon/i.test(value.tag);
  const icon = [holder, child].find(isIcon);
  const name = fieldOf(props, 'icon') ?? (icon && fieldOf(propsOf(icon), 'name'));
  const shown = name && oneLine(textOf(name.get()));
  return textIn(fieldOf(props, 'testID'), MAX_DEPTH) ?? (shown && `${shown} icon`);
}

function textIn(lazy: Lazy | undefined, depth: number): string | undefined {
  if (!lazy || depth > MAX_DEPTH) return undefined;
  const options = optionsOf(lazy.get());
  // `saving ? 'Saving' : 'Save'` is known by its last text, and `item.name ?? 'Untitled'` by none.
  const hasFallback = lazy.code && /^(\?\?|\|\|)$/.test(operatorOf(lazy.code));
  return firstResult(hasFallback ? options.slice(0, 1) : options.toReversed(), ({ value }) => {
    if (value.kind === 'array')
      return firstResult(value.items, (item) => textIn(item.value, depth + 1));
    if (value.kind === 'element') return textOfHolder(value, depth + 1);
    const made = originOf(value)?.path.length === 0 ? codeBehind(value) : undefined;
    return oneLine(textOf(value)) ?? keyIn(lazy.code) ?? keyIn(made);
  });
}

function operatorOf({ node }: Code): string {
  return 'operator' in node ? node.operator : '';
}

/** `t('cart.pay')`, `t(Texts.cart.pay)` and `strings.cart.pay`. */
function keyIn(code: Code | undefined): string | undefined {
  if (!code) return undefined;
  const { scope } = code;
  const node = unwrap(code.node);
  if (node.type === 'ConditionalExpression') return keyIn({ node: node.alternate, scope });
  const template = node.type === 'TaggedTemplateExpression' ? node.quasi : node;
  if (template.type === 'TemplateLiteral')
    return oneLine(template.quasis.map(({ value }) => value.cooked).join(' '));
  if (isMember(node))
    return TEXT_TABLE.test(rootName(node) ?? '') ? oneLine(excerptOf({ node, scope })) : undefined;
  const [first] =
    isCall(node) && TRANSLATES.test(lastName(node.callee) ?? '') ? node.arguments : [];
  if (!first) return undefined;
  const key = scope.evaluate(first);
  const message = firstResult(['defaultMessage', 'id'], (name) =>
    textIn(fieldOf(key, name), MAX_DEPTH),
  );
  const text = message ?? oneLine(firstResult(optionsOf(key), ({ value }) => textOf(value)));
  return text ?? (isMember(first) ? oneLine(excerptOf({ node: first, scope })) : undefined);
}

function oneLine(text: string | undefined): string | undefined {
  const line = text?.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  return line && /[\p{L}\p{N}]/u.test(line) ? line : undefined;
}

/** What a step does, as in `navigate Main > Account`. */
export function describeCall(step: Action): string {
  const href = hrefGivenTo(step);
  if (href !== undefined) return `${step.verb} ${href}`;
  if (isTargetCall(step))
    return `${step.verb} ${[step.name ?? step.key, ...nestedNames(step.params)].join(' > ')}`;
  if (step.verb === 'pop' && step.count !== undefined) return `pop ${step.count}`;
  if (step.verb === 'setParams')
    return ['setParams', ...Object.keys(step.params).slice(0, 2)].join(' ');
  if (step.verb === 'dispatch') {
    const { type, payload, routeName } = step.action;
    return [type, isObject(payload) ? payload.name : routeName].filter(Boolean).join(' ');
  }
  if (step.verb !== 'reset' && step.verb !== 'resetRoot') return step.verb;
  const last = Array.isArray(step.state.routes) ? step.state.routes.at(-1) : undefined;
  return isObject(last) ? `${step.verb} to ${String(last.name)}` : step.verb;
}
