import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { OUTCOMES } from '../../src/model/action.js';
import { ALL_VERBS } from '../../src/model/verbs.js';
import { EXPECTATION } from '../../src/scenario/definition.js';
import { packagePath } from '../../src/system/package-root.js';
import { tempFolder } from '../support/cli.js';

const listing = (type, names) =>
  `({ ${names.map((name) => `${name}: 1`).join(', ')} }) satisfies Record<${type}, 1>;`;

test('the built types stand alone, and name what the format has', () => {
  const source = `
    import { loadApp, type Expectation, type Outcome, type Step } from 'navsim';
    ${listing('keyof Exclude<Step, string>', [...ALL_VERBS, 'from', 'times', 'expect'])}
    ${listing('keyof Expectation', Object.keys(EXPECTATION.shape))}
    ${listing('Outcome', OUTCOMES)}
    loadApp('app.yaml').then((app) => app.start().step({ navigat: 'Home' }));`;
  const file = join(tempFolder({ 'use.ts': source }), 'use.ts');
  const program = ts.createProgram([file], {
    strict: true,
    types: [],
    lib: ['lib.es2020.d.ts'],
    target: ts.ScriptTarget.ES2020,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    paths: { navsim: [packagePath('dist', 'api', 'index.d.ts')] },
  });
  const errors = ts
    .getPreEmitDiagnostics(program)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '));
  expect(errors).toEqual([expect.stringContaining("'navigat' does not exist")]);
});
