import type * as t from '@babel/types';
import { contains, isCall, isFunction, lastName } from '../project/syntax.js';
import { lazyWithin } from './enclosing.js';
import { argumentsOf, call } from './functions.js';
import { memberOf } from './members.js';
import { anyOf, candidatesOf, derived, Lazy, UNDEFINED, UNKNOWN, type Code } from './value.js';

/**
 * The first variable of `const [value, setValue] = useState(initial)`. With no setter it is the
 * initial value. Otherwise it is unknown, and its candidates are all that the setter is given.
 */
export function stateDeclaredBy(
  { id, init }: t.VariableDeclarator,
  block: Code,
): [t.Node, Lazy] | undefined {
  if (id.type !== 'ArrayPattern' || !init || !isCall(init) || lastName(init.callee) !== 'useState')
    return undefined;
  const [variable, setter] = id.elements;
  if (!variable) return undefined;
  const { scope } = block;
  const [given] = argumentsOf(init, scope);
  const initial = derived(given ? [given] : [], () => {
    const value = given?.get() ?? UNDEFINED;
    return value.kind === 'function' ? call(value, [], { node: init, scope }) : value;
  });
  if (!setter) return [variable, initial];
  const candidates = new Lazy(() => {
    const name = lastName(setter) ?? '';
    const { index } = scope.module;
    const calls = (index.setterCalls.get(name) ?? []).filter((node) => contains(block.node, node));
    const uses = index.referencesIn(block.node).filter((reference) => reference.variable === name);
    const values = calls.map(({ arguments: [value] }) =>
      !value ? UNDEFINED : isFunction(value) ? UNKNOWN : lazyWithin(block, value).get(),
    );
    // Beside its declaration and its calls, the setter is passed to other code.
    if (uses.length > calls.length + 1) values.push(UNKNOWN);
    return anyOf([initial.get(), ...values].map(candidatesOf));
  });
  const value = () => {
    const state = memberOf(scope.evaluate(init), '0');
    return state.kind === 'unknown' ? { ...state, candidates } : state;
  };
  return [variable, derived([scope.lazy(init)], value)];
}
