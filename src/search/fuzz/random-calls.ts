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
import type { MethodName } from '../../moves/api-calls.js';
import type { GeneratorInput } from './swarm.js';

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
export class RandomCalls {
  private readonly screens: ReadonlyMap<Navigator, readonly Screen[]>;
  private readonly everyScreen: readonly Screen[];

  constructor(
    app: App,
    private readonly major: number,
  ) {
    this.screens = new Map(allNavigators(app).map((one) => [one, screensOf(one)]));
    this.everyScreen = allScreens(app);
  }

  make(verb: MethodName, input: GeneratorInput): Action | undefined {
    const { random, levels } = input;
    switch (verb) {
      case 'navigate':
      case 'preload':
        return this.aim(verb, levels, input);
      case 'push':
      case 'replace':
      case 'popTo':
        return this.aim(verb, levels.filter(isStack), input);
      case 'jumpTo':
        return this.aim(verb, levels.filter(isNoStack), input);
      case 'goBack':
        return this.isModern || random.oneIn(2) ? { verb } : { verb, key: null };
      case 'pop':
        return random.oneIn(2)
          ? { verb }
          : { verb, count: 2 + random.below(random.oneIn(4) ? 8 : 2) };
      case 'setParams':
      case 'replaceParams':
      case 'pushParams':
        return { verb, params: random.pick(PARAMS) };
      case 'reset':
        return this.reset(verb, this.isModern ? levels.at(-1) : levels.findLast(isStack), input);
      case 'resetRoot':
        return this.reset(verb, levels[0], input);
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
    input: GeneratorInput,
  ): TargetCall | undefined {
    const { random, swarm } = input;
    const level = random.oneIn(2) ? levels.at(-1) : random.pick(levels);
    const screen = level && this.screenFor(level.definition, input, true);
    if (!screen) return undefined;
    const { name } = screen;
    const wantsParams = screen.getId !== undefined || swarm.usesOptions;
    const params = wantsParams && random.oneIn(2) ? this.paramsFor(screen, input) : undefined;
    const call = params ? { verb, name, params } : { verb, name };
    if (!swarm.usesOptions || !random.oneIn(5)) return call;
    if (verb === 'popTo') return { ...call, merge: true };
    if (verb !== 'navigate') return call;
    if (this.isModern && random.oneIn(2)) return { ...call, merge: true };
    if (this.major >= FIRST_WITHOUT_KEYS) return { ...call, pop: true };
    return isStack(level) ? { ...call, key: `${name}-key` } : call;
  }

  /** Now and then, if `mayStray`, a screen that the navigator lacks. */
  private screenFor(
    navigator: Navigator | undefined,
    { random, swarm }: GeneratorInput,
    mayStray: boolean,
  ): Screen | undefined {
    if (mayStray && random.oneIn(12))
      return random.oneIn(3) ? UNDECLARED : random.pick(this.everyScreen);
    const screens = navigator && this.screens.get(navigator);
    if (!screens?.length) return undefined;
    const among = Math.min(swarm.names, screens.length);
    return screens[(swarm.offset + random.below(among)) % screens.length];
  }

  private paramsFor(screen: Screen, input: GeneratorInput): JsonObject {
    const { random } = input;
    if (screen.getId !== undefined) return { [screen.getId]: 1 + random.below(3) };
    const inner = this.isModern ? this.screenFor(nestedIn(screen, input), input, false) : undefined;
    if (!inner) return random.pick(PARAMS);
    return {
      screen: inner.name,
      ...(random.oneIn(2) && { params: this.paramsFor(inner, input) }),
      ...(random.oneIn(4) && { initial: false }),
    };
  }

  private reset(
    verb: 'reset' | 'resetRoot',
    level: LiveTree | undefined,
    input: GeneratorInput,
  ): Action | undefined {
    const state = this.stateFor(level?.definition, input);
    return state && { verb, state };
  }

  /** From 5 on a router must refuse or drop an unknown name. Before, it throws by design. */
  private stateFor(
    navigator: Navigator | undefined,
    input: GeneratorInput,
  ): JsonObject | undefined {
    const { random, swarm } = input;
    const routes: JsonObject[] = [];
    for (let left = navigator?.type === 'stack' ? random.below(4) : 0; left >= 0; left--) {
      const screen = this.screenFor(navigator, input, this.isModern);
      if (!screen) return undefined;
      const state = random.oneIn(2) ? this.stateFor(nestedIn(screen, input), input) : undefined;
      const params = swarm.usesOptions && random.oneIn(4) ? random.pick(PARAMS) : undefined;
      routes.push({ name: screen.name, ...(params && { params }), ...(state && { state }) });
    }
    return { index: routes.length - 1, routes };
  }
}

function nestedIn({ navigators }: Screen, { session }: GeneratorInput): Navigator | undefined {
  return activeNavigator(navigators, session.flags);
}

function isStack({ type }: LiveTree): boolean {
  return type === 'stack';
}

function isNoStack(level: LiveTree): boolean {
  return !isStack(level);
}
