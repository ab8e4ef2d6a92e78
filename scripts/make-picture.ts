// Makes docs/play.svg from what the built `navsim play` shows on a pseudo-terminal.
import type { IBufferCell } from '@xterm/headless';
import { packagePath } from '../src/system/package-root.js';
import { writeFileAtomically } from '../src/system/write-file.js';
import { openTerminal } from './pseudo-terminal.js';

const [COLUMNS, ROWS] = [100, 28];
const CELL = { width: 9, height: 19 };
const MARGIN = 14;
const PALETTE = ['#484f58', '#ff7b72', '#7ee787', '#e3b341', '#79c0ff', '#d2a8ff', '#56d4dd'];
const [PAPER, INK, FAINT, RULE] = ['#0d1117', '#e6edf3', '#8b949e', '#586069'];

/** Signs in, puts a lamp in the cart and checks out, which bubbles through four navigators. */
const STORY: readonly (readonly [keys: string, shown: RegExp])[] = [
  ['', /opened on SignIn/],
  ['\r', /1 tap: Sign in/],
  ['\r', /2 tap: Lamp/],
  ['\x1b[B\r', /3 tap: Add to cart/],
  ['\x1b[B\r', /4 tap: Check out/],
];

/** Box signs are drawn as paths from the middle of a cell, since fonts leave gaps between them. */
const [X, Y] = [CELL.width / 2, CELL.height / 2];
const [ACROSS, DOWN] = [`m${-X} 0h${2 * X}`, `m0 ${-Y}v${2 * Y}`];
const SINGLE: Readonly<Record<string, string>> = {
  '─': ACROSS,
  '│': DOWN,
  '├': `${DOWN}m0 ${-Y}h${X}`,
  '┤': `${DOWN}m0 ${-Y}h${-X}`,
  '└': `m0 ${-Y}v${Y}h${X}`,
  '╭': `m0 ${Y}v${X - Y}q0 ${-X} ${X} ${-X}`,
  '╮': `m0 ${Y}v${X - Y}q0 ${-X} ${-X} ${-X}`,
  '╰': `m0 ${-Y}v${Y - X}q0 ${X} ${X} ${X}`,
  '╯': `m0 ${-Y}v${Y - X}q0 ${X} ${-X} ${X}`,
};
const DOUBLE: Readonly<Record<string, string>> = {
  '═': ACROSS,
  '║': DOWN,
  '╔': `m0 ${Y}v${-Y}h${X}`,
  '╗': `m0 ${Y}v${-Y}h${-X}`,
};

interface Run {
  readonly y: number;
  readonly style: string;
  readonly xs: number[];
  text: string;
}

function styleOf(cell: IBufferCell): string {
  const colour = cell.isFgPalette() ? PALETTE[cell.getFgColor()] : undefined;
  return `fill="${colour ?? (cell.isDim() ? FAINT : INK)}"${cell.isBold() ? ' font-weight="bold"' : ''}`;
}

const terminal = openTerminal(process.execPath, [packagePath('bin', 'navsim.js'), 'play'], {
  columns: COLUMNS,
  rows: ROWS,
});
for (const [keys, shown] of STORY) {
  terminal.child.write(keys);
  await terminal.waitFor(shown);
}

const runs: Run[] = [];
const paths = { single: '', double: '' };
for (let row = 0; row < ROWS; row++) {
  for (let column = 0; column < COLUMNS; column++) {
    const cell = terminal.emulator.buffer.active.getLine(row)?.getCell(column);
    const sign = cell?.getChars().trim();
    if (!cell || !sign) continue;
    const [x, y] = [MARGIN + column * CELL.width + X, MARGIN + row * CELL.height + Y];
    const last = runs.at(-1);
    if (SINGLE[sign]) paths.single += `M${x} ${y}${SINGLE[sign]}`;
    else if (DOUBLE[sign]) paths.double += `M${x} ${y}${DOUBLE[sign]}`;
    else if (last?.y === y && last.style === styleOf(cell)) {
      last.text += sign;
      last.xs.push(x);
    } else runs.push({ y, style: styleOf(cell), xs: [x], text: sign });
  }
}
terminal.child.write('q');

const escaped = (text: string) => text.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
const [width, height] = [COLUMNS * CELL.width + 2 * MARGIN, ROWS * CELL.height + 2 * MARGIN];
const svg = [
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">`,
  '<title>navsim play: a tap bubbles through four navigators and opens a modal</title>',
  `<rect width="${width}" height="${height}" rx="10" fill="${PAPER}"/>`,
  `<path fill="none" stroke="${RULE}" d="${paths.single}"/>`,
  `<path fill="none" stroke="${RULE}" stroke-width="4" d="${paths.double}"/>`,
  `<path fill="none" stroke="${PAPER}" stroke-width="2" stroke-linecap="square" d="${paths.double}"/>`,
  `<g font-family="Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="15" text-anchor="middle">`,
  ...runs.map(
    ({ xs, y, style, text }) =>
      `<text x="${xs.join(' ')}" y="${y + 5}" ${style}>${escaped(text)}</text>`,
  ),
  '</g>',
  '</svg>\n',
];
writeFileAtomically(packagePath('docs', 'play.svg'), svg.join('\n'));
