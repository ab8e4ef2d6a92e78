import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { cpus } from 'node:os';
import { join, resolve } from 'node:path';
import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { Command } from 'commander';
import { build } from 'esbuild';
import { parseSeconds } from '../src/cli/options.js';
import { allButtons } from '../src/model/app.js';
import { loadApp } from '../src/scenario/index.js';
import { packagePath } from '../src/system/package-root.js';
import { writeFileAtomically } from '../src/system/write-file.js';
import { appText, USUAL_SCREENS } from './app.js';
import { expoAppText, USUAL_FILES } from './expo/app.js';
import { SEED, type Sample } from './sample.js';
import { sourceApp } from './source-app.js';

interface Usage {
  readonly cpuSeconds: number;
  readonly peakMegabytes: number;
  /** Resident memory, once a second. */
  readonly megabytes: readonly number[];
}

interface SearchReport {
  readonly summary: Readonly<
    Record<'actions' | 'transitions' | 'states' | 'seconds' | 'judged', number>
  >;
  readonly findings: readonly { readonly invariant: string; readonly steps: readonly unknown[] }[];
}

const FOLDER = packagePath('reports', 'bench');
const BIN = packagePath('bin', 'navsim.js');
const HOOK = pathToFileURL(packagePath('bench', 'usage.js')).href;
const PARTS = {
  rates,
  releases,
  expo,
  workers,
  screens,
  explore,
  faults,
  start,
  steps,
  diff,
  import: imports,
  check,
  memory,
};

const program = new Command('npm run bench --')
  .argument('[parts...]', `${Object.keys(PARTS).join(', ')} or all`, ['rates'])
  .option('--time <duration>', 'for each rate', parseSeconds, 10)
  .option('--memory-time <duration>', 'for the memory part', parseSeconds, 300)
  .option('--app <folder>', 'for the import and check parts, in place of a generated app')
  .parse();
const options = program.opts<{ time: number; memoryTime: number; app?: string }>();
const asked = program.processedArgs[0] as string[];
const unknown = asked.find((name) => name !== 'all' && !(name in PARTS));
if (unknown) program.error(`There is no part "${unknown}". Add --help to see them.`);

const whole = (value: number) => Math.round(value).toLocaleString('en');
const rate = ({ count, seconds }: Sample) => count / seconds;
const cpuRate = ({ count, cpuSeconds }: Sample) => count / cpuSeconds;

function row(label: string, ...cells: string[]): void {
  console.log(label.padEnd(44) + cells.map((cell) => cell.padStart(14)).join(''));
}

function heading(label: string, ...cells: string[]): void {
  console.log();
  row(label, ...cells);
}

function appFile(screenCount = USUAL_SCREENS, withButtons = false): string {
  const file = join(FOLDER, `app-${screenCount}${withButtons ? '-buttons' : ''}.json`);
  writeFileAtomically(file, appText(screenCount, withButtons));
  return file;
}

/** Gives standard output, and what was written to file descriptor 3. */
async function node(args: readonly string[]): Promise<string[]> {
  const child = spawn(process.execPath, args, {
    cwd: FOLDER,
    stdio: ['ignore', 'pipe', 'inherit', 'pipe'],
  });
  const outputs = Promise.all([1, 3].map((at) => text(child.stdio[at] as Readable)));
  const [status] = (await once(child, 'close')) as [number];
  if (status !== 0 && status !== 1) throw new Error(`node ${args.join(' ')} ended with ${status}.`);
  return outputs;
}

/** Runs the built command. */
async function navsim(...args: string[]): Promise<SearchReport & Usage> {
  const [report, usage] = await node(['--import', HOOK, BIN, ...args, '--reporter', 'json']);
  return { ...JSON.parse(report ?? ''), ...JSON.parse(usage ?? '') } as SearchReport & Usage;
}

async function fuzz(file: string, seconds: number, ...flags: string[]): Promise<Sample & Usage> {
  const result = await navsim('fuzz', file, '--seed', `${SEED}`, '--time', `${seconds}`, ...flags);
  if (result.findings.length > 0) throw new Error(`Fuzzing ${file} found a fault.`);
  return { ...result, count: result.summary.actions, seconds: result.summary.seconds };
}

/** Bundled as the command is: tsx would add its own cost to every function. */
async function measurer(script: string): Promise<(...args: string[]) => Promise<Sample>> {
  await build({
    entryPoints: [packagePath('bench', `${script}.ts`)],
    outdir: FOLDER,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
  });
  return async (...args) => {
    const [sample] = await node([join(FOLDER, `${script}.js`), ...args]);
    return JSON.parse(sample ?? '') as Sample;
  };
}

