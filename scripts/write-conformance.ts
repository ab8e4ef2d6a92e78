import { prepareMatrix } from '../src/conform/versions.js';
import { openEngine } from '../src/engines/index.js';
import { MAJORS, SDK_ENGINES } from '../src/model/engine-id.js';
import { renderMarkdown } from '../src/report/conform/markdown.js';
import { packagePath } from '../src/system/package-root.js';
import { writeFileAtomically } from '../src/system/write-file.js';

const FILES = { 'conformance.md': MAJORS, 'conformance-expo.md': SDK_ENGINES };

for (const [file, ids] of Object.entries(FILES)) {
  const runMatrix = await prepareMatrix(await Promise.all(ids.map((id) => openEngine(id))));
  writeFileAtomically(packagePath('reports', file), renderMarkdown(runMatrix()));
}
