// What `useSegments` and `usePathname` give. In a page that is known from its file. In a layout it
// depends on the page in view, so a test of it becomes a condition that the engine decides.
import type { Condition, Operand } from '../../model/condition.js';
import { pathnameOf, segmentsOf } from '../../model/route-paths.js';
import { expandGroups } from '../../model/routes.js';
import type { Expected } from '../build/decide.js';
import { any, isEqualTo, not } from '../evaluate/logic.js';
import type { Owner } from '../evaluate/scope.js';
import {
  arrayOf,
  choiceOf,
  constant,
  known,
  originOf,
  textOf,
  type Code,
  type Origin,
  type Value,
} from '../evaluate/value.js';
import { isCall, visitNodes } from '../project/syntax.js';

/** Groups are seldom nested deeper, and a page's own name is tested by position. */
const MAX_SEGMENTS = 6;

const MAX_VARIABLES = 4;

const pages = new WeakMap<Owner, string>();
/** The calls of the two hooks outside a page. */
const hooks = new WeakMap<Code['node'], 'segments' | 'pathname'>();

export function notePage(owner: Owner, file: string): void {
  pages.set(owner, file);
}

export function segmentsAt(at: Code): Value {
  const file = pageAt(at);
  if (file === undefined) return whicheverIsShown(at, 'segments');
  const copies = expandGroups(file).map(segmentsOf);
  const differs = (index: number) => copies.some((other) => other[index] !== copies[0]?.[index]);
  return choiceOf(
    copies.map((segments) => ({
      when: segments.flatMap((segment, index) =>
        differs(index) ? equals(`segments.${index}`, segment) : [],
      ),
      value: arrayOf(segments.map((segment) => known(constant(segment)))),
    })),
  );
}

export function pathnameAt(at: Code): Value {
  const file = pageAt(at);
  if (file === undefined) return whicheverIsShown(at, 'pathname');
  const pathname = pathnameOf(file);
  const template = pathname.replace(/\[(?:\.\.\.)?([^\]]*)\]/g, '<$1>');
  return template === pathname ? constant(pathname) : { kind: 'unknown', template };
}

/** Decides `segments[0] === '(auth)'`, `segments.includes('(auth)')` and `pathname === '/login'`. */
export function decideByLocation(
  { root, path }: Origin,
  expected: Expected,
): Condition | undefined {
  if (!('node' in root)) return undefined;
  const hook = hooks.get(root.node);
  if (!hook) return path.length === 0 && expected === undefined ? decideIncludes(root) : undefined;
  const name = [hook, ...path].join('.');
  if (name === 'segments.length' && expected === 0) return not(location('segments.0'));
  if (!/^(pathname|segments\.\d+)$/.test(name)) return undefined;
  if (typeof expected === 'string') return equals(name, expected);
  if (expected === undefined) return location(name);
  return expected === null ? not(location(name)) : undefined;
}

/** Whether the code reads one of the two hooks, itself or through the variables that it names. */
export function readsLocation({ node, scope }: Code, depth = 0): boolean {
  let reads = false;
  visitNodes(node, (one) => {
    if (one.type !== 'Identifier' || reads) return;
    const { code } = scope.lookup(one.name) ?? {};
    const isLocal = code?.scope.module === scope.module && depth < MAX_VARIABLES;
    reads =
      /^use(Pathname|Segments)$/.test(one.name) || (isLocal && readsLocation(code, depth + 1));
  });
  return reads;
}

function decideIncludes({ node, scope }: Code): Condition | undefined {
  if (!isCall(node) || !node.arguments[0]) return undefined;
  const { root, path = [] } = originOf(scope.evaluate(node.callee)) ?? {};
  const text = textOf(scope.evaluate(node.arguments[0]));
  const isOnSegments = root && 'node' in root && hooks.get(root.node) === 'segments';
  if (!isOnSegments || path.join() !== 'includes' || text === undefined) return undefined;
  return any(Array.from({ length: MAX_SEGMENTS }, (_, index) => equals(`segments.${index}`, text)));
}

function pageAt({ scope: { frame } }: Code): string | undefined {
  return frame?.owner && pages.get(frame.owner);
}

function whicheverIsShown(root: Code, hook: 'segments' | 'pathname'): Value {
  hooks.set(root.node, hook);
  return { kind: 'unknown', origin: { root, path: [] } };
}

function location(name: string): Operand {
  return { kind: 'location', name };
}

function equals(name: string, value: string): Condition {
  return isEqualTo(location(name), value);
}
