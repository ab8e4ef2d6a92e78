// Most of an app has nothing to do with navigation, and is never evaluated. Code is relevant if it
// uses one of the library's words, or a variable whose own code does, however indirectly.
import type * as t from '@babel/types';
import { contains, unwrap } from '../project/syntax.js';
import { UNAMBIGUOUS_METHODS } from './library.js';
import type { Module } from './module.js';
import type { Scope } from './scope.js';
import {
  fieldOf,
  isEvaluating,
  isPlainUnknown,
  UNKNOWN,
  type Code,
  type Lazy,
  type Value,
} from './value.js';

/** What a piece of code depends on. */
export interface Dependencies {
  navigation: boolean;
  /** Variables of modules, which are the same in every call. Settled ones are dropped. */
  shared: Lazy[];
  /** Variables of the functions around it, which have to be looked up for each call. */
  readonly locals: readonly (readonly [variable: string, member: string | undefined])[];
}

const NAVIGATION_NAME =
  /^_?nav(igation|igator)?(Container)?(Ref)?$|^\w+Navigat(or|ion)Ref$|^(create|use)\w*Navigat(or|ion)$|^Navigat(or|ionContainer|ionService)$/;

/** Whether code has to do with navigation, itself or through anything that it names. */
export function concernsNavigation(code: Code): boolean {
  const inputs = inputsOf(code);
  return inputs === true || inputs.some(isRelevant);
}

/** Whether the code itself uses one of the library's words. */
export function namesNavigation(node: t.Node, { module }: Scope): boolean {
  return dependenciesOf(node, module) === NAVIGATES;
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
  const found = dependenciesOf(node, scope.module);
  if (found.shared.some(({ relevant }) => relevant !== undefined)) {
    found.navigation = found.shared.some(({ relevant }) => relevant);
    found.shared = found.navigation
      ? []
      : found.shared.filter(({ relevant }) => relevant === undefined);
  }
  if (found.navigation) return true;
  const inputs = [...found.shared];
  for (const [name, member] of found.locals) {
    const variable = scope.lookup(name);
    for (const input of variable ? inputsOfField(variable, member) : []) {
      if (input.relevant) return true;
      if (input.relevant === undefined) inputs.push(input);
    }
  }
  return inputs;
}

const narrowing = new Set<Lazy>();

/** `props.title` does not depend on `props.onPress`, nor a context's colours on its `signOut`. */
export function inputsOfField(whole: Lazy, key: string | undefined): readonly Lazy[] {
  if (key === undefined || whole.relevant === false || narrowing.has(whole) || isEvaluating())
    return [whole];
  narrowing.add(whole);
  const value = isRelevant(whole) ? whole.get() : UNKNOWN;
  narrowing.delete(whole);
  const fieldsIn = (part: Value): readonly Lazy[] => {
    if (part.kind === 'choice') return part.options.flatMap(({ value }) => fieldsIn(value));
    if (part.kind === 'constant' || isPlainUnknown(part)) return [];
    if (part.kind !== 'object') return [whole];
    const field = part.fields.get(key);
    return field ? [field] : part.rest.flatMap(fieldsIn);
  };
  return value === UNKNOWN ? [whole] : fieldsIn(value);
}

const NAVIGATES: Dependencies = { navigation: true, shared: [], locals: [] };

function dependenciesOf(node: t.Node, module: Module): Dependencies {
  let found = module.dependencies.get(node);
  if (!found) module.dependencies.set(node, (found = dependenciesIn(node, module)));
  return found;
}

function dependenciesIn(node: t.Node, module: Module): Dependencies {
  const { named, framework, providers } = module.program;
  const shared = new Set<Lazy | undefined>();
  const locals = new Map<string, Dependencies['locals'][number]>();
  for (const reference of module.index.referencesIn(node)) {
    const { variable, member, required, key, declaredIn, onlyReads } = reference;
    if (onlyReads && [variable, member].some((name) => name && isNavigationName(name))) continue;
    if (member !== undefined && isNavigationName(member)) return NAVIGATES;
    if (required !== undefined) shared.add(module.namespace(required));
    for (const value of providers.valuesFor(key ?? member ?? variable ?? '')) shared.add(value);
    if (variable === undefined) continue;
    if (isNavigationName(variable) || named.has(variable) || framework?.conventions.has(variable))
      return NAVIGATES;
    if (declaredIn || variable === 'this') {
      if (!declaredIn || !contains(node, declaredIn))
        locals.set(`${variable}.${member}`, [variable, member]);
      continue;
    }
    const specifier = module.namespaces.get(variable);
    if (member === undefined) shared.add(module.scope.lookup(variable));
    else if (specifier) shared.add(module.imported(specifier, member));
    else shared.add(fieldOfService(module, variable, member) ?? module.scope.lookup(variable));
  }
  return {
    navigation: false,
    shared: [...shared].filter((lazy) => lazy !== undefined),
    locals: [...locals.values()],
  };
}

/**
 * `Parser.parse` does not depend on the rest of `Parser = { parse, navigateTo }`. Otherwise one
 * such function makes a logger that imports the store relevant, and with it the whole app.
 */
function fieldOfService(module: Module, variable: string, member: string): Lazy | undefined {
  const code = module.definitionOf(variable)?.code;
  const node = code && unwrap(code.node);
  const isPlain =
    node?.type === 'ObjectExpression' &&
    node.properties.every(({ type }) => type !== 'SpreadElement');
  const whole = isPlain ? module.scope.lookup(variable) : undefined;
  return whole && fieldOf(whole.get(), member);
}

function isNavigationName(name: string): boolean {
  return UNAMBIGUOUS_METHODS.has(name) || NAVIGATION_NAME.test(name);
}
