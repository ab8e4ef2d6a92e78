import { render } from 'ink-testing-library';
import { join } from 'node:path';
import { setImmediate as turn } from 'node:timers/promises';
import { onTestFinished } from 'vitest';
import { Shell } from '../../src/tui/components/shell.js';
import { openPlay } from '../../src/tui/play/program.js';
import { PlayScreen } from '../../src/tui/play/screen.js';
import { tempFolder } from '../support/cli.js';

export const KEY = {
  up: '\x1b[A',
  down: '\x1b[B',
  right: '\x1b[C',
  left: '\x1b[D',
  home: '\x1b[H',
  end: '\x1b[F',
  enter: '\r',
  escape: '\x1b',
  tab: '\t',
  backspace: '\x7f',
  clearLine: '\x15',
};

/** Mounts a program in Ink. `press` sends what a terminal would, and gives the screen after it. */
export async function mount(program, component, columns = 80, rows = 24) {
  let working = 0;
  const watched = {
    view: () => program.view(),
    press(...given) {
      working++;
      return program.press(...given).finally(() => working--);
    },
  };
  const ink = render(<Shell program={watched} component={component} />);
  onTestFinished(ink.unmount);

  async function settle() {
    // Ink holds an escape for a turn, and React takes more to render and to run effects.
    for (let quiet = 0; quiet < 6; quiet = working > 0 ? 0 : quiet + 1) await turn();
    return ink.lastFrame();
  }
  function resize(width, height) {
    Object.defineProperty(ink.stdout, 'columns', { value: width, configurable: true });
    ink.stdout.rows = height;
    ink.stdout.emit('resize');
    return settle();
  }
  async function press(...inputs) {
    for (const input of inputs) {
      ink.stdin.write(input);
      await settle();
    }
    return ink.lastFrame();
  }
  await settle();
  await resize(columns, rows);
  return { press, resize, screen: ink.lastFrame, view: watched.view };
}

export async function play(options, columns, rows) {
  return mount(await openPlay(options), PlayScreen, columns, rows);
}

export const STACK = 'type: stack\nscreens: [Home, List, Item]\n';

/** Plays a file with this text, from a folder of its own. */
export async function playText(text, options = {}, ...size) {
  const folder = tempFolder({ 'app.yaml': text });
  const shown = await play({ file: join(folder, 'app.yaml'), ...options }, ...size);
  const run = (...steps) => shown.press(...steps.map((step) => `:${step}\r`));
  const shape = () => {
    const { replays, state } = shown.view();
    return replays[0].playedSteps[state.history.at].frame.shape;
  };
  return { ...shown, folder, run, shape };
}
