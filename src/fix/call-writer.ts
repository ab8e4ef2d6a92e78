/* Turns an edit into insertions in the text of one call, so that all else in it stays as written. */
import type * as t from '@babel/types';
import { keyName } from '../import/project/syntax.js';
import type { CallEdit, Switch } from './call-edit.js';
import { Refusal } from './refusal.js';
import type { TextEdit } from './source-file.js';

export const NOT_WRITTEN_OUT =
  'The object that needs the new field is not written out in the call.';

interface Range {
  readonly start: number;
  readonly end: number;
}

interface Style {
  readonly quote: string;
  /** What stands inside the braces of an object. */
  readonly space: string;
}

export function styleOf(text: string): Style {
  return {
    quote: /\b(?:from |require\()(['"])/.exec(text)?.[1] ?? "'",
    space: /\b(?:import|const) \{\w/.test(text) ? '' : ' ',
  };
}

export class CallWriter {
  readonly edits: TextEdit[] = [];

  constructor(
    private readonly code: string,
    private readonly style: Style,
  ) {}

  replace(range: Range, text: string): void {
    this.edits.push({ ...range, text });
  }

  /** `<Link href="…">` */
  editLink({ attributes }: t.JSXOpeningElement, { verb, switches }: CallEdit): void {
    const props = [...(verb ? [verb] : []), ...switches.flat()];
    const named = (name: string) =>
      attributes.find((one) => one.type === 'JSXAttribute' && one.name.name === name);
    const href = named('href');
    if (!href || props.some(named)) throw new Refusal('Its props are not written out.');
    this.insert(rangeOf(href).end, ` ${props.join(' ')}`);
  }

  /** `navigate(target)`, where that is an object. */
  spread(target: t.Node, switches: readonly Switch[]): void {
    const { start, end } = this.withParentheses(target, true);
    this.insert(start, `{${this.style.space}...`);
    this.insert(end, `${fieldsOf(switches)}${this.style.space}}`);
  }

  /** `router.navigate(href, options)` */
  addOptions(href: t.Node, options: t.Node | undefined, switches: readonly Switch[]): void {
    if (options) this.switchOn(options, undefined, [switches]);
    else this.insert(this.withParentheses(href, true).end, this.optionsOf(switches));
  }

  /** `navigate({ name, params })`, whose object becomes the innermost `{ screen, params }`. */
  nestObjectForm(argument: t.Node, { outer, switches }: CallEdit): void {
    const object = literalOf(argument);
    const name = object && propertyOf(object, 'name');
    const isKnown = (one: t.Node) =>
      one.type === 'ObjectProperty' && /^(name|params|merge|pop)$/.test(keyName(one) ?? '');
    // A cast names the type of the old form.
    if (!name || object !== argument || !object.properties.every(isKnown)) {
      throw new Refusal('Its object has more in it than a nested screen can take.');
    }
    const { space } = this.style;
    const { start, end } = this.withParentheses(object, true);
    const opening = outer.map((screen, depth) => {
      const quoted = this.quoted(screen, name.value);
      return depth === 0
        ? `${quoted}, `
        : `{${space}screen: ${quoted}${fieldsOf(switches[depth])}, params: `;
    });
    this.insert(start, opening.join(''));
    this.replace(rangeOf(name.key), name.shorthand ? 'screen: name' : 'screen');
    this.switchOn(object, 'name', switches.slice(outer.length));
    this.insert(end, `${space}}`.repeat(outer.length - 1) + this.optionsOf(switches[0]));
  }

  /** `navigate(name, params, options)` */
  editArguments(args: readonly [t.Node, ...t.Node[]], edit: CallEdit, takesOptions: boolean): void {
    const [, params, options] = args;
    const { outer, switches } = edit;
    const { space } = this.style;
    const [top = []] = switches;
    const name = this.withParentheses(args[0], true);
    const last = params ? this.withParentheses(params, false) : name;
    this.switchOn(params, 'screen', switches.slice(outer.length + 1));
    if (options) {
      if (outer.length > 0 || !takesOptions) throw new Refusal('It has a third argument already.');
      return this.switchOn(options, undefined, [top]);
    }
    const isObject = top.length > 0 && !takesOptions;
    const opening = outer.map(
      (screen, depth) =>
        `${this.quoted(screen, args[0])}${depth > 0 ? fieldsOf(switches[depth]) : ''}, ` +
        `${depth > 0 || isObject ? 'params: ' : ''}{${space}screen: `,
    );
    this.insert(name.start, (isObject ? `{${space}name: ` : '') + opening.join(''));
    if (outer.length > 0) this.insert(name.end, fieldsOf(switches[outer.length]));
    if (params && (outer.length > 0 || isObject)) this.insert(last.start, 'params: ');
    const skipped = params || outer.length > 0 ? '' : ', undefined';
    const ending = isObject ? `${fieldsOf(top)}${space}}` : skipped + this.optionsOf(top);
    this.insert(last.end, `${space}}`.repeat(outer.length) + (top.length > 0 ? ending : ''));
  }

  /** Adds each level's switches after the key that names its screen, and goes on into `params`. */
  switchOn(node: t.Node | undefined, key: string | undefined, levels: CallEdit['switches']) {
    if (levels.flat().length === 0) return;
    const [own = [], ...deeper] = levels;
    const object = node && literalOf(node);
    const anchor = object && (key ? propertyOf(object, key) : object.properties.at(-1));
    if (!object || !anchor || own.some((one) => propertyOf(object, one))) {
      throw new Refusal(NOT_WRITTEN_OUT);
    }
    this.insert(rangeOf(anchor).end, fieldsOf(own));
    this.switchOn(propertyOf(object, 'params')?.value, 'screen', deeper);
  }

  /** A last argument, with its comma. */
  private optionsOf(switches: readonly Switch[] = []): string {
    const { space } = this.style;
    return switches.length > 0 ? `, {${space}${fieldsOf(switches).slice(2)}${space}}` : '';
  }

  private insert(at: number, text: string): void {
    if (text) this.replace({ start: at, end: at }, text);
  }

  private quoted(name: string, like: t.Node): string {
    const own = this.code.charAt(rangeOf(like).start);
    const quote = own === '"' || own === "'" ? own : this.style.quote;
    return quote + JSON.stringify(name).slice(1, -1).replaceAll("'", "\\'") + quote;
  }

  /** The parser leaves an argument's own parentheses out of its range. */
  private withParentheses(node: t.Node, isFirst: boolean): Range {
    let { start, end } = rangeOf(node);
    for (;;) {
      const open = (isFirst ? /(?<=\(\s*)\(\s*$/ : /\(\s*$/).exec(this.code.slice(0, start));
      const close = /^\s*\)/.exec(this.code.slice(end));
      if (!open || !close) return { start, end };
      [start, end] = [open.index, end + close[0].length];
    }
  }
}

export function fieldsOf(switches: readonly Switch[] = []): string {
  return switches.map((key) => `, ${key}: true`).join('');
}

export function rangeOf({ start, end }: t.Node): Range {
  return { start: start ?? 0, end: end ?? 0 };
}

/** Looks through `as`, `satisfies` and Flow's casts. */
export function literalOf(node: t.Node): t.ObjectExpression | undefined {
  if (node.type === 'ObjectExpression') return node;
  const isCast = /^(TSAs|TSSatisfies|TypeCast|As)Expression$/.test(node.type);
  return isCast ? literalOf((node as t.TSAsExpression).expression) : undefined;
}

export function propertyOf({ properties }: t.ObjectExpression, name: string) {
  return properties.findLast(
    (one): one is t.ObjectProperty => one.type === 'ObjectProperty' && keyName(one) === name,
  );
}