/** Prints a heading and the baseline, and gives a function that prints a row against it. */
function compareWith(title: string, label: string, baseline: Sample) {
  const show = (name: string, sample: Sample) =>
    row(
      name,
      ...[rate, cpuRate].flatMap((of) => [
        whole(of(sample)),
        (of(sample) / of(baseline)).toFixed(1),
      ]),
    );
  heading(title, 'a second', '× baseline', 'a CPU second', '× baseline');
  show(label, baseline);
  return show;
}

async function rates(): Promise<void> {
  const file = appFile();
  const run = await measurer('measure');
  const measure = (name: string) => run(name, file, `${options.time}`);
  const show = compareWith(
    'Actions',
    'core 7, react-test-renderer and act',
    await measure('baseline'),
  );
  show('real engine', await measure('real'));
  show('simulator', await measure('simulator'));
  show('navsim fuzz, all checks on', await fuzz(file, options.time));
  show('bare StackRouter', await measure('router'));
}

async function expo(): Promise<void> {
  const file = join(FOLDER, 'expo-app.json');
  writeFileAtomically(file, expoAppText(USUAL_FILES));
  const run = await measurer('measure');
  const measure = (name: string) => run(name, file, `${options.time}`);
  const show = compareWith(
    'Expo SDK 59',
    'real views, react-test-renderer',
    await measure('baseline'),
  );
  show('real engine', await measure('real'));
  show('navsim fuzz, all checks on', await fuzz(file, options.time));
}

/** Fetches 7.22.0. The project's core is the one that is bundled as 7. */
async function releases(): Promise<void> {
  const scope = join(FOLDER, 'node_modules', '@react-navigation');
  rmSync(scope, { recursive: true, force: true });
  mkdirSync(scope, { recursive: true });
  symlinkSync(packagePath('node_modules', 'core-7'), join(scope, 'core'), 'junction');
  heading('navsim fuzz --engine', 'actions/s', '× bundled', 'a CPU second', '× bundled');
  let bundled: Sample | undefined;
  for (const id of ['7', '7.22.0', 'project']) {
    // The release and its probe are cached by the first search.
    await fuzz(appFile(), 0.1, '--engine', id);
    const sample = await fuzz(appFile(), options.time, '--engine', id);
    const first = (bundled ??= sample);
    row(
      id,
      ...[rate, cpuRate].flatMap((of) => [whole(of(sample)), (of(sample) / of(first)).toFixed(2)]),
    );
  }
}

async function workers(): Promise<void> {
  heading('navsim fuzz', 'actions/s', '× one', 'a CPU second', 'peak MB');
  const on = (count: number) => fuzz(appFile(), 3 * options.time, '--workers', `${count}`);
  const one = await on(1);
  const show = (label: string, samples: readonly (Sample & Usage)[]) => {
    const total = samples.reduce((sum, sample) => sum + rate(sample), 0);
    const megabytes = samples.reduce((sum, sample) => sum + sample.peakMegabytes, 0);
    const byCpu = samples.reduce((sum, sample) => sum + cpuRate(sample), 0) / samples.length;
    row(label, whole(total), (total / rate(one)).toFixed(2), whole(byCpu), whole(megabytes));
  };
  show('one worker', [one]);
  show('two workers', [await on(2)]);
  show("two processes (the machine's limit)", await Promise.all([on(1), on(1)]));
}

async function screens(): Promise<void> {
  heading('CPU µs an action in navsim fuzz', '50 screens', '500 screens', 'growth');
  for (const withButtons of [false, true]) {
    const cost = async (count: number) =>
      1e6 / cpuRate(await fuzz(appFile(count, withButtons), options.time));
    const [small, large] = [await cost(50), await cost(500)];
    const cells = [small, large, large / small].map((value) => value.toFixed(2));
    row(withButtons ? 'as a person' : 'with every call', ...cells);
  }
}

async function explore(): Promise<void> {
  heading('navsim explore', 'transitions', 'states', 'seconds', 'CPU seconds', 'peak MB');
  for (const withButtons of [false, true]) {
    const file = appFile(USUAL_SCREENS, withButtons);
    const { summary, cpuSeconds, peakMegabytes } = await navsim(
      'explore',
      file,
      '--transitions',
      '1000000',
    );
    row(
      withButtons ? 'as a person' : 'with every call',
      ...[summary.transitions, summary.states].map(whole),
      ...[summary.seconds, cpuSeconds].map((seconds) => seconds.toFixed(1)),
      whole(peakMegabytes),
    );
  }
}

