import type * as t from '@babel/types';
import { isFunction, isMember, lastName, visitNodes } from '../project/syntax.js';
import { evaluate, keyOf, lazily } from './expression.js';
import { enter, frameFor, unknownArguments } from './functions.js';
import type { Scope } from './scope.js';
import {
  derived,
  known,
  Lazy,
  objectOf,
  UNKNOWN,
  type ClassValue,
  type Code,
  type Value,
} from './value.js';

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
  for (const ancestor of lineOf(made)) {
    const scope = ancestor.scope.child(frame);
    scope.variables.set(
      'this',
      new Lazy(
        () => instance,
        made,
        () => [props],
      ),
    );
    scope.module.program.noteEntry(ancestor.node, scope);
    for (const [name, member] of membersOf(ancestor.node, scope, false)) fields.set(name, member);
    for (const [name, { method, right }] of assignmentsIn(ancestor.node)) {
      const declared = fields.get(name);
      const assigned = lazily(right, scope);
      const settled = () => {
        if (declared?.get().kind === 'function') return declared.get();
        const args = [
          method.kind === 'constructor' ? props : known(UNKNOWN),
          ...unknownArguments(),
        ];
        const body = enter({ kind: 'function', node: method, scope }, args, {
          node: method,
          scope,
        });
        const value = body ? evaluate(right, body.scope) : UNKNOWN;
        return /^(constant|choice|object|array)$/.test(value.kind) ? UNKNOWN : value;
      };
      fields.set(name, derived([assigned, ...(declared ? [declared] : [])], settled));
    }
  }
  fields.set('props', props).delete('state');
  return instance;
}

type Assignments = Map<string, { method: t.ClassMethod; right: t.Node }>;
const assignmentsByClass = new WeakMap<t.Class, Assignments>();

/** The first `this.name = ...` for each name, such as a navigator made in the constructor. */
function assignmentsIn(made: t.Class): Assignments {
  const cached = assignmentsByClass.get(made);
  if (cached) return cached;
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
  assignmentsByClass.set(made, assignments);
  return assignments;
}

export function staticOf(made: ClassValue, name: string): Lazy | undefined {
  const scope = made.scope.child();
  scope.variables.set('this', new Lazy(() => objectOf(members, [UNKNOWN]), made));
  const members = new Map(membersOf(made.node, scope, true));
  return made.statics?.get(name) ?? members.get(name);
}

/** The class and those of the app's own that it extends, the oldest first. */
function lineOf(made: ClassValue, heirs: readonly ClassValue[] = []): ClassValue[] {
  const line = [made, ...heirs];
  const parent = made.node.superClass && evaluate(made.node.superClass, made.scope);
  return parent?.kind === 'class' && !line.some(({ node }) => node === parent.node)
    ? lineOf(parent, line)
    : line;
}

function membersOf({ body }: t.Class, scope: Scope, isStatic: boolean): [string, Lazy][] {
  return body.body.flatMap((member): [string, Lazy][] => {
    if (!('key' in member) || Boolean(member.static) !== isStatic) return [];
    const name = keyOf(member, scope);
    if (name === undefined) return [];
    if (member.type === 'ClassMethod' || member.type === 'ClassPrivateMethod') {
      const isAccessor = member.kind === 'get' || member.kind === 'set';
      return [[name, isAccessor ? known(UNKNOWN) : lazily(member, scope)]];
    }
    if (!('value' in member) || !member.value) return [];
    const initial = lazily(member.value, scope);
    const isFixed = 'readonly' in member && member.readonly;
    // A field is there to be changed, so the plain value that it starts with says little.
    const settled = () => {
      const value = initial.get();
      const isName =
        isStatic && value.kind === 'constant' && Boolean(value.value) && value.value !== true;
      return value.kind === 'constant' && !isFixed && !isName ? UNKNOWN : value;
    };
    return [[name, new Lazy(settled, initial.code)]];
  });
}
