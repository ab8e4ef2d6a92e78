import { compileFunction } from 'node:vm';

export type ModuleExports = Record<string, unknown>;

export interface ModuleScope {
  /** Answers the code's `require` calls. */
  readonly require: (specifier: string) => unknown;
  /** Shadows globals of these names, which is how virtual time reaches published code. */
  readonly globals?: Readonly<Record<string, unknown>>;
}

/** Compiles a CommonJS bundle. Each call of the result runs it afresh, outside Node's cache. */
export function compileModule(
  code: string,
  filename: string,
  { require, globals = {} }: ModuleScope,
): () => ModuleExports {
  const names = ['module', 'exports', 'require', ...Object.keys(globals)];
  const run = compileFunction(code, names, { filename });
  return () => {
    const module = { exports: {} };
    run(module, module.exports, require, ...Object.values(globals));
    return module.exports;
  };
}

export function evaluateModule(code: string, filename: string, scope: ModuleScope): ModuleExports {
  return compileModule(code, filename, scope)();
}
