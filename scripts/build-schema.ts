import { createJsonSchema } from '../src/scenario/json-schema.js';
import { packagePath } from '../src/system/package-root.js';
import { writeFileAtomically } from '../src/system/write-file.js';

const text = JSON.stringify(createJsonSchema(), null, 2);
writeFileAtomically(packagePath('dist', 'navsim.schema.json'), `${text}\n`);
