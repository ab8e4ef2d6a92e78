import { createHash } from 'node:crypto';
import { basename, extname, join, resolve } from 'node:path';
import { printScenario } from '../../scenario/index.js';
import { writeFileAtomically } from '../../system/write-file.js';
import type { Finding } from './confirm.js';

export interface SavedFinding extends Finding {
  /** Absent if it was not saved. */
  readonly file?: string;
}

/**
 * Saves a finding as a scenario that refers to the app's file, so that it passes once the app is
 * mended. The name depends on the text, so that a search never overwrites another's finding.
 */
export function saveFinding(finding: Finding, folder: string, appFile: string): SavedFinding {
  const place = { folder: resolve(folder), appFile: resolve(appFile) };
  const text = printScenario(finding.scenario, place);
  const digest = createHash('sha1').update(text).digest('hex').slice(0, 6);
  const words = [basename(appFile, extname(appFile)), finding.invariant].map(slug);
  const file = join(folder, `${[...words, digest].filter(Boolean).join('-')}.yaml`);
  const comment = finding.message.replace(/[\p{C}\u2028\u2029]+/gu, ' ');
  writeFileAtomically(file, `# ${comment}\n${text}`);
  return { ...finding, file };
}

function slug(text: string): string {
  const words = text.toLowerCase().match(/[a-z\d]+/g) ?? [];
  return words.join('-').slice(0, 50);
}
