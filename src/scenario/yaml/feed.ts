import { EVENT_ID, getScalarValue, parseEvents, SCALAR_STYLE, YAMLException } from 'js-yaml';
import type { Event } from 'js-yaml';
import { withCommas } from '../../model/words.js';
import { LIMITS } from '../limits.js';
import { LimitError, tooDeep, tooLong, type Composer } from './composer.js';

export class YamlSyntaxError extends Error {
  constructor(
    readonly reason: string,
    readonly offset: number,
  ) {
    super(reason);
  }
}

const PIECE_LENGTH = 2 ** 17;
const STEPS_HEADER = 'steps:\n';
/** The events that open a document, its map, the key and the list; and those that close them. */
const [HEADER_EVENTS, CLOSING_EVENTS] = [4, 3];

/**
 * Feeds one document to the composer. The parser returns all its events at once, at about 100 bytes
 * each, so a long list of steps is parsed a piece at a time, each under a header of its own.
 */
export function feedYaml(composer: Composer, text: string, base: number): void {
  const cuts = [0, ...cutsBetweenSteps(text)];
  cuts.forEach((start, index) => {
    const header = index === 0 ? '' : STEPS_HEADER;
    const piece = header + text.slice(start, cuts[index + 1]);
    const offset = base + start - header.length;
    const events = parsePiece(piece, offset);
    if (index < cuts.length - 1) events.length -= CLOSING_EVENTS;
    if (index > 0) events.splice(0, HEADER_EVENTS);
    feedEvents(composer, events, piece, offset);
  });
}

function cutsBetweenSteps(text: string): number[] {
  if (text.length < PIECE_LENGTH) return [];
  const list = /^steps:[ \t]*(?:#.*)?\n(?:[ \t]*(?:#.*)?\n){0,1000}( *)-\s/m.exec(text);
  if (!list) return [];
  const first = list.index + list[0].length;
  const length = text.slice(first).search(/\n(?:[^\s#-]|-\S)/);
  const end = length < 0 ? text.length : first + length;
  const cuts: number[] = [];
  for (let at = first; ;) {
    at = text.indexOf(`\n${list[1]}- `, at + PIECE_LENGTH);
    if (at < 0 || at >= end) return cuts;
    cuts.push(at + 1);
  }
}

function parsePiece(piece: string, base: number): Event[] {
  const separator = /[,:[{]|[-?]\s|^\.\.\./gm;
  for (let count = 0; piece.length > LIMITS.separators && separator.test(piece); count++) {
    if (count < LIMITS.separators) continue;
    throw new LimitError({
      offset: base + separator.lastIndex,
      message: `Outside a list of steps, a document passes the limit of ${withCommas(LIMITS.separators)} keys and items here.`,
      suggestion: 'Split it, or write one step to a line under "steps:", each after a dash.',
    });
  }
  try {
    return parseEvents(piece, { maxDepth: LIMITS.nesting + 2 });
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const offset = base + Math.min(error.mark?.position ?? 0, piece.trimEnd().length);
    throw error.reason.startsWith('nesting')
      ? tooDeep(offset)
      : new YamlSyntaxError(error.reason, offset);
  }
}

function feedEvents(composer: Composer, events: Event[], text: string, base: number): void {
  let offset = base;
  // Each event is dropped once read, so that events and nodes are not both held in full.
  events.reverse();
  for (let event; (event = events.pop());) {
    if (event.type === EVENT_ID.DOCUMENT) continue;
    if (event.type === EVENT_ID.POP) {
      composer.end();
      continue;
    }
    const anchor =
      event.anchorStart < 0 ? undefined : text.slice(event.anchorStart, event.anchorEnd);
    if (event.type === EVENT_ID.ALIAS) {
      composer.alias(anchor ?? '', base + event.anchorStart - 1);
      continue;
    }
    const tag = event.tagStart < 0 ? '' : text.slice(event.tagStart, event.tagEnd);
    if (tag && !/^!!(str|int|float|bool|null|map|seq|merge)$/.test(tag)) {
      composer.report(
        base + event.tagStart,
        `YAML reads ${tag} as a tag, and navsim has no tags.`,
        `In a condition, write "not ${tag.replace(/^!+/, '') || 'flag'}". Put other text that starts with "!" in quotes.`,
      );
    }
    if (event.type === EVENT_ID.SCALAR) {
      const plain = event.style === SCALAR_STYLE.PLAIN;
      if (event.valueStart >= 0) offset = base + event.valueStart - (plain ? 0 : 1);
      else if (composer.awaitsItem()) offset = base + nextLoneDash(text, offset - base);
      if (event.valueEnd - event.valueStart > LIMITS.textLength) throw tooLong(offset);
      const isText = tag === '' ? !plain : tag === '!!str';
      composer.scalar(isText ? 'quoted' : 'plain', getScalarValue(text, event), offset, anchor);
    } else {
      offset = base + event.start;
      composer.begin(event.type === EVENT_ID.MAPPING ? 'map' : 'list', offset, anchor);
    }
  }
}

/** The parser gives an empty item no position. */
function nextLoneDash(text: string, from: number): number {
  const dash = /-(?<=^ *-)(?= *(#.*)?$)/gm;
  dash.lastIndex = from + 1;
  return dash.exec(text.slice(0, from + 1_000))?.index ?? from;
}
