import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../../src/system/package-root.js';
import { blocksOf } from '../docs/page.js';
import { tempFolder } from '../support/cli.js';

const blocks = blocksOf(readFileSync(packagePath('docs', 'api.md'), 'utf8'));
const textOf = (name) => blocks.find(({ file }) => file === name).text;

const built = createRequire(import.meta.url)(packagePath());
const loadApp = (file, options) =>
  built.loadApp(join(tempFolder({ [file]: textOf(file) }), file), options);

// The page's own tests, on the built package.
const body = textOf('navigation.test.js').replace("import { loadApp } from 'navsim';", '');
new Function('test', 'expect', 'loadApp', body)(test, expect, loadApp);