async function faults(): Promise<void> {
  heading('Faulty routers, the whole command', 'seconds', 'CPU seconds', 'steps');
  const folder = packagePath('fixtures', 'faulty-routers');
  for (const name of readdirSync(folder).filter((file) => file.endsWith('.yaml'))) {
    const began = performance.now();
    const { findings, cpuSeconds } = await navsim('fuzz', join(folder, name), '--seed', `${SEED}`);
    const seconds = (performance.now() - began) / 1000;
    const steps = findings.map((finding) => finding.steps.length).join(', ') || 'not found';
    row(name, seconds.toFixed(1), cpuSeconds.toFixed(1), steps);
  }
}

async function secondsOf(work: () => Promise<unknown>): Promise<number> {
  const began = performance.now();
  await work();
  return (performance.now() - began) / 1000;
}

async function start(): Promise<void> {
  const run = [BIN, 'run', packagePath('scenarios', 'auth.yaml'), '--engine', '7'];
  const times: [number[], number[]] = [[], []];
  for (let round = 0; round < 21; round++) {
    times[0].push(await secondsOf(() => node(['-e', '0'])));
    times[1].push(await secondsOf(() => node(run)));
  }
  const [bare = 0, cold = 0] = times.map((list) => 1000 * (list.sort((a, b) => a - b)[10] ?? 0));
  heading('Cold start, median ms', 'node -e 0', 'navsim run', 'ratio');
  row('scenarios/auth.yaml on 7', whole(bare), whole(cold), (cold / bare).toFixed(1));
}

async function steps(): Promise<void> {
  heading('navsim run, real engine, 256 MB heap', 'seconds', 'peak MB');
  const pair = '  - { push: Post, expect: { focused: Post } }\n  - goBack\n';
  for (const count of [10_000, 100_000]) {
    const file = join(FOLDER, `steps-${count}.yaml`);
    const app = 'app: { type: stack, screens: [Home, Post] }';
    writeFileAtomically(file, `${app}\nsteps:\n${pair.repeat(count / 2)}`);
    const began = performance.now();
    const [, usage] = await node(['--max-old-space-size=256', '--import', HOOK, BIN, 'run', file]);
    const { peakMegabytes } = JSON.parse(usage ?? '') as Usage;
    row(
      `${whole(count)} steps`,
      ((performance.now() - began) / 1000).toFixed(1),
      whole(peakMegabytes),
    );
  }
}

async function diff(): Promise<void> {
  heading('navsim diff, 6 to 7', 'buttons', 'seconds');
  const file = appFile(400, true);
  const seconds = await secondsOf(() => navsim('diff', file, '--from', '6', '--to', '7'));
  row('400 screens', whole(allButtons(loadApp(file).app).length), seconds.toFixed(1));
}

function appFolder(): string {
  const folder = resolve(options.app ?? join(FOLDER, 'source-app'));
  for (const [name, code] of options.app ? [] : Object.entries(sourceApp(100)))
    writeFileAtomically(join(folder, name), code);
  return folder;
}

async function imports(): Promise<void> {
  const folder = appFolder();
  const measure = await measurer('measure-import');
  const [parsed, imported] = [await measure('parse', folder), await measure('import', folder)];
  heading('CPU seconds', 'files', 'bare parse', 'import', 'ratio');
  const figures = [parsed.cpuSeconds, imported.cpuSeconds, imported.cpuSeconds / parsed.cpuSeconds];
  row(options.app ?? '100 screens', whole(parsed.count), ...figures.map((one) => one.toFixed(1)));
}

async function check(): Promise<void> {
  const { summary, cpuSeconds, peakMegabytes } = await navsim('check', appFolder());
  heading('navsim check', 'calls judged', 'CPU seconds', 'peak MB');
  const figures = [whole(summary.judged), cpuSeconds.toFixed(1), whole(peakMegabytes)];
  row(options.app ?? '100 screens', ...figures);
}

async function memory(): Promise<void> {
  const { megabytes, peakMegabytes, count } = await fuzz(appFile(), options.memoryTime);
  heading(`Memory over ${whole(count)} actions`, 'most MB');
  const parts = 5;
  for (let part = 0; part < parts; part++) {
    const edge = (at: number) => Math.round((at * megabytes.length) / parts);
    const most = Math.max(...megabytes.slice(edge(part), edge(part + 1)));
    row(`fifth ${part + 1} of ${options.memoryTime} s`, whole(most));
  }
  row('peak', whole(peakMegabytes));
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
appFile();
for (const [name, part] of Object.entries(PARTS)) {
  if (asked.includes('all') || asked.includes(name)) await part();
}
