import { Chalk, type ChalkInstance } from 'chalk';

/** How text should look where it is going. */
export interface Terminal {
  readonly colour: ChalkInstance;
  /** Infinity in a pipe or a file, where lines are left whole. */
  readonly width: number;
}

export const PLAIN: Terminal = { colour: new Chalk({ level: 0 }), width: Infinity };

export function terminalOf(stream: NodeJS.WriteStream, env = process.env): Terminal {
  const forced = env.FORCE_COLOR === undefined ? undefined : !/^(0|false)$/.test(env.FORCE_COLOR);
  const coloured = !env.NO_COLOR && (forced ?? (stream.isTTY && env.TERM !== 'dumb'));
  return {
    colour: new Chalk({ level: coloured ? 1 : 0 }),
    width: (stream.isTTY && stream.columns) || Infinity,
  };
}
