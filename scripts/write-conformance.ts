import { prepareMatrix } from '../src/conform/versions.js';
import { openEngine } from '../src/engines/index.js';
import { MAJORS } from '../src/model/engine-id.js';
import { renderMarkdown } from '../src/report/conform/markdown.js';
import { packagePath } from '../src/system/package-root.js';
import { writeFileAtomically } from '../src/system/write-file.js';

const runMatrix = await prepareMatrix(await Promise.all(MAJORS.map((id) => openEngine(id))));
writeFileAtomically(packagePath('reports', 'conformance.md'), renderMarkdown(runMatrix()));
