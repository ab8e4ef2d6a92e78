import type * as t from '@babel/types';
import type { Code } from '../evaluate/value.js';
import { calledName, childrenOf, contains, isFunction, unwrap } from '../project/syntax.js';

/** The name of a function around this code that is neither exported nor mentioned again in its file. */
export function unusedFunctionAround({ node: target, scope }: Code): string | undefined {
  const { module } = scope;
  const isUnused = (name: string) =>
    module.index.referencesIn(module.ast).filter(({ variable }) => variable === name).length === 1;
  let isExported = false;
  for (let node: t.Node | undefined = module.ast; node && node !== target;) {
    const name = functionDeclaredBy(node);
    if (name !== undefined && !isExported && isUnused(name)) return name;
    isExported =
      node.type.startsWith('Export') || (isExported && node.type === 'VariableDeclaration');
    node = childrenOf(node).find((child) => contains(child, target));
  }
  return undefined;
}

function functionDeclaredBy(node: t.Node): string | undefined {
  if (node.type === 'FunctionDeclaration') return node.id?.name;
  if (node.type !== 'VariableDeclarator' || node.id.type !== 'Identifier' || !node.init)
    return undefined;
  const value = unwrap(node.init);
  const isCallback = calledName(value) === 'useCallback';
  return isFunction(value) || isCallback ? node.id.name : undefined;
}
