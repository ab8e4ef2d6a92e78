import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const BASE = ['scenario', 'engines', 'checks'];
const WORK = ['run', 'moves', 'search', 'compare', 'conform', 'import', 'lint', 'fix'];

/** What each folder of src/ may import, besides itself and model/. */
const MAY_IMPORT = {
  model: [],
  system: [],
  scenario: ['system'],
  engines: ['system'],
  checks: [],
  run: ['system', ...BASE],
  moves: [],
  search: ['system', ...BASE, 'run', 'moves'],
  compare: ['system', ...BASE, 'run', 'moves', 'search'],
  conform: ['system', ...BASE, 'run', 'moves', 'search'],
  import: ['system', 'scenario'],
  lint: ['system', ...BASE, 'run', 'moves', 'search', 'import'],
  fix: ['system', 'moves', 'search', 'compare', 'import'],
  report: ['system', ...BASE, ...WORK],
  tui: ['system', ...BASE, ...WORK, 'report'],
  api: ['system', ...BASE, ...WORK, 'report'],
  cli: ['system', ...BASE, ...WORK, 'report', 'tui'],
};

const importDirection = Object.entries(MAY_IMPORT).map(([folder, allowed]) => {
  const forbidden = Object.keys(MAY_IMPORT).filter(
    (other) => other !== folder && other !== 'model' && !allowed.includes(other),
  );
  const pattern = {
    regex: `^(\\.\\./)+(${forbidden.join('|')})/`,
    message: `src/${folder} may import only: ${['model', ...allowed].join(', ')}.`,
  };
  return {
    files: [`src/${folder}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns: [pattern] }] },
  };
});

const noImportCycles = {
  files: ['src/**'],
  plugins: { 'import-x': importX },
  settings: {
    'import-x/extensions': ['.ts', '.tsx'],
    'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts', '.tsx'] } })],
  },
  rules: { 'import-x/no-cycle': ['error', { ignoreExternal: true }] },
};

export default defineConfig(
  // The apps under fixtures/import and check are input for the parser, in Flow and with missing packages.
  { ignores: ['dist', 'reports', 'fixtures/import', 'fixtures/check'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  { files: ['src/**'], rules: { 'no-console': 'error' } },
  importDirection,
  noImportCycles,
);
