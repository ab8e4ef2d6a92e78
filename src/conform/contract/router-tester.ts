import { isDeepStrictEqual } from 'node:util';
import { HANG } from '../../engines/time-limit.js';
import { attempt } from '../../model/attempt.js';
import { copyJson, isObject, type Params } from '../../model/json.js';
import { messageOf } from '../../model/problem.js';
import { toPlain } from '../../model/params.js';
import type { Clause, Findings } from './clauses.js';
import { withStableKeys } from '../../run/keys.js';

/** One call of a router's method, and its answer. */
export interface MethodCall {
  readonly method: string;
  /** The arguments in order, by name. */
  readonly given: Params;
  readonly answer: unknown;
}

type Methods = Record<string, (...args: unknown[]) => unknown>;

/** Puts questions to one router, checks each for purity, and keeps the first counter-examples. */
export class RouterTester {
  /** These are not asked again, since each hang has to be waited out. */
  private readonly hanging = new Set<string>();

  private constructor(
    readonly router: Params,
    private readonly create: () => unknown,
    private readonly config: Params,
    private readonly findings: Findings,
  ) {}

  /** Undefined if what `create` makes is no router. */
  static of(create: () => unknown, config: Params, methods: readonly string[], findings: Findings) {
    const note = (problem: string | false) => {
      const example = problem
        ? { problem, method: 'The default export', values: { config } }
        : undefined;
      findings.set('is-a-router', findings.get('is-a-router') ?? example);
    };
    try {
      const router = Object(create()) as Params;
      const lacking = methods.filter((name) => typeof router[name] !== 'function');
      note(lacking.length > 0 && `What it returns lacks ${lacking.join(', ')}.`);
      return lacking.includes('getStateForAction')
        ? undefined
        : new RouterTester(router, create, config, findings);
    } catch (error) {
      note(`It threw: ${messageOf(error)}`);
      return undefined;
    }
  }

  /** Undefined if the method threw, or is missing. */
  ask(method: string, given: Params): MethodCall | undefined {
    if (typeof this.router[method] !== 'function' || this.hanging.has(method)) return undefined;
    const invoke = (router: unknown, args = copyJson(given)) =>
      (router as Methods)[method]?.(...Object.values(args));
    try {
      const copy = copyJson(given);
      const call = { method, given, answer: invoke(this.router, copy) };
      const changed = Object.keys(given).find((name) => !sameData(given[name], copy[name]));
      const edit = changed && `It changed the ${changed} that it was given.`;
      this.judge('no-mutation', call, edit, { [`${changed} afterwards`]: copy[changed ?? ''] });
      // A router that remembers the last call shows on a repeat, and one that counts on a new router.
      for (const again of [invoke(this.router), invoke(this.create())]) {
        const same =
          sameData(call.answer, again) ||
          sameData(withStableKeys([given, call.answer]), withStableKeys([given, again]));
        this.judge('same-answer', call, !same && 'Asked again, it gave another answer.', {
          'second answer': again,
        });
      }
      this.judge('never-throws', call, undefined);
      return call;
    } catch (error) {
      const hung = messageOf(error) === HANG;
      if (hung) this.hanging.add(method);
      const problem = hung ? HANG : `It threw: ${messageOf(error)}`;
      this.judge('never-throws', { method, given, answer: undefined }, problem);
      return undefined;
    }
  }

  /** Notes that a clause was tried, and returns whether it held. */
  judge(clause: Clause, call: MethodCall, problem: string | false | undefined, more?: Params) {
    if (!problem || this.findings.get(clause)) {
      this.findings.set(clause, this.findings.get(clause));
      return !problem;
    }
    const { method, given, answer } = call;
    const values = withStableKeys({ config: this.config, ...given, answer, ...more }) as Params;
    this.findings.set(clause, { problem, method, values });
    return false;
  }

  judgeJson(call: MethodCall): boolean {
    const lost = pathOfNonJson(call.answer, toPlain(call.answer), 'answer');
    return this.judge('survives-json', call, lost && `JSON cannot hold ${lost}.`);
  }
}

export function sameData(a: unknown, b: unknown): boolean {
  const hasSameText = () => JSON.stringify(a) === JSON.stringify(b);
  return a === b || attempt(hasSameText) || isDeepStrictEqual(toPlain(a), toPlain(b));
}

function pathOfNonJson(value: unknown, plain: unknown, path: string): string | undefined {
  if (!isObject(plain) && !Array.isArray(plain)) {
    return value === undefined || value === plain ? undefined : path;
  }
  for (const [field, inner] of Object.entries(plain)) {
    const found = pathOfNonJson(Object(value)[field], inner, `${path}.${field}`);
    if (found) return found;
  }
  return undefined;
}
