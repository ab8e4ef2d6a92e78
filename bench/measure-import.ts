/* Imports an app, or only parses the same files, in a process of its own. Prints a Sample as JSON. */
import { readFileSync } from 'node:fs';
import { parse, type ParserPlugin } from '@babel/parser';
import { importApp } from '../src/import/index.js';
import { openProject } from '../src/import/project/project.js';
import type { Sample } from './sample.js';

/** Keeps no tree, and does nothing else. */
function parseAll(files: readonly string[]): void {
  for (const file of files) {
    const dialect: ParserPlugin[] = /\.tsx?$/.test(file) ? ['typescript'] : ['flow'];
    const plugins: ParserPlugin[] = [...dialect, 'decorators-legacy', 'exportDefaultFrom'];
    if (!file.endsWith('.ts')) plugins.push('jsx');
    parse(readFileSync(file, 'utf8'), { sourceType: 'module', errorRecovery: true, plugins });
  }
}

const [name, folder = ''] = process.argv.slice(2);
const { files } = openProject(folder, 'ios');
const [began, cpu] = [performance.now(), process.cpuUsage()];
if (name === 'parse') parseAll(files);
else importApp(folder);
const { user, system } = process.cpuUsage(cpu);
const seconds = (performance.now() - began) / 1000;
const sample: Sample = { count: files.length, seconds, cpuSeconds: (user + system) / 1e6 };
console.log(JSON.stringify(sample));
