import { attempt } from './attempt.js';
import type { StateTree, TreeRoute } from './tree.js';

/** A navigator as far as a shape tells: a stack has no `focused`, since its last route is. */
export interface Shape {
  readonly routes: readonly ShapeRoute[];
  readonly focused?: number;
  readonly open: boolean;
}

interface ShapeRoute {
  readonly name: string;
  readonly nested?: Shape;
}

export type ParsedShape =
  | { readonly shape: Shape }
  | { readonly shape?: undefined; readonly message: string; readonly suggestion: string };

/** What is printed while no navigator is rendered, or it has no routes. */
const NOTHING = '()';
const MAX_DEPTH = 200;
const NEEDS_QUOTES = /[>|*()"+]|[^ -~\u00a1-\uffff]|[^\S ]|^ | $| {2}|^$/;
const TOKEN =
  /\s*(\+\s*open(?![^\s)])|[>|*()]|"(?:[^"\\]|\\.)*"|(?:[^>|*()"+]|\+(?!\s*open(?![^\s)])))+|")/y;

export function printShape(tree: StateTree | undefined): string {
  return (tree && printTree(tree)) || NOTHING;
}

function printTree({ type, routes, index, open }: StateTree): string {
  const text =
    type === 'stack'
      ? routes
          .slice(0, index >= 0 ? index + 1 : undefined)
          .map((route) => printRoute(route, ''))
          .join(' > ')
      : routes.map((route, at) => printRoute(route, at === index ? '*' : '')).join(' | ');
  return open ? `${text} +open` : text;
}

function printRoute(route: TreeRoute, mark: string): string {
  const { localName: name = route.name, state } = route;
  const label = NEEDS_QUOTES.test(name) ? JSON.stringify(name) : name;
  return state ? `${label}${mark}(${printTree(state)})` : `${label}${mark}`;
}

/** Whether two shapes say the same, spacing and needless quotes aside. */
export function sameShape(a: string, b: string): boolean {
  if (a === b) return true;
  const { shape } = parseShape(a);
  return shape !== undefined && JSON.stringify(shape) === JSON.stringify(parseShape(b).shape);
}

export function namesInShape({ routes }: Shape): string[] {
  return routes.flatMap(({ name, nested }) => (nested ? [name, ...namesInShape(nested)] : name));
}

class ShapeError extends Error {
  constructor(
    message: string,
    readonly suggestion = 'A shape looks like this: Main(Feed*(List > Post) | Account) > Share',
  ) {
    super(message);
  }
}

export function parseShape(text: string): ParsedShape {
  // Reversed, so that taking the next token is a pop.
  const tokens = tokensOf(text.trim()).reverse();
  try {
    if (tokens.length === 0) throw new ShapeError('The shape is empty.');
    if (tokens.join('') === ')(') return { shape: { routes: [], open: false } };
    const shape = takeNavigator(tokens, 0);
    if (tokens.length > 0) throw unexpected(tokens.at(-1));
    return { shape };
  } catch (error) {
    if (!(error instanceof ShapeError)) throw error;
    return { message: error.message, suggestion: error.suggestion };
  }
}

function tokensOf(text: string): string[] {
  const tokens: string[] = [];
  TOKEN.lastIndex = 0;
  for (let match; (match = TOKEN.exec(text));) {
    const token = (match[1] ?? '').trim();
    if (token !== '') tokens.push(/^\+\s*open$/.test(token) ? '+open' : token);
  }
  return tokens;
}

function take(tokens: string[], sign: string): boolean {
  return tokens.at(-1) === sign && tokens.pop() !== undefined;
}

function takeNavigator(tokens: string[], depth: number): Shape {
  if (depth > MAX_DEPTH) throw new ShapeError(`The shape is nested over ${MAX_DEPTH} deep.`);
  const routes: ShapeRoute[] = [];
  const joints = new Set<string>();
  const starred: number[] = [];
  let more = tokens.at(-1) !== ')' && tokens.at(-1) !== '+open';
  while (more) {
    const name = nameOf(tokens.pop());
    if (take(tokens, '*')) starred.push(routes.length);
    const nested = take(tokens, '(') ? takeNavigator(tokens, depth + 1) : undefined;
    if (nested && !take(tokens, ')')) {
      throw tokens.length > 0
        ? unexpected(tokens.at(-1))
        : new ShapeError(`The "(" after ${name} is never closed.`);
    }
    routes.push(nested ? { name, nested } : { name });
    const joint = ['>', '|'].find((sign) => take(tokens, sign));
    if (joint) joints.add(joint);
    more = joint !== undefined;
  }
  if (joints.has('>') && (joints.has('|') || starred.length > 0)) {
    throw new ShapeError(
      'The shape mixes ">" with "|" or "*" in one navigator.',
      'Join a stack with ">", join tabs with "|", and put a nested navigator in parentheses.',
    );
  }
  if (starred.length > 1) {
    throw new ShapeError('The shape has two "*" in one navigator.', 'Mark only the focused name.');
  }
  return {
    routes,
    focused: starred[0] ?? (joints.has('|') ? -1 : undefined),
    open: take(tokens, '+open'),
  };
}

function nameOf(token: string | undefined): string {
  if (token === undefined || /^([>|*()"]|\+open)$/.test(token)) throw unexpected(token);
  if (!token.startsWith('"')) return token.replace(/\s+/g, ' ');
  const name = attempt(() => JSON.parse(token) as string);
  if (name !== undefined) return name;
  throw new ShapeError(`The name ${token} has a stray backslash.`, 'Write a backslash as \\\\.');
}

function unexpected(token: string | undefined): ShapeError {
  if (token === undefined) return new ShapeError('The shape ends where a name should follow.');
  if (token === '"') return new ShapeError('The shape has a quote that is never closed.');
  if (token === '*') {
    const suggestion = 'Put "*" right after the focused name, as in Feed*(List) | Account.';
    return new ShapeError('The shape has a "*" in the wrong place.', suggestion);
  }
  return new ShapeError(`The shape has "${token}" in the wrong place.`);
}
