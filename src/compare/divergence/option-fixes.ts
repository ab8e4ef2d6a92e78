/* The changes to an app's setup that bring back what another version did. */
import { allNavigators, allScreens, withNavigators, withScreens } from '../../model/app.js';
import type { App, Group, Navigator, Screen } from '../../model/app.js';
import { supports, type Version } from '../../model/capabilities.js';
import type { JsonObject } from '../../model/json.js';
import type { Position } from '../../model/problem.js';
import type { Both, Comparison } from '../lockstep.js';
import { ownerOfOption } from './evidence.js';
import type { Cause } from './known-causes.js';

export interface AppEdit {
  readonly advice: string;
  readonly app: App;
}

export interface OptionSource {
  readonly name: string;
  readonly source?: string;
  readonly at?: Position;
  /** The screen that has the option, or that holds the navigator that has it. */
  readonly host?: string;
}

const TAB_OPTIONS: Readonly<Record<string, string>> = {
  'unmount-on-blur': 'unmountOnBlur',
  'pop-to-top-on-blur': 'popToTopOnBlur',
};

/** Where the option is written, or would have to be, if the cause is one of an option. */
export function optionToBlame(
  { id }: Cause,
  { from, to, mismatch }: Comparison,
): OptionSource | undefined {
  const level = mismatch?.from ?? mismatch?.to;
  const host = mismatch?.hosts.at(-1);
  if (id === 'back-behavior') {
    const { optionSources, at } = level?.definition ?? {};
    return { name: 'backBehavior', host, source: optionSources?.backBehavior, at };
  }
  const name = TAB_OPTIONS[id];
  const tree = mismatch?.from ? from.after : to.after;
  const owner = name !== undefined && level && ownerOfOption(name, tree, level);
  if (!owner) return undefined;
  return {
    name,
    host,
    source: owner.optionSources?.[name],
    at: 'at' in owner ? owner.at : undefined,
  };
}

export function appEditFor(
  cause: Cause,
  app: App,
  { mismatch }: Comparison,
  versions: Both<Version>,
): AppEdit | undefined {
  switch (cause.id) {
    case 'back-behavior': {
      const backBehavior = defaultBackBehavior(versions.from);
      const host = mismatch?.hosts.at(-1);
      const where = host === undefined ? 'the root navigator' : `the navigator in ${host}`;
      return {
        advice: `Set backBehavior="${backBehavior}" on ${where}.`,
        app: withNavigators(app, (one) =>
          one === mismatch?.from?.definition ? { ...one, backBehavior } : one,
        ),
      };
    }
    case 'unmount-on-blur':
      return {
        advice: 'Replace unmountOnBlur with popToTopOnBlur.',
        app: withPopToTopOnBlur(app),
      };
    case 'navigate-into-child':
    case 'action-into-child':
      return {
        advice: "Set the container's deprecated navigationInChildEnabled.",
        app: { ...app, navigationInChildEnabled: true },
      };
    default:
      return undefined;
  }
}

function defaultBackBehavior(version: Version): string {
  if (supports(version, 'legacyApi')) return 'initialRoute';
  return supports(version, 'backFollowsHistory') ? 'history' : 'firstRoute';
}

/** Every screen, group and navigator, with its own options. */
export function optionOwnersOf(app: App) {
  const shared = allNavigators(app).flatMap((navigator) => [navigator, ...navigator.groups]);
  return [
    ...allScreens(app).map(({ options, optionSources }) => ({ options, sources: optionSources })),
    ...shared.map((one) => ({ options: one.screenOptions, sources: one.optionSources })),
  ];
}

/** Adds `popToTopOnBlur` beside each `unmountOnBlur`, or beside the one that is written at `only`. */
export function withPopToTopOnBlur(app: App, only?: string): App {
  const renamed = <Owner extends Navigator | Group | Screen>(owner: Owner, key: keyof Owner) => {
    const options = owner[key] as JsonObject | undefined;
    const source = owner.optionSources?.unmountOnBlur;
    if (options?.unmountOnBlur === undefined || (only !== undefined && source !== only))
      return owner;
    return {
      ...owner,
      [key]: { ...options, popToTopOnBlur: options.unmountOnBlur },
      optionSources: { ...owner.optionSources, popToTopOnBlur: source },
    };
  };
  return withNavigators(app, (navigator) => {
    const groups = navigator.groups.map((group) => renamed(group, 'screenOptions'));
    return withScreens(renamed({ ...navigator, groups }, 'screenOptions'), (screen) =>
      renamed(screen, 'options'),
    );
  });
}
