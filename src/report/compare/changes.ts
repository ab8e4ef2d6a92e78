import { isDeepStrictEqual } from 'node:util';
import type { StateChange } from '../../compare/state/list-changes.js';
import { getOwn, type JsonObject } from '../../model/json.js';
import { hanging, printValue } from '../pretty/index.js';
import { printable } from '../printable.js';
import type { Terminal } from '../terminal.js';

const COLOURS = {
  added: 'green',
  removed: 'red',
  moved: 'magenta',
  params: 'yellow',
  focus: 'cyan',
  navigator: 'magenta',
} as const;

export function renderChanges(changes: readonly StateChange[], terminal: Terminal): string {
  const column = Math.max(...changes.slice(0, 1000).map(({ change }) => change.length));
  return changes
    .map((one) => {
      const label = terminal.colour[COLOURS[one.change]](one.change.padEnd(column));
      return hanging(`${label}  `, describeChange(one), terminal);
    })
    .join('\n');
}

/** What follows the kind of the change. */
export function describeChange(change: StateChange): string {
  const path = pathText(change.path);
  switch (change.change) {
    case 'added':
    case 'removed':
      return change.params ? `${path} ${printValue(change.params)}` : path;
    case 'moved': {
      const { before, after } = change;
      const origin = pathText(before.path);
      return origin === pathText(after.path)
        ? `${path} from position ${before.index + 1} to ${after.index + 1}`
        : `${path} from ${origin}`;
    }
    case 'params':
      return `${path}: ${describeParams(change.before, change.after)}`;
    case 'focus': {
      const [before, after] = [change.before, change.after].map((names) =>
        pathText(names, 'nothing'),
      );
      const note = before === after ? `another ${after}` : after;
      return `${change.path.length > 0 ? `in ${path}: ` : ''}${before} → ${note}`;
    }
    case 'navigator':
      return `${path}: ${change.before} → ${change.after}`;
  }
}

function pathText(names: readonly string[], empty = 'root'): string {
  return names.length === 0 ? empty : printable(names.join('/'));
}

function describeParams(before: JsonObject, after: JsonObject): string {
  return [...new Set([...Object.keys(before), ...Object.keys(after)])]
    .flatMap((name) => {
      const values = [before, after].map((params) => getOwn(params, name));
      if (isDeepStrictEqual(values[0], values[1])) return [];
      const [old, now] = values.map((value) =>
        value === undefined ? '(none)' : printValue(value),
      );
      return `${printable(name)} ${old} → ${now}`;
    })
    .join(', ');
}
