import { optionsOf } from '../../model/navigator-items.js';
import { focusedRoute, type LiveRoute, type LiveTree } from '../../model/tree.js';
import { printValue } from '../../report/pretty/value.js';
import { toPlain } from '../../model/params.js';
import type { PlayedStep } from '../replay/player.js';
import {
  between,
  BLANK,
  centre,
  cut,
  edge,
  faint,
  fit,
  joined,
  lineWidth,
} from '../../report/pretty/line.js';
import { paragraph, span, spread, toHeight, type Line } from '../../report/pretty/line.js';
import { windowAround } from './list.js';

/** The room that is left for a navigator or a screen, and what the navigators around it add. */
interface Area {
  readonly width: number;
  readonly height: number;
  readonly canGoBack?: boolean;
  readonly hasDrawer?: boolean;
}

const MODAL = /modal|sheet/i;
/** A navigator that would leave less than this for its screen is not drawn. */
const LEAST = { width: 10, height: 4 };

/** What a person would see: cards, a modal sheet, a tab bar and a drawer around one screen. */
export function drawPhone(
  played: PlayedStep,
  width: number,
  height: number,
  pressed?: string,
): Line[] {
  const { tree, frame } = played;
  const buttons = played.moves.flatMap(({ button }) => button?.label ?? []);

  function navigator(level: LiveTree, area: Area): Line[] {
    const route = level.routes[level.index];
    if (!route) return message('no screen', area);
    if (level.type === 'stack') return cards(level, route, area);
    if (level.type === 'tabs') return tabs(level, route, area);
    if (level.open) return drawer(level, area);
    return content(route, { ...area, hasDrawer: area.hasDrawer || level.type === 'drawer' });
  }

  function content(route: LiveRoute, area: Area): Line[] {
    return toHeight(route.state ? navigator(route.state, area) : screen(route, area), area.height);
  }

  function cards(level: LiveTree, top: LiveRoute, area: Area): Line[] {
    const behind = level.routes.slice(0, level.index);
    if (behind.length === 0) return content(top, area);
    const room = Math.min(Math.floor((area.height - 2) / 4), area.height - 1 - LEAST.height);
    if (room < 1 || area.width - 2 < LEAST.width) return content(top, { ...area, canGoBack: true });
    const named = behind.length > room ? behind.slice(behind.length - room + 1) : behind;
    const titles = named.map((route) => (focusedRoute(route.state) ?? route).name);
    if (named.length < behind.length) titles.unshift(`${behind.length - named.length} more`);
    const isSheet = isModal(level, top);
    const inner = { width: area.width - 2, height: area.height - titles.length - 1 };
    return [
      ...titles.map((title) => edge('╭─╮', area.width, [faint(title)])),
      isSheet ? edge('╔═╗', area.width, [span('modal', 'changed')]) : edge('╭─╮', area.width),
      ...content(top, { ...inner, canGoBack: true }).map((line) =>
        between(isSheet ? '║' : '│', line, area.width),
      ),
    ];
  }

  function tabs(level: LiveTree, route: LiveRoute, area: Area): Line[] {
    if (area.height - 2 < LEAST.height - 1) return content(route, area);
    return [
      ...content(route, { ...area, height: area.height - 2 }),
      [faint('─'.repeat(area.width))],
      tabBar(level, area.width),
    ];
  }

  function screen({ name, params = {} }: LiveRoute, area: Area): Line[] {
    const sign = area.canGoBack ? '‹' : area.hasDrawer ? '≡' : ' ';
    const title = [span(sign), ...centre([span(name, 'focus')], area.width - 2)];
    const given = Object.keys(params).length > 0 ? printValue(toPlain(params)) : '';
    const details = given ? paragraph(given, area.width, 'faint') : [];
    const head = [title, ...details.slice(0, Math.ceil(area.height / 5))];
    const isRoomy = area.height > head.length + buttons.length;
    const room = area.height - head.length;
    const shown = windowAround(buttons.indexOf(pressed ?? ''), buttons.length, room).map((at) => {
      const label = buttons[at] ?? '';
      const text = cut([span(label, label === pressed ? 'strong' : 'plain')], area.width - 4);
      const [left, right] = label === pressed ? ['❯ ', ' ❮'] : ['[ ', ' ]'];
      const tone = label === pressed ? 'focus' : 'faint';
      return [span(left, tone), ...text, span(right, tone)];
    });
    return [...head, ...(isRoomy ? [BLANK] : []), ...shown].map((line) => centre(line, area.width));
  }

  const area = { width, height };
  if (frame.outcome === 'exited') return message('the app closes', area);
  return tree ? navigator(tree, area) : message('nothing rendered', area);
}

function message(text: string, { width, height }: Area): Line[] {
  return [...toHeight([], Math.floor((height - 1) / 2)), centre([faint(text)], width)];
}

/** The selected tab keeps its name the longest. The others shrink, and then give way to a count. */
function tabBar({ routes, index }: LiveTree, width: number): Line {
  const names = routes.map(({ name, localName = name }) => localName.replace(/(?<=.{2})Tab$/, ''));
  const selected = [span('['), ...cut([span(names[index] ?? '', 'focus')], width - 2), span(']')];
  for (let each = width; each >= 3; each--) {
    const labels = names.map((name, at) => (at === index ? selected : cut([faint(name)], each)));
    const bar = joined(labels, span(' '));
    if (lineWidth(bar) <= width) return centre(bar, width);
    each = Math.min(each, Math.ceil((2 * width) / names.length));
  }
  return spread(selected, [faint(` ${index + 1}/${names.length}`)], width);
}

function drawer({ routes, index }: LiveTree, { width, height }: Area): Line[] {
  const panel = Math.ceil(width * 0.7);
  const items = windowAround(index, routes.length, height - 1).map((at): Line => {
    const name = routes[at]?.localName ?? routes[at]?.name ?? '';
    return [at === index ? span(` ● ${name}`, 'focus') : span(` ○ ${name}`)];
  });
  return toHeight([[faint(' drawer')], ...items], height).map((line) => [
    ...fit(line, panel),
    faint(`│${'░'.repeat(width - panel - 1)}`),
  ]);
}

function isModal({ definition }: LiveTree, { screen }: LiveRoute): boolean {
  const { presentation = definition?.mode } = optionsOf(definition, screen);
  return typeof presentation === 'string' && MODAL.test(presentation);
}
