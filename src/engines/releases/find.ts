import { readFileSync } from 'node:fs';
import { InputError } from '../../model/problem.js';
import { packagePath } from '../../system/package-root.js';
import type { Release } from './release.js';

export async function findRelease(id: string, onProgress?: (m: string) => void): Promise<Release> {
  void onProgress;
  const folder = packagePath('dist', 'engines');
  const versions = JSON.parse(readFileSync(`${folder}/versions.json`, 'utf8'));
  if (!versions[id]) throw new InputError({ message: `There is no engine "${id}".` });
  return { major: Number(id), version: versions[id], file: `${folder}/${id}.cjs` };
}
