import { basename, extname } from 'node:path';
import { saveReproduction } from '../../scenario/save.js';
import type { Finding } from './confirm.js';

export interface SavedFinding extends Finding {
  /** Absent if it was not saved. */
  readonly file?: string;
}

export function saveFinding(finding: Finding, folder: string, appFile: string): SavedFinding {
  const words = [basename(appFile, extname(appFile)), finding.invariant].map(slug);
  const stem = words.filter(Boolean).join('-');
  const comment = finding.message.replace(/[\p{C}\u2028\u2029]+/gu, ' ');
  return {
    ...finding,
    file: saveReproduction(finding.scenario, { folder, appFile, stem, comment }),
  };
}

function slug(text: string): string {
  const words = text.toLowerCase().match(/[a-z\d]+/g) ?? [];
  return words.join('-').slice(0, 50);
}
