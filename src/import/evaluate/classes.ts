import type * as t from '@babel/types';
import { memoize } from '../../model/cached.js';
import { isCall, isFunction, isMember, lastName, visitNodes } from '../project/syntax.js';
import { contextValue } from './context.js';
import { lazyWithin } from './enclosing.js';
import { keyOf } from './literals.js';
import { enter, frameFor, UNKNOWN_ARGUMENTS } from './functions.js';
import type { Frame, Scope } from './scope.js';
import {
  anyOf,
  derived,
  known,
  Lazy,
  objectOf,
  UNKNOWN,
  type ClassValue,
  type Code,
  type Value,
} from './value.js';

const MAX_STATE_CHANGES = 40;

export function instanceOf(
  made: ClassValue,
  props: Lazy,
  caller: Code,
  owner = caller.scope.frame?.owner,
): Value {
  const frame = frameFor(made, caller, owner);
  if (!frame) return UNKNOWN;
  const fields = new Map<string, Lazy>();
  const instance: Value = { kind: 'object', fields, rest: [UNKNOWN] };
  for (const ancestor of classChain(made)) {
    const scope = ancestor.scope.child(frame);
    const inputs = () => [props];
    scope.variables.set('this', new Lazy(() => instance, made, inputs));
    scope.module.program.noteEntry(ancestor.node, scope);
    for (const [name, member] of membersOf(ancestor.node, scope, false)) fields.set(name, member);
    for (const [name, { method, right }] of assignmentsIn(ancestor.node)) {
      const declared = fields.get(name);
      const assigned = scope.lazy(right);
      const resolved = (): Value => {
        if (declared?.get().kind === 'function') return declared.get();
        const args = [method.kind === 'constructor' ? props : known(UNKNOWN), ...UNKNOWN_ARGUMENTS];
        const code = { node: method, scope };
        const body = enter({ kind: 'function', ...code }, args, code);
        const value = body ? body.scope.evaluate(right) : UNKNOWN;
        if (name === 'state' && method.kind === 'constructor') return value;
        if (value.kind === 'array' || value.kind === 'object')
          return { kind: 'unknown', candidates: known(value) };
        return value.kind === 'constant' || value.kind === 'choice' ? UNKNOWN : value;
      };
      fields.set(name, derived([assigned, ...(declared ? [declared] : [])], resolved));
    }
  }
  const state = fields.get('state');
  if (state) fields.set('state', stateOf(made, state, instance, frame));
  const contextType = staticOf(made, 'contextType');
  if (contextType) {
    const at = { node: made.node, scope: made.scope.child(frame) };
    const context = derived([contextType], () => contextValue(contextType.get(), at));
    fields.set('context', context);
  }
  fields.set('props', props);
  return instance;
}

/** `this.state` is unknown, and may be what it starts as or hold what `setState` is given. */
function stateOf(made: ClassValue, initial: Lazy, instance: Value, frame: Frame): Lazy {
  const candidates = new Lazy(() => {
    const scope = made.scope.child(frame);
    scope.variables.set('this', known(instance));
    const given: Value[] = [];
    visitNodes(made.node.body, (node) => {
      const changes = isCall(node) && lastName(node.callee) === 'setState' && node.arguments[0];
      if (changes) given.push(lazyWithin({ node: made.node.body, scope }, changes).get());
    });
    return anyOf([initial.get(), ...given.slice(0, MAX_STATE_CHANGES)]);
  });
  return derived([initial], () => ({ kind: 'unknown', candidates }));
}

type Assignments = Map<string, { method: t.ClassMethod; right: t.Node }>;

/** The first `this.name = ...` for each name, such as a navigator made in the constructor. */
const assignmentsIn = memoize((made: t.Class): Assignments => {
  const assignments: Assignments = new Map();
  for (const method of made.body.body) {
    if (method.type !== 'ClassMethod' || method.static) continue;
    visitNodes(method.body, (node) => {
      if (isFunction(node)) return false;
      if (node.type !== 'AssignmentExpression' || !isMember(node.left)) return true;
      const name = node.left.object.type === 'ThisExpression' ? lastName(node.left) : undefined;
      if (name && !assignments.has(name)) assignments.set(name, { method, right: node.right });
      return true;
    });
  }
  return assignments;
});

export function staticOf(made: ClassValue, name: string): Lazy | undefined {
  const scope = made.scope.child();
  scope.variables.set('this', new Lazy(() => objectOf(members, [UNKNOWN]), made));
  const members = new Map(membersOf(made.node, scope, true));
  return made.statics?.get(name) ?? members.get(name);
}

/** The class and its superclasses in the app, base class first. */
function classChain(made: ClassValue, subclasses: readonly ClassValue[] = []): ClassValue[] {
  const chain = [made, ...subclasses];
  const parent = made.node.superClass && made.scope.evaluate(made.node.superClass);
  return parent?.kind === 'class' && !chain.some(({ node }) => node === parent.node)
    ? classChain(parent, chain)
    : chain;
}

function membersOf({ body }: t.Class, scope: Scope, isStatic: boolean): [string, Lazy][] {
  return body.body.flatMap((member): [string, Lazy][] => {
    if (!('key' in member) || Boolean(member.static) !== isStatic) return [];
    const name = keyOf(member, scope);
    if (name === undefined) return [];
    if (member.type === 'ClassMethod' || member.type === 'ClassPrivateMethod') {
      const isAccessor = member.kind === 'get' || member.kind === 'set';
      return [[name, isAccessor ? known(UNKNOWN) : scope.lazy(member)]];
    }
    if (!('value' in member) || !member.value) return [];
    const initial = scope.lazy(member.value);
    const isFixed = 'readonly' in member && member.readonly;
    // A field is likely to be reassigned, so a primitive initial value is not relied on.
    const resolved = () => {
      const value = initial.get();
      const isName =
        isStatic && value.kind === 'constant' && Boolean(value.value) && value.value !== true;
      return value.kind === 'constant' && !isFixed && !isName ? UNKNOWN : value;
    };
    return [[name, new Lazy(resolved, initial.code)]];
  });
}
