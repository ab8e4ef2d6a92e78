const searchesSimulator = (command: string) =>
  `${command} uses the simulator already. Leave the flag out, or give --real for the real library.`;

/** For the flags of one command that people try on another. */
const HINTS: Readonly<Record<string, string>> = {
  'run --real': 'run uses the real library already. Leave the flag out, or give --simulate.',
  'fuzz --simulate': searchesSimulator('fuzz'),
  'explore --simulate': searchesSimulator('explore'),
  'diff --engine': 'Name the two versions with --from and --to.',
};

export function withFlagHint(error: string, command: string | undefined): string {
  const [line, flag] = /^error: unknown option '(--[\w-]+).*/.exec(error) ?? [];
  const hint = HINTS[`${command} ${flag}`];
  return hint ? `${line}\n${hint}\n` : error;
}
