import { join } from 'node:path';
import type { Command } from 'commander';
import { InputError } from '../../model/problem.js';
import { shellWord } from '../../model/words.js';
import { printable } from '../../report/printable.js';
import { starterScenario } from '../../scenario/starter.js';
import { entryAt, writeFileAtomically } from '../../system/write-file.js';

const DEFAULT_FILE = 'navsim.yaml';

const NEXT_STEPS = [
  ['run', '', 'replay it'],
  ['run', ' --engine 5,6,7,8', 'on several versions'],
  ['fuzz', '', 'look for taps that break its rule'],
  ['play', '', 'drive the app by hand'],
] as const;

export function define(command: Command): void {
  command
    .description('Write a small working scenario to start from. It never overwrites a file.')
    .argument('[file]', 'a .yaml file, or a folder to put it in', DEFAULT_FILE)
    .addHelpText('after', '\nExample:\n  navsim init scenarios/sign-out.yaml')
    .action((path: string) => {
      const file = chooseFile(path);
      writeFileAtomically(file, starterScenario(file));
      process.stdout.write(`Wrote ${printable(file)}. Try:\n\n${nextSteps(file)}`);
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

function nextSteps(file: string): string {
  const lines = NEXT_STEPS.map(([name, flags]) => `navsim ${name} ${shellWord(file)}${flags}`);
  const width = Math.max(...lines.map(({ length }) => length));
  return lines
    .map((line, index) => `  ${printable(line.padEnd(width))}  # ${NEXT_STEPS[index]?.[2]}\n`)
    .join('');
}
