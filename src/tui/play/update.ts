import type { Action } from '../../model/action.js';
import { parseAction } from '../../scenario/index.js';
import { edit, textOf, typedText } from '../line-editor.js';
import { digitIndex, moved, movedInList, type Key } from '../program.js';
import { failsAt, divergesAt } from '../replay/sides.js';
import { goTo, stepsOf, switchBranch, take } from './history.js';
import { menuItems, suggestions, type MenuItem } from './menus.js';
import { filtered, type Offer } from './offers.js';
import { CHOOSE, chosenOffer } from './state.js';
import type { MenuName, Mode, PlayState, PlayView, Request } from './state.js';

/** The part of the state that changes, and what else must be done. */
export type Change = Partial<PlayState> & { readonly request?: Request };

type ModeOf<Kind> = Mode & { readonly kind: Kind };

/** What a key does. `lastScroll` is how far the page can scroll. A bad step is an InputError. */
export function update(view: PlayView, key: Key, lastScroll: number): Change {
  const { mode } = view.state;
  if (key === '<escape>' && mode.kind !== 'filter') return { mode: CHOOSE };
  switch (mode.kind) {
    case 'choose':
      return choose(view, key);
    case 'filter':
      return filter(view, { ...mode, kind: 'filter' }, key);
    case 'command':
      return command(view, { ...mode, kind: 'command' }, key);
    case 'menu':
      return menu(view, mode, key);
    case 'save': {
      const file = textOf(mode.typed).trim();
      if (key !== '<enter>') return { mode: { ...mode, typed: edit(mode.typed, key) } };
      return { request: { kind: 'save', file, mayOverwrite: false } };
    }
    case 'overwrite':
      return /^y$/i.test(key)
        ? { request: { kind: 'save', file: mode.file, mayOverwrite: true } }
        : { mode: { kind: 'save', typed: typedText(mode.file) } };
    case 'help':
    case 'details': {
      const ends = key === '<home>' ? 0 : key === '<end>' ? lastScroll : undefined;
      const scroll = ends ?? moved(Math.min(mode.scroll, lastScroll), lastScroll, key);
      if (key === 'q') return { request: { kind: 'quit' } };
      return { mode: scroll === undefined ? CHOOSE : { ...mode, scroll } };
    }
  }
}

function hint(text: string): Change {
  return { notice: { text, tone: 'changed' } };
}

function perform({ state }: PlayView, action: Action): Change {
  // A call stays chosen, to be made again. After a tap the new screen's first button is likelier.
  const chosen = action.verb === 'tap' ? undefined : state.chosen;
  return { history: take(state.history, action), mode: CHOOSE, chosen };
}

function accept(view: PlayView, offer: Offer | undefined): Change {
  const { history } = view.state;
  if (!offer?.isNext) return offer?.action ? perform(view, offer.action) : {};
  return { history: goTo(history, history.at + 1), mode: CHOOSE, chosen: undefined };
}

function choose(view: PlayView, key: Key): Change {
  const { state, offers } = view;
  const { history } = state;
  const chosen = chosenOffer(view);
  const next = movedInList(chosen, offers.length, key);
  if (next !== undefined) return { chosen: offers[next]?.label };
  const flag = digitIndex(key);
  if (flag !== undefined) return pick(view, menuItems('flags', view)[flag]);
  const action = offers[chosen]?.action;
  switch (key) {
    case '<enter>':
      return accept(view, offers[chosen]);
    case 'd':
      return action ? perform(view, { ...action, times: 2 }) : {};
    case 'b':
    case '<backspace>':
      return perform(view, { verb: 'hardwareBack' });
    case 'u':
    case '<left>':
      return { history: goTo(history, history.at - 1) };
    case 'r':
    case '<right>':
      return { history: goTo(history, history.at + 1) };
    case '<home>':
      return { history: goTo(history, 0) };
    case '<end>':
      return { history: goTo(history, Infinity) };
    case '[':
    case ']':
      return history.branches.length > 1
        ? { history: switchBranch(history, key === ']' ? 1 : -1) }
        : hint('There is one branch. Undo, then take another action to start a second.');
    case 'n':
      return toNextMark(view);
    case '/':
    case ':':
      return { mode: { kind: key === '/' ? 'filter' : 'command', typed: typedText(), chosen: 0 } };
    case 'f':
      return openMenu(view, 'flags');
    case 'e':
      return openMenu(view, 'engine');
    case 'c':
      return state.compared === undefined ? openMenu(view, 'compare') : { compared: undefined };
    case 'o':
      return openMenu(view, 'scenario');
    case 's':
      return { request: { kind: 'nameFile' } };
    case 't':
    case '?':
      return { mode: { kind: key === '?' ? 'help' : 'details', scroll: 0 } };
    case 'q':
      return { request: { kind: 'quit' } };
    default:
      return {};
  }
}

