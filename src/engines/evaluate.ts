import { compileFunction } from 'node:vm';

export type ModuleExports = Record<string, unknown>;

export interface Surroundings {
  /** Answers the code's `require` calls. */
  readonly require: (specifier: string) => unknown;
  /** Shadows globals of these names, which is how virtual time reaches published code. */
  readonly globals?: Readonly<Record<string, unknown>>;
}

/** Runs a CommonJS bundle afresh, outside Node's module cache. */
export function evaluateModule(
  code: string,
  filename: string,
  { require, globals = {} }: Surroundings,
): ModuleExports {
  const module = { exports: {} };
  const names = ['module', 'exports', 'require', ...Object.keys(globals)];
  const run = compileFunction(code, names, { filename });
  run(module, module.exports, require, ...Object.values(globals));
  return module.exports;
}
