import type { Flowchart } from '../../search/explore/discoveries.js';

/** A flowchart of the screens and of what leads from one to the next. */
export function renderMermaid({ screens, arrows }: Flowchart): string {
  const nodes = screens.map((name, at) =>
    at === 0 ? `s0([${quoted(name)}])` : `s${at}[${quoted(name)}]`,
  );
  const links = arrows.map(({ from, to, label }) => `s${from} -->|${quoted(label)}| s${to}`);
  return `flowchart LR\n${[...nodes, ...links].map((line) => `  ${line}\n`).join('')}`;
}

/** Mermaid reads markup inside quotes too, unless it is written as character codes. */
function quoted(text: string): string {
  return `"${text.replace(/["#&<>`%$\\|\p{C}]/gu, (sign) => `#${sign.codePointAt(0)};`) || ' '}"`;
}
