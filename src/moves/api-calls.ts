import type { Action, Call, TargetCall } from '../model/action.js';
import { activeScreens, type NavigatorType } from '../model/app.js';
import type { Session } from '../model/session.js';
import { focusedLevels } from '../model/tree.js';
import type { Move } from './person-moves.js';

interface Method {
  readonly majors: readonly [first: number, last: number];
  /** The navigators that offer it. Absent for all. */
  readonly types?: readonly NavigatorType[];
}

const ALWAYS = [1, Infinity] as const;

const METHODS = {
  navigate: { majors: ALWAYS },
  push: { majors: ALWAYS, types: ['stack'] },
  replace: { majors: ALWAYS, types: ['stack'] },
  popTo: { majors: [7, Infinity], types: ['stack'] },
  jumpTo: { majors: [5, Infinity], types: ['tabs', 'drawer'] },
  preload: { majors: [7, Infinity] },
  goBack: { majors: ALWAYS },
  pop: { majors: ALWAYS, types: ['stack'] },
  popToTop: { majors: ALWAYS, types: ['stack'] },
  dismiss: { majors: [2, 4], types: ['stack'] },
  openDrawer: { majors: [2, Infinity], types: ['drawer'] },
  closeDrawer: { majors: [2, Infinity], types: ['drawer'] },
  toggleDrawer: { majors: [2, Infinity], types: ['drawer'] },
  setParams: { majors: ALWAYS },
  replaceParams: { majors: [7, Infinity] },
  pushParams: { majors: [8, Infinity] },
  reset: { majors: ALWAYS },
  resetRoot: { majors: [5, Infinity] },
} satisfies Record<Exclude<Call['verb'], 'dispatch'>, Method>;

export type MethodName = keyof typeof METHODS;

/** The methods that a navigator of this type gives its screens in this major. */
export function methodsOf(type: NavigatorType, major: number): MethodName[] {
  return (Object.entries(METHODS) as [MethodName, Method][])
    .filter(([, { majors }]) => major >= majors[0] && major <= majors[1])
    .filter(([, { types }]) => types?.includes(type) ?? true)
    .map(([name]) => name);
}

const WITH_NAME: readonly TargetCall['verb'][] = ['navigate', 'push', 'replace', 'popTo', 'jumpTo'];
const BARE = ['goBack', 'pop', 'popToTop', 'dismiss'] as const;

/** The focused screen's plain calls: no params, and each name that a navigator around it has. */
export function plainCalls(session: Session, major: number): Move[] {
  const calls = new Map<string, Action>();
  const levels = focusedLevels(session.tree()).reverse();
  for (const verb of [...WITH_NAME, ...BARE]) {
    for (const { type, definition } of levels) {
      if (!definition || !methodsOf(type, major).includes(verb)) continue;
      if (!takesName(verb)) calls.set(verb, { verb });
      else {
        for (const { screen } of activeScreens(definition, session.flags)) {
          calls.set(`${verb} ${screen.name}`, { verb, name: screen.name });
        }
      }
    }
  }
  return [...calls.values()].map((action) => ({ kind: 'call', action }));
}

function takesName(verb: string): verb is TargetCall['verb'] {
  return (WITH_NAME as readonly string[]).includes(verb);
}
