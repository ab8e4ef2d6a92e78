import type { Condition, Flags, Operand } from '../model/condition.js';
import { getOwn } from '../model/json.js';
import { InputError } from '../model/problem.js';
import { withCommas } from '../model/words.js';
import { LIMITS } from './limits.js';

const TOKEN = /"(?:[^"\\]|\\.)*"|'[^']*'|`(?:[^`]|``)*`|[=!<>&|]+|[^\s()=!<>&|"'`]+|\S/g;
const WORD = /^[^\s()=!<>&|"'`]+$/;
const PARAM = /^params\.(.+)$/s;
const LOCATION = /^(pathname|segments\.\d+)$/;
const NAVIGATION = /^navigation\.(canGoBack|index|routes\..+)$/s;
const KEYWORD = /^(not|and|or)$/;
const LITERAL = /^(true|false|-?\d+(\.\d+)?(e[-+]?\d+)?)$/;
const GRAMMAR = 'A condition is made of flags, params.NAME, not, and, or, ==, != and parentheses.';
const PREFIXES = { flag: '', location: '', param: 'params.', navigation: 'navigation.' };
const SPELLINGS: Readonly<Record<string, string>> = {
  '&&': 'and',
  '&': 'and',
  '||': 'or',
  '|': 'or',
  '!': 'not',
  '=': '==',
  '===': '==',
  '!==': '!=',
  '<>': '!=',
};

/**
 * With the app's `flags`, a word that is compared with a text flag or a param and is no flag itself is text,
 * as in `role == admin`. Throws an InputError that has no position.
 */
export function parseCondition(text: string, flags: Flags = {}, isExpo = false): Condition {
  if (text.length > LIMITS.conditionLength) {
    const limit = withCommas(LIMITS.conditionLength);
    throw refusal(`The condition is longer than the limit of ${limit} characters.`, 'Shorten it.');
  }
  const parser = new ConditionParser((text.match(TOKEN) ?? []).reverse(), flags, isExpo);
  return parser.whole();
}

class ConditionParser {
  /** `tokens` are in reverse, so that taking the next is a pop. */
  constructor(
    private readonly tokens: string[],
    private readonly flags: Flags,
    private readonly isExpo: boolean,
  ) {}

  whole(): Condition {
    const condition = this.joined('or', 0);
    if (this.tokens.length > 0) throw this.unexpected('"and" or "or"');
    return condition;
  }

  private joined(kind: 'and' | 'or', depth: number): Condition {
    const next = () => (kind === 'or' ? this.joined('and', depth) : this.single(depth));
    const first = next();
    const operands = [first];
    while (this.take(kind)) operands.push(next());
    return operands.length === 1 ? first : { kind, operands };
  }

  private single(depth: number): Condition {
    if (depth > LIMITS.nesting) {
      throw refusal(`The condition is nested deeper than the limit of ${LIMITS.nesting}.`);
    }
    if (this.take('not')) return { kind: 'not', operand: this.single(depth + 1) };
    if (this.take('(')) {
      const inner = this.joined('or', depth + 1);
      if (!this.take(')')) throw this.unexpected('")"');
      return inner;
    }
    const left = this.operand();
    const kind = (['==', '!='] as const).find((sign) => this.take(sign));
    if (!kind) return left;
    const right = this.operand(left);
    return { kind, left: this.textIfNoFlag(left, right), right: this.textIfNoFlag(right, left) };
  }

  private operand(comparedWith?: Operand): Operand {
    const token = this.tokens.at(-1) ?? '';
    if (token.length > 1 && /^["'`]/.test(token)) {
      this.tokens.pop();
      const inner = token.slice(1, -1);
      if (token.startsWith('`')) return this.named(inner.replaceAll('``', '`'));
      return { kind: 'literal', value: token.startsWith('"') ? unescape(token) : inner };
    }
    const words: string[] = [];
    while (isWord(this.tokens.at(-1) ?? '')) words.push(this.tokens.pop() ?? '');
    if (words.length === 0) throw this.unexpected('a flag or a value');
    const name = words.join(' ');
    const isFlag = !comparedWith && Object.hasOwn(this.flags, name);
    if (isFlag || !LITERAL.test(name)) return this.named(name);
    return { kind: 'literal', value: /^[tf]/.test(name) ? name === 'true' : Number(name) };
  }

  /** A declared flag wins over a param. */
  private named(name: string): Operand {
    if (Object.hasOwn(this.flags, name)) return { kind: 'flag', name };
    if (this.isExpo && LOCATION.test(name)) return { kind: 'location', name };
    const state = NAVIGATION.exec(name)?.[1];
    if (state !== undefined) return { kind: 'navigation', name: state };
    const param = PARAM.exec(name)?.[1];
    return param === undefined ? { kind: 'flag', name } : { kind: 'param', name: param };
  }

  private textIfNoFlag(operand: Operand, other: Operand): Operand {
    if (operand.kind !== 'flag' || Object.hasOwn(this.flags, operand.name)) return operand;
    const isText =
      other.kind === 'param' ||
      other.kind === 'location' ||
      (other.kind === 'flag' && typeof getOwn(this.flags, other.name) === 'string');
    return isText ? { kind: 'literal', value: operand.name } : operand;
  }

  private take(token: string): boolean {
    return this.tokens.at(-1) === token && this.tokens.pop() !== undefined;
  }

  private unexpected(wanted: string): InputError {
    const token = this.tokens.at(-1);
    if (token === undefined) return refusal(`The condition ends where ${wanted} should follow.`);
    if (/^["'`]$/.test(token)) return refusal(`The condition has a ${token} that is never closed.`);
    const spelling = getOwn(SPELLINGS, token);
    return spelling
      ? refusal(`A condition cannot hold "${token}".`, `Write "${spelling}".`)
      : refusal(`The condition has "${token}" where ${wanted} should be.`);
  }
}

function isWord(token: string): boolean {
  return WORD.test(token) && !KEYWORD.test(token);
}

function unescape(token: string): string {
  try {
    return JSON.parse(token) as string;
  } catch {
    throw refusal(`The text ${token} has a stray backslash.`, 'Use single quotes.');
  }
}

function refusal(message: string, suggestion = GRAMMAR): InputError {
  return new InputError({ message, suggestion });
}

export function printCondition(condition: Condition): string {
  switch (condition.kind) {
    case 'flag':
    case 'location':
    case 'navigation':
    case 'param': {
      const name = PREFIXES[condition.kind] + condition.name;
      return isWord(name) && !LITERAL.test(name) ? name : `\`${name.replaceAll('`', '``')}\``;
    }
    case 'literal':
      return JSON.stringify(condition.value);
    case 'not':
      return `not ${printInside(condition.operand, ['and', 'or', '==', '!='])}`;
    case 'and':
    case 'or':
      return condition.operands
        .map((operand) => printInside(operand, ['or', condition.kind]))
        .join(` ${condition.kind} `);
    case '==':
    case '!=':
      return `${printCondition(condition.left)} ${condition.kind} ${printCondition(condition.right)}`;
  }
}

function printInside(condition: Condition, bracketed: readonly Condition['kind'][]): string {
  const text = printCondition(condition);
  return bracketed.includes(condition.kind) ? `(${text})` : text;
}
