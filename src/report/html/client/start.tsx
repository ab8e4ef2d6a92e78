/** @jsxImportSource preact */
import { options, render, type ComponentType } from 'preact';
import { printable, printableLines } from '../../printable.js';
import { DATA_ID, type PageData } from '../page-data.js';
import { App } from './app.js';
import { readElement } from './data.js';
import type { MapProps } from './map/app-map.js';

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

export function start(AppMap?: ComponentType<MapProps>): void {
  const page = readElement<PageData>(DATA_ID);
  render(<App page={page} AppMap={AppMap} />, document.getElementById('app') ?? document.body);
}
