// Tells what an undecided test reads, which is how `check` judges whether a guard is likely to pass.
import type { FlagTest } from '../evaluate/logic.js';
import { excerptOf } from '../evaluate/scope.js';
import { originOf, possibleValues, type Code, type Origin } from '../evaluate/value.js';
import { calledName, isCall, isHookCall, lastName, rootName, unwrap } from '../project/syntax.js';
import type { GuardSubject } from '../source-call.js';
import type { StateContext } from './navigation-state.js';

const NAVIGATION =
  /\b(canGoBack|(dangerouslyG|g)et(Root)?State|useNavigationState|getCurrentRoute|routeNames|getId|getParent|isFocused|useIsFocused|getFocusedRouteNameFromRoute|route\.(name|key)|usePathname|useSegments|canDismiss)\b/;
const LOADING = /loading|loaded|pending|fetching|ready$|initiali[sz]|hydrat/i;
const STILL_WANTED = /^_?(is)?(mounted|alive)(\(\))?$/i;
const IN_EFFECT = /^(is)?(active|current|subscribed|stale|live)$/i;
const CANCELLED =
  /^_?(is|did|has)?(unmount(ed)?|cancel(l?ed)?|ignore|disposed)$|\bsignal\.aborted$/i;
/** Many components have a variable of such a name, each with its own meaning. */
const COMMON_NAME =
  /^(is|has)?(loading|loaded|pending|fetching|ready|error|enabled|visible|open|active|data|status)$/i;

function originsOf({ node, scope }: Code): Origin[] {
  return possibleValues(scope.evaluate(node)).flatMap((value) => originOf(value) ?? []);
}

/** The calls that the value comes from. */
function callsBehind(subject: Code): Code[] {
  return originsOf(subject).flatMap(({ root }) =>
    'node' in root && isCall(root.node) ? root : [],
  );
}

/** `inner` is what the tests in the subject's definition read, where it has one. */
export function subjectOf(
  { subject, other }: FlagTest,
  inner: GuardSubject | undefined,
): GuardSubject {
  if (subject.node.type === 'CatchClause') return 'error';
  if (isStatement(subject)) return 'data';
  const text = excerptOf(subject, 200);
  const sides = other ? [subject, other] : [subject];
  const origins = sides.flatMap(originsOf);
  const roots = origins.flatMap(({ root }) => ('node' in root ? root : []));
  const written = [...sides, ...roots].map((code) => excerptOf(code, 200)).join(' ');
  if (inner === 'navigation' || NAVIGATION.test(written.replace(/\w*store\.getState/gi, '')))
    return 'navigation';
  if (roots.length < origins.length || /\b(params|getParam)\b/.test(text)) return 'param';
  if (LOADING.test(text) || origins.some(({ path }) => LOADING.test(path.join()))) return 'loading';
  const isState = roots.some((root) => calledName(root.node) === 'useState');
  return isState || /^this\.state\b|\.current$/.test(text) ? 'state' : (inner ?? 'data');
}

/** As a rule nothing throws, an effect is not cancelled, and a screen that runs code has the focus. */
export function assumedValue(
  { subject, other }: FlagTest,
  runsIn: StateContext['runsIn'],
): boolean | undefined {
  if (isStatement(subject)) return subject.node.type === 'CatchClause' ? false : undefined;
  if (other) return undefined;
  if (comesFrom(subject, /^(isFocused|useIsFocused)$/))
    return runsIn === 'listener' ? undefined : true;
  if (comesFrom(subject, /^use(Is)?Mounted(State|Ref)?$/)) return true;
  // On 5 the ref has no `isReady`, so apps keep such a ref of their own.
  if (/ReadyRef\.current$/.test(excerptOf(subject))) return true;
  if (runsIn === 'button' && stopsDoubleTap(subject)) return false;
  // An effect's own `let active = true`, which its cleanup turns round.
  const { node, scope } = subject;
  const first = node.type === 'Identifier' && scope.lookup(node.name)?.code;
  const name = excerptOf(subject).replace(/^this\.|(Ref)?\.current$/g, '');
  if (first && first.scope.frame && first.node.type === 'BooleanLiteral' && IN_EFFECT.test(name))
    return first.node.value;
  // An order can be cancelled too, so the name alone is not enough.
  const isOwn = first
    ? first.node.type === 'BooleanLiteral'
    : /^this\.|\.current$|\(\)$|\.aborted$/.test(excerptOf(subject));
  if (!isOwn) return undefined;
  return STILL_WANTED.test(name) ? true : CANCELLED.test(name) ? false : undefined;
}

/** `if (busy.current) return; busy.current = true`, which lets the first tap through. */
function stopsDoubleTap(subject: Code): boolean {
  const { node, scope } = subject;
  const ref = lastName(node) === 'current' ? scope.lookup(rootName(node) ?? '')?.code : undefined;
  if (!ref || !/useRef(<boolean>)?\(false\)$/.test(excerptOf(ref))) return false;
  const rest = scope.module.text.slice(node.end ?? 0, scope.frame?.callee.end ?? 0);
  return rest.includes(`${excerptOf(subject)} = true`);
}

export function isFixedInRender(subject: Code): boolean {
  const [origin, ...others] = originsOf(subject);
  if (!origin || others.length > 0 || origin.path.includes('current')) return false;
  return 'node' in origin.root && isHookCall(origin.root.node);
}

export function comesFrom(subject: Code, callee: RegExp): boolean {
  return callsBehind(subject).some((call) => callee.test(calledName(call.node)));
}

/** Whether a test reads the variable that the flag of its name was taken from. */
export function isSameVariable(name: string, test?: FlagTest, flagged?: FlagTest): boolean {
  if (!test || !flagged) return true;
  if (isStatement(test.subject) || isStatement(flagged.subject))
    return test.subject.node === flagged.subject.node;
  const [own, other] = [callsBehind(test.subject)[0], callsBehind(flagged.subject)[0]];
  if (own && other && own.node === other.node) return true;
  // Another component's state is its own, whatever it is called.
  if (own && calledName(own.node) === 'useState') return false;
  if (!COMMON_NAME.test(name)) return true;
  if (own && other) return calledName(own.node) === calledName(other.node);
  return test.subject.scope.module === flagged.subject.scope.module;
}

/** The same for code that reads the same value, under whatever name. */
export function keyOfValue(code: Code): string {
  const { node, scope } = code;
  if (isStatement(code)) return `${scope.module.name} ${node.start}`;
  const origin = originOf(scope.evaluate(node));
  if (!origin || !('node' in origin.root)) return `${scope.module.name} ${excerptOf(code, 400)}`;
  const { root, path } = origin;
  // Two calls of `useState(false)` are two values, but two of `isOnline()` are one.
  const call = /^use/.test(calledName(root.node)) ? root.node.start : excerptOf(root, 400);
  return `${root.scope.module.name} ${call} ${path.join('.')}`;
}

function isStatement({ node }: Code): boolean {
  return /Statement$|^CatchClause$/.test(node.type);
}

/** The source of one side of a test. A `catch` stands for its running, and a loop for its returning. */
export function quoteOperand({ node, scope }: Code): string {
  if (node.type === 'CatchClause')
    return node.param ? `catch (${lastName(node.param) ?? 'error'})` : 'catch';
  if (isStatement({ node, scope })) return '(the loop returns)';
  const isBare = /^(Logical|Conditional|Assignment)Expression$/.test(unwrap(node).type);
  const text = excerptOf({ node, scope }, 60);
  return isBare ? `(${text})` : text;
}
