/** @jsxImportSource preact */
import { options, render } from 'preact';
import { printable, printableLines } from '../../printable.js';
import { App } from './app.js';
import { readPage } from './data.js';

// Control characters are spelt out here, once, for every text that the page draws.
options.vnode = ({ type, props }) => {
  if (typeof type !== 'string') return;
  const spell = type === 'pre' ? printableLines : printable;
  const spellText = (child: unknown) => (typeof child === 'string' ? spell(child) : child);
  const { children } = props;
  Object.assign(props, {
    children: Array.isArray(children) ? children.map(spellText) : spellText(children),
  });
};

render(<App page={readPage()} />, document.getElementById('app') ?? document.body);
