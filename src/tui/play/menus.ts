import { versionOf } from '../../engines/releases/release.js';
import type { Action } from '../../model/action.js';
import { supports } from '../../model/capabilities.js';
import type { FlagValue } from '../../model/condition.js';
import { SDK_ENGINES } from '../../model/engine-id.js';
import { isExpoApp } from '../../model/routes.js';
import { whyUnsupported } from '../../model/support.js';
import { plural } from '../../model/words.js';
import { printValue } from '../../report/pretty/value.js';
import { flagValues } from '../../moves/flag-values.js';
import type { Item } from '../draw/list.js';
import { digitFor } from '../program.js';
import { playedAt } from '../replay/sides.js';
import { completions, type Completion } from './completion.js';
import type { MenuName, PlayView, Request } from './state.js';

export interface MenuItem extends Item {
  readonly choice: Action | Request;
  readonly isCurrent?: boolean;
}

export const MENU_TITLES: Readonly<Record<MenuName, string>> = {
  engine: 'Replay on',
  compare: 'Compare with',
  flags: 'Flags',
  scenario: 'Scenarios',
};

export function menuItems(menu: MenuName, view: PlayView): MenuItem[] {
  if (menu === 'flags') return flagItems(view);
  const { engine, compared, scenario } = view.state;
  if (menu === 'scenario') {
    return view.scenarios.map(({ name, steps }, at) => ({
      label: `${digitFor(at)} ${name}`,
      note: plural(steps.length, 'step'),
      choice: { kind: 'open', scenario: at },
      isCurrent: at === scenario,
    }));
  }
  const { app } = view.scenario;
  return enginesFor(view).map((available) => {
    const { id, version } = available;
    const refusal = whyUnsupported({ app }, available);
    const other = id === compared ? engine : compared;
    const pair = menu === 'engine' ? { engine: id, compared: other } : { engine, compared: id };
    return {
      label: id.includes(version) ? id : `${id} (${version})`,
      note: id === engine ? 'in use' : id === compared ? 'compared' : refusal && 'cannot run this',
      choice: { kind: 'engines', ...pair },
      isCurrent: id === engine,
    };
  });
}

/** Those of the app's own library. Every SDK is listed, even if it has yet to be fetched. */
function enginesFor({ engines, scenario }: PlayView) {
  if (!isExpoApp(scenario.app)) return engines.filter((one) => !supports(one, 'hrefs'));
  const others = engines.filter((one) => supports(one, 'hrefs') && !SDK_ENGINES.includes(one.id));
  return [...SDK_ENGINES.map((id) => ({ id, ...versionOf(id) })), ...others];
}

/** One item for each flag, which gives it the next of the values that the app tells apart. */
function flagItems({ scenario: { app }, replays, state }: PlayView): MenuItem[] {
  const known = flagValues(app);
  const { flags } = playedAt(replays[0], state.history.at).frame;
  return Object.entries(flags).map(([name, value], at) => {
    const values: readonly FlagValue[] = known.get(name) ?? [app.flags[name] ?? value];
    const following = values[(values.indexOf(value) + 1) % values.length] ?? value;
    const next = typeof value === 'boolean' ? !value : following;
    return {
      label: `${digitFor(at)} ${name}: ${printValue(value)}`,
      note: next === value ? 'has no other value' : `set to ${printValue(next)}`,
      choice: { verb: 'set', flags: { [name]: next } },
    };
  });
}

/** On an empty line, what was entered before comes first. */
export function suggestions(text: string, { state, scenario, offers }: PlayView): Completion[] {
  const earlier = text === '' ? state.commands : [];
  return [
    ...earlier.map((command) => ({ label: command, note: 'earlier', text: command })),
    ...completions(text, scenario.app, offers),
  ];
}
