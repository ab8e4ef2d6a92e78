import { join } from 'node:path';
import type { Command } from 'commander';
import { readManifest } from '../../engines/releases/installed.js';
import { BUNDLED_SDK, EXPO_ROUTER, sdkEngineId, sdkOf } from '../../model/expo-release.js';
import { InputError } from '../../model/problem.js';
import { shellWord } from '../../model/words.js';
import { printable } from '../../report/printable.js';
import { starterScenario } from '../../scenario/starter.js';
import { entryAt, writeFileAtomically } from '../../system/write-file.js';

const DEFAULT_FILE = 'navsim.yaml';

export function define(command: Command): void {
  command
    .description('Write a small working scenario to start from. It never overwrites a file.')
    .argument('[file]', 'a .yaml file, or a folder to put it in', DEFAULT_FILE)
    .option('--expo', 'for Expo Router (default: if package.json here depends on it)')
    .option('--no-expo', 'for React Navigation')
    .addHelpText('after', '\nExample:\n  navsim init scenarios/sign-out.yaml')
    .action((path: string, { expo }: { expo?: boolean }) => {
      const file = chooseFile(path);
      const declared = readManifest(process.cwd())?.dependencies?.[EXPO_ROUTER];
      const isExpo = expo ?? declared !== undefined;
      const engine = isExpo ? sdkEngineId(sdkOf(String(declared)) ?? BUNDLED_SDK) : undefined;
      writeFileAtomically(file, starterScenario(file, engine));
      process.stdout.write(`Wrote ${printable(file)}. Try:\n\n${nextSteps(file, isExpo)}`);
    });
}

function chooseFile(path: string): string {
  const isFolder = /[\\/]$/.test(path) || entryAt(path)?.isDirectory();
  const file = isFolder ? join(path, DEFAULT_FILE) : path;
  if (entryAt(file)) {
    throw new InputError({
      message: `${file} already exists, and was left as it is.`,
      suggestion: 'Name another file, as in: navsim init other.yaml',
    });
  }
  if (/\.ya?ml$/i.test(file)) return file;
  throw new InputError({
    message: `The scenario is YAML, so "${file}" must end in .yaml or .yml.`,
    suggestion: `Try: navsim init ${shellWord(`${file.replace(/\.\w+$/, '') || 'navsim'}.yaml`)}`,
  });
}

function nextSteps(file: string, isExpo: boolean): string {
  const steps = [
    ['run', '', 'replay it'],
    ['run', ` --engine ${isExpo ? 'expo' : '5,6,7,8'}`, 'on several versions'],
    ['fuzz', '', 'look for taps that break its rule'],
    ['play', '', 'drive the app by hand'],
  ];
  const lines = steps.map(([name, flags]) => `navsim ${name} ${shellWord(file)}${flags}`);
  const width = Math.max(...lines.map(({ length }) => length));
  return lines
    .map((line, index) => `  ${printable(line.padEnd(width))}  # ${steps[index]?.[2]}\n`)
    .join('');
}
