import { EVENT_TYPES } from '../../model/action-result.js';
import { MAJORS, parseEngineId } from '../../model/engine-id.js';
import type { Expectation, MatcherName } from '../../model/expectation.js';
import { copyJson } from '../../model/json.js';
import type { Position } from '../../model/problem.js';
import { namesInShape, parseShape } from '../../model/shape.js';
import { didYouMean } from '../../model/suggest.js';
import { wholeList } from '../../model/words.js';
import type { WrittenExpectation } from '../definition.js';
import type { Context } from './context.js';
import { itemsOf, keyOffset, namedIn, valueOffset } from './written.js';

type Draft = { -readonly [Key in keyof Expectation]: Expectation[Key] };

export function readExpectations(
  owner: { expect?: WrittenExpectation | WrittenExpectation[] },
  context: Context,
): Expectation[] {
  return itemsOf(owner, 'expect').map(([written]) => readExpectation(written, context));
}

function readExpectation(written: WrittenExpectation, context: Context): Expectation {
  const { source, names } = context;
  const expectation: Draft = {};
  const at: Partial<Record<MatcherName, Position>> = {};
  for (const key of Object.keys(written) as (keyof WrittenExpectation)[]) {
    if (key === 'engines') {
      expectation.engines = readEngines(written, context);
      continue;
    }
    at[key] = source.positionAt(keyOffset(written, key));
    if (key === 'present' || key === 'absent' || key === 'mounted' || key === 'violates') {
      expectation[key] = itemsOf(written, key).map(([name, offset]) => {
        names.use(key === 'violates' ? 'invariant or rule' : 'screen', name, source, offset);
        return name;
      });
    } else if (key === 'events') {
      expectation.events = itemsOf(written, key).map((item) => readEvent(...item, context));
    } else {
      Object.assign(expectation, {
        [key]: key === 'atMost' ? copyJson(written[key]) : written[key],
      });
    }
  }
  const { focused, shape, atMost, file } = written;
  for (const key of ['file', 'pathname'] as const) {
    if (context.isExpo !== false || written[key] === undefined) continue;
    const suggestion = `Use "${key === 'file' ? 'focused' : 'path'}".`;
    source.report(keyOffset(written, key), `"${key}" is for an app of "routes".`, suggestion);
  }
  if (file && context.isExpo) names.use('file', file, source, valueOffset(written, 'file'));
  if (focused !== undefined) names.use('screen', focused, source, valueOffset(written, 'focused'));
  for (const [name, , offset] of namedIn(atMost)) names.use('screen', name, source, offset);
  if (shape !== undefined) checkShape(shape, valueOffset(written, 'shape'), context);
  expectation.at = at;
  return expectation;
}

function checkShape(text: string, offset: number, { source, names }: Context): void {
  const parsed = parseShape(text);
  if (!parsed.shape) return source.report(offset, parsed.message, parsed.suggestion);
  for (const name of namesInShape(parsed.shape)) {
    names.use('screen in a shape', name, source, offset);
  }
}

function readEvent(text: string, offset: number, { source, names }: Context): string {
  const [, word = '', screen = ''] = /^(\S*)\s*(.*)$/s.exec(text.trim()) ?? [];
  const type = EVENT_TYPES.find((known) => known.toLowerCase() === word.toLowerCase());
  if (type && screen) {
    names.use('screen', screen, source, offset);
  } else {
    source.report(
      offset,
      `"${text}" is not an event and a screen, such as "blur Home".`,
      didYouMean(word, EVENT_TYPES) ?? `The events are ${wholeList(EVENT_TYPES)}.`,
    );
  }
  return `${type} ${screen}`;
}

export function readEngines(
  written: { engines?: string | string[] },
  { source }: Context,
): string[] | undefined {
  if (written.engines === undefined) return undefined;
  if (Array.isArray(written.engines) && written.engines.length === 0) {
    const offset = keyOffset(written, 'engines');
    source.report(offset, 'The list of engines is empty.', 'Name one, or remove the key.');
  }
  const ids = itemsOf(written, 'engines').flatMap(([typed, offset]) =>
    typed.split(',').flatMap((text) => {
      const parsed = parseEngineId(text);
      if (parsed.id !== undefined) return parsed.id;
      const suggestion = /^all$/i.test(text)
        ? `"all" is for the command line. Here, write [${MAJORS.join(', ')}].`
        : parsed.suggestion;
      return source.report(offset, parsed.message, suggestion) ?? [];
    }),
  );
  return [...new Set(ids)];
}
