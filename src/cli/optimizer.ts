import { setFlagsFromString } from 'node:v8';

/**
 * A step of a search passes through some 300 small functions, and Node 20 spends up to a third of a
 * short search's CPU time on compiling them into one another. A long search earns that back. Later
 * versions of Node compile in other stages, and may not know these flags.
 */
export function optimizeForShortSearch(): void {
  if (!process.versions.node.startsWith('20.')) return;
  setFlagsFromString('--no-turbo-inline-array-builtins');
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=400');
}
