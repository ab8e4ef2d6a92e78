import { licenceNotices } from '../src/engines/releases/notices.js';
import { createJsonSchema } from '../src/scenario/json-schema.js';
import { packagePath } from '../src/system/package-root.js';
import { writeFileAtomically } from '../src/system/write-file.js';
import { buildApi } from './build-api.js';
import { buildCli } from './build-cli.js';
import { buildEngines } from './build-engines.js';
import { buildHtml } from './build-html.js';
import { buildReact } from './build-react.js';

const builds = [buildEngines, buildReact, buildCli, buildHtml, buildApi];
const inputs = await Promise.all(builds.map((build) => build()));

const write = (file: string, text: string) =>
  writeFileAtomically(packagePath('dist', file), `${text}\n`);
write('navsim.schema.json', JSON.stringify(createJsonSchema(), null, 2));
write('THIRD-PARTY-NOTICES.txt', licenceNotices(inputs.flat()));
