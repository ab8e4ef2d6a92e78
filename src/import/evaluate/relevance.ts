import type * as t from '@babel/types';
import { childrenOf, isMember, lastName, requiredBy } from '../project/syntax.js';
import { UNAMBIGUOUS_METHODS } from './library.js';
import type { Code, Lazy } from './value.js';

/** What a piece of code mentions. Shadowing is ignored, which can only make more code relevant. */
interface Mentions {
  navigation: boolean;
  /** `name`, or `name.member`. */
  readonly variables: Set<string>;
  readonly modules: string[];
}

const NAVIGATION_NAME =
  /^_?nav(igation|igator)?(Container)?(Ref)?$|^\w+Navigat(or|ion)Ref$|^(create|use)\w*Navigat(or|ion)$|^Navigat(or|ionContainer|ionService)$/;
const TYPES =
  /^(TS(Interface|TypeAlias)Declaration|TypeAlias|InterfaceDeclaration|ImportDeclaration)$/;
const mentionsByNode = new WeakMap<t.Node, Mentions>();

/** Whether code has to do with navigation, itself or through anything that it names. */
export function concernsNavigation(code: Code): boolean {
  const inputs = inputsOf(code);
  return inputs === true || inputs.some(isRelevant);
}

export function isRelevant(start: Lazy): boolean {
  if (start.relevant !== undefined) return start.relevant;
  const cameFrom = new Map<Lazy, Lazy | undefined>([[start, undefined]]);
  for (const lazy of cameFrom.keys()) {
    const inputs = lazy.relevant || (lazy.code ? inputsOf(lazy.code) : []);
    if (inputs === true) {
      for (let step: Lazy | undefined = lazy; step; step = cameFrom.get(step)) step.relevant = true;
      return true;
    }
    for (const input of [...inputs, ...(lazy.inputs?.() ?? [])]) {
      if (input.relevant !== false && !cameFrom.has(input)) cameFrom.set(input, lazy);
    }
  }
  for (const lazy of cameFrom.keys()) lazy.relevant = false;
  return false;
}

function inputsOf({ node, scope }: Code): true | Lazy[] {
  const { navigation, variables, modules } = mentionsIn(node);
  if (navigation) return true;
  const { module } = scope;
  const inputs = modules.map((specifier) => module.namespace(specifier));
  for (const mention of variables) {
    const [name = '', member] = mention.split('.');
    if (module.program.named.has(name) || module.program.framework?.conventions.has(name))
      return true;
    const specifier = module.namespaces.get(name);
    const input = specifier && member ? module.imported(specifier, member) : scope.lookup(name);
    if (input) inputs.push(input);
  }
  return inputs;
}

function mentionsIn(root: t.Node): Mentions {
  const cached = mentionsByNode.get(root);
  if (cached) return cached;
  const mentions: Mentions = { navigation: false, variables: new Set(), modules: [] };
  const pending = [root];
  for (let node = pending.pop(); node && !mentions.navigation; node = pending.pop()) {
    const name = lastName(node);
    mentions.navigation =
      name !== undefined && (UNAMBIGUOUS_METHODS.has(name) || NAVIGATION_NAME.test(name));
    const specifier = requiredBy(node);
    if (specifier !== undefined) mentions.modules.push(specifier);
    else if (node.type === 'ThisExpression') mentions.variables.add('this');
    else if (node.type === 'Identifier' || node.type === 'JSXIdentifier')
      mentions.variables.add(node.name);
    else if ((isMember(node) || node.type === 'JSXMemberExpression') && name !== undefined) {
      if ('name' in node.object) mentions.variables.add(`${lastName(node.object)}.${name}`);
      else pending.push(node.object);
      mentions.navigation ||= NAVIGATION_NAME.test(lastName(node.object) ?? '');
    } else if (node.type === 'JSXAttribute' || (node.type === 'ObjectProperty' && !node.computed)) {
      if (node.value) pending.push(node.value);
    } else if (!TYPES.test(node.type)) for (const child of childrenOf(node)) pending.push(child);
  }
  mentionsByNode.set(root, mentions);
  return mentions;
}
