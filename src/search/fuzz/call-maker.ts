import type { Action, TargetCall } from '../../model/action.js';
import {
  activeNavigator,
  allNavigators,
  allScreens,
  screensOf,
  type App,
  type Navigator,
  type Screen,
} from '../../model/app.js';
import type { JsonObject } from '../../model/json.js';
import type { LiveTree } from '../../model/tree.js';
import type { MethodName } from '../moves/calls.js';
import type { Turn } from './swarm.js';

const PARAMS: readonly [JsonObject, ...JsonObject[]] = [
  { id: 1 },
  { id: 2 },
  { id: 'a' },
  { page: 2 },
  { id: 0, query: '', seen: false, parent: null },
  { id: 1, filter: { tags: ['new'] } },
];

const UNDECLARED: Screen = { name: 'Undeclared', navigators: [], buttons: [] };
const FIRST_WITH_NESTED_PARAMS = 5;
const FIRST_WITHOUT_KEYS = 7;

/** Makes calls that are well formed, so that whatever they break is not their own doing. */
export class CallMaker {
  private readonly screens: ReadonlyMap<Navigator, readonly Screen[]>;
  private readonly everyScreen: readonly Screen[];

  constructor(
    app: App,
    private readonly major: number,
  ) {
    this.screens = new Map(allNavigators(app).map((one) => [one, screensOf(one)]));
    this.everyScreen = allScreens(app);
  }

  make(verb: MethodName, turn: Turn): Action | undefined {
    const { dice, levels } = turn;
    switch (verb) {
      case 'navigate':
      case 'preload':
        return this.aim(verb, levels, turn);
      case 'push':
      case 'replace':
      case 'popTo':
        return this.aim(verb, levels.filter(isStack), turn);
      case 'jumpTo':
        return this.aim(verb, levels.filter(isNoStack), turn);
      case 'goBack':
        return this.isModern || dice.oneIn(2) ? { verb } : { verb, key: null };
      case 'pop':
        return dice.oneIn(2) ? { verb } : { verb, count: 2 + dice.below(dice.oneIn(4) ? 8 : 2) };
      case 'setParams':
      case 'replaceParams':
      case 'pushParams':
        return { verb, params: dice.pick(PARAMS) };
      case 'reset':
        return this.reset(verb, this.isModern ? levels.at(-1) : levels.findLast(isStack), turn);
      case 'resetRoot':
        return this.reset(verb, levels[0], turn);
      case 'openDrawer':
      case 'closeDrawer':
      case 'toggleDrawer':
        return levels.some(({ type }) => type === 'drawer') ? { verb } : undefined;
      default:
        return { verb };
    }
  }

  private get isModern(): boolean {
    return this.major >= FIRST_WITH_NESTED_PARAMS;
  }

  private aim(
    verb: TargetCall['verb'],
    levels: readonly LiveTree[],
    turn: Turn,
  ): TargetCall | undefined {
    const { dice, style } = turn;
    const level = dice.oneIn(2) ? levels.at(-1) : dice.pick(levels);
    const screen = level && this.screenFor(level.definition, turn, true);
    if (!screen) return undefined;
    const { name } = screen;
    const wantsParams = screen.getId !== undefined || style.isFancy;
    const params = wantsParams && dice.oneIn(2) ? this.paramsFor(screen, turn) : undefined;
    const call = params ? { verb, name, params } : { verb, name };
    if (!style.isFancy || !dice.oneIn(5)) return call;
    if (verb === 'popTo') return { ...call, merge: true };
    if (verb !== 'navigate') return call;
    if (this.isModern && dice.oneIn(2)) return { ...call, merge: true };
    if (this.major >= FIRST_WITHOUT_KEYS) return { ...call, pop: true };
    return isStack(level) ? { ...call, key: `${name}-key` } : call;
  }

  /** Now and then, if `mayStray`, a screen that the navigator lacks. */
  private screenFor(
    navigator: Navigator | undefined,
    { dice, style }: Turn,
    mayStray: boolean,
  ): Screen | undefined {
    if (mayStray && dice.oneIn(12)) return dice.oneIn(3) ? UNDECLARED : dice.pick(this.everyScreen);
    const screens = navigator && this.screens.get(navigator);
    if (!screens?.length) return undefined;
    const among = Math.min(style.names, screens.length);
    return screens[(style.offset + dice.below(among)) % screens.length];
  }

  private paramsFor(screen: Screen, turn: Turn): JsonObject {
    const { dice } = turn;
    if (screen.getId !== undefined) return { [screen.getId]: 1 + dice.below(3) };
    const inner = this.isModern ? this.screenFor(nestedIn(screen, turn), turn, false) : undefined;
    if (!inner) return dice.pick(PARAMS);
    return {
      screen: inner.name,
      ...(dice.oneIn(2) && { params: this.paramsFor(inner, turn) }),
      ...(dice.oneIn(4) && { initial: false }),
    };
  }

  private reset(
    verb: 'reset' | 'resetRoot',
    level: LiveTree | undefined,
    turn: Turn,
  ): Action | undefined {
    const state = this.stateFor(level?.definition, turn);
    return state && { verb, state };
  }

  /** From 5 on a router must refuse or drop an unknown name. Before, it throws by design. */
  private stateFor(navigator: Navigator | undefined, turn: Turn): JsonObject | undefined {
    const { dice, style } = turn;
    const routes: JsonObject[] = [];
    for (let left = navigator?.type === 'stack' ? dice.below(4) : 0; left >= 0; left--) {
      const screen = this.screenFor(navigator, turn, this.isModern);
      if (!screen) return undefined;
      const state = dice.oneIn(2) ? this.stateFor(nestedIn(screen, turn), turn) : undefined;
      const params = style.isFancy && dice.oneIn(4) ? dice.pick(PARAMS) : undefined;
      routes.push({ name: screen.name, ...(params && { params }), ...(state && { state }) });
    }
    return { index: routes.length - 1, routes };
  }
}

function nestedIn({ navigators }: Screen, { session }: Turn): Navigator | undefined {
  return activeNavigator(navigators, session.flags);
}

function isStack({ type }: LiveTree): boolean {
  return type === 'stack';
}

function isNoStack(level: LiveTree): boolean {
  return !isStack(level);
}