function toNextMark({ state: { history }, replays }: PlayView): Change {
  const count = stepsOf(history).length + 1;
  for (let ahead = 1; ahead <= count; ahead++) {
    const at = (history.at + ahead) % count;
    if (failsAt(replays, at) || divergesAt(replays, at)) return { history: goTo(history, at) };
  }
  return hint(replays.length > 1 ? 'No step fails, and the engines agree.' : 'No step fails.');
}

function openMenu(view: PlayView, name: MenuName): Change {
  const items = menuItems(name, view);
  if (items.length === 0) return hint('This app has no flags.');
  const current = items.findIndex(({ isCurrent }) => isCurrent);
  // The version before is the likeliest one to compare with.
  const chosen = name === 'compare' ? Math.abs(current - 1) : Math.max(0, current);
  return { mode: { kind: 'menu', menu: name, chosen } };
}

function menu(view: PlayView, mode: ModeOf<'menu'>, key: Key): Change {
  const items = menuItems(mode.menu, view);
  const chosen = movedInList(mode.chosen, items.length, key);
  if (chosen !== undefined) return { mode: { ...mode, chosen } };
  if (key === 'q') return { request: { kind: 'quit' } };
  return pick(view, items[key === '<enter>' ? mode.chosen : (digitIndex(key) ?? -1)]);
}

function pick(view: PlayView, item: MenuItem | undefined): Change {
  if (!item) return {};
  return 'verb' in item.choice ? perform(view, item.choice) : { request: item.choice };
}

function filter(view: PlayView, mode: ModeOf<'filter'>, key: Key): Change {
  const offers = filtered(view.offers, textOf(mode.typed));
  const offer = offers[mode.chosen];
  if (key === '<escape>') return { mode: CHOOSE, chosen: offer?.label ?? view.state.chosen };
  if (key === '<enter>') {
    const change = accept(view, offer);
    return offer && !offer.isNext ? { ...change, chosen: offer.label } : change;
  }
  return typeInto(mode, offers.length, key);
}

function command(view: PlayView, mode: ModeOf<'command'>, key: Key): Change {
  const found = suggestions(mode.typed.before, view);
  const suggestion = found[mode.chosen];
  const text = textOf(mode.typed).trim();
  // Enter takes a suggestion only if the arrows have chosen one, or nothing has been typed.
  const accepts = key === '<tab>' || (key === '<enter>' && (mode.chosen > 0 || text === ''));
  if (accepts && suggestion) {
    return { mode: { ...mode, typed: { ...mode.typed, before: suggestion.text }, chosen: 0 } };
  }
  if (key !== '<enter>') return typeInto(mode, found.length, key);
  const commands = [text, ...view.state.commands.filter((earlier) => earlier !== text)];
  return { ...perform(view, parseAction(text, view.scenario.app)), commands };
}

function typeInto(mode: ModeOf<'filter' | 'command'>, listed: number, key: Key): Change {
  const chosen = movedInList(mode.chosen, listed, key);
  if (chosen !== undefined) return { mode: { ...mode, chosen } };
  if (key === '<backspace>' && textOf(mode.typed) === '') return { mode: CHOOSE };
  return { mode: { ...mode, typed: edit(mode.typed, key), chosen: 0 } };
}
