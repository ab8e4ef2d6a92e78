import { readFileSync } from 'node:fs';
import { packagePath } from './package-root.js';

const manifest = readFileSync(packagePath('package.json'), 'utf8');

export const VERSION = (JSON.parse(manifest) as { version: string }).version;
