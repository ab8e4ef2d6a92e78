import { resolve } from 'node:path';
import { licenceNotices } from '../src/engines/releases/notices.js';
import { writeFileAtomically } from '../src/system/write-file.js';
import { buildEngines } from './build-engines.js';
import { buildReact } from './build-react.js';

const inputs = await Promise.all([buildEngines(), buildReact()]);
await import('./build-cli.js');
await import('./build-html.js');
await import('./build-schema.js');
writeFileAtomically(
  'dist/THIRD-PARTY-NOTICES.txt',
  licenceNotices(inputs.flat().map((file) => resolve(file))),
);
