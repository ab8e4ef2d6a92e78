import {
  byArgument,
  type Action,
  type ByArgument,
  type Call,
  type CallArgument,
  type TargetCall,
} from '../../model/action.js';
import {
  activeNavigator,
  allNavigators,
  allScreens,
  screensOf,
  type App,
  type Navigator,
  type Screen,
} from '../../model/app.js';
import { supports, type Version } from '../../model/capabilities.js';
import { withFields, type JsonObject } from '../../model/json.js';
import { focusedScreen, type LiveTree } from '../../model/tree.js';
import { definitionOfVerb, type Verb } from '../../model/verbs.js';
import { paramsReadBy } from '../../moves/flag-values.js';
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

/** Makes calls that are well formed, so that whatever they break is not their own doing. */
export class RandomCalls {
  private readonly screens: ReadonlyMap<Navigator, readonly Screen[]>;
  private readonly everyScreen: readonly Screen[];
  private readonly isLegacy: boolean;
  /** For the screens whose conditions read their params. */
  private readonly paramsRead: ReadonlyMap<Screen | undefined, readonly JsonObject[]>;

  constructor(
    app: App,
    private readonly version: Version,
    private readonly rareArguments = false,
  ) {
    this.screens = new Map(allNavigators(app).map((one) => [one, screensOf(one)]));
    this.everyScreen = allScreens(app);
    const read = this.everyScreen.map((screen) => [screen, paramsReadBy(screen)] as const);
    this.paramsRead = new Map(read.filter(([, params]) => params.length > 0));
    this.isLegacy = supports(version, 'legacyApi');
  }

  make(verb: Call['verb'], input: GeneratorInput): Action | undefined {
    return byArgument(this.makers, { verb } as Call, input);
  }

  private readonly makers: ByArgument<Action | undefined, GeneratorInput, CallArgument> = {
    none: (call, { levels }) => (levelsWith(call.verb, levels).length > 0 ? call : undefined),
    target: ({ verb }, input) => this.withTarget(verb, levelsWith(verb, input.levels), input),
    params: ({ verb }, { random, levels }) => {
      const read = this.paramsRead.get(focusedScreen(levels.at(-1)));
      return { verb, params: (read && random.pick(read)) ?? random.pick(PARAMS) };
    },
    key: ({ verb }, { random }) =>
      this.isLegacy && random.oneIn(2) ? { verb, key: null } : { verb },
    count: ({ verb }, { random }) =>
      random.oneIn(2) ? { verb } : { verb, count: 2 + random.below(random.oneIn(4) ? 8 : 2) },
    state: ({ verb }, input) => {
      const own = this.isLegacy ? input.levels.findLast(isStack) : input.levels.at(-1);
      const { definition } = (verb === 'resetRoot' ? input.levels[0] : own) ?? {};
      const withKeys = this.drawsRare(2, input);
      const state = this.stateFor(definition, input, withKeys);
      // As in a state that was saved in an earlier life of the app.
      const hasOwnKey = withKeys && input.random.oneIn(4);
      return state && { verb, state: hasOwnKey ? { key: 'saved', ...state } : state };
    },
    // Only the app knows which raw actions its routers take.
    action: () => undefined,
  };

  private drawsRare(odds: number, { random }: GeneratorInput): boolean {
    return this.rareArguments && !this.isLegacy && random.oneIn(odds);
  }

  private withTarget(
    verb: TargetCall['verb'],
    levels: readonly LiveTree[],
    input: GeneratorInput,
  ): TargetCall | undefined {
    const { random, swarm } = input;
    const level = random.oneIn(2) ? levels.at(-1) : random.pick(levels);
    const screen = level && this.screenFor(level.definition, input, true);
    if (!screen) return undefined;
    const { name } = screen;
    const wantsParams =
      screen.getId !== undefined || swarm.usesOptions || this.paramsRead.has(screen);
    const params = wantsParams && random.oneIn(2) ? this.paramsFor(screen, input) : undefined;
    const call: TargetCall = params ? { verb, name, params } : { verb, name };
    if (!swarm.usesOptions || !random.oneIn(5)) return call;
    if (verb === 'popTo') return withFields(call, { merge: true });
    if (verb !== 'navigate') return call;
    if (!this.isLegacy && random.oneIn(2)) return withFields(call, { merge: true });
    if (supports(this.version, 'navigateOptions')) return withFields(call, { pop: true });
    return isStack(level) ? withFields(call, { key: `${name}-key` }) : call;
  }

  /** Now and then, if `mayBeWrong`, a screen that the navigator lacks. */
  private screenFor(
    navigator: Navigator | undefined,
    { random, swarm }: GeneratorInput,
    mayBeWrong: boolean,
  ): Screen | undefined {
    if (mayBeWrong && random.oneIn(12))
      return random.oneIn(3) ? UNDECLARED : random.pick(this.everyScreen);
    const screens = navigator && this.screens.get(navigator);
    if (!screens?.length) return undefined;
    const among = Math.min(swarm.names, screens.length);
    return screens[(swarm.offset + random.below(among)) % screens.length];
  }

  private paramsFor(screen: Screen, input: GeneratorInput): JsonObject {
    const { random } = input;
    const read = random.pick(this.paramsRead.get(screen) ?? []);
    if (read && random.oneIn(2)) return read;
    if (screen.getId !== undefined) return { [screen.getId]: 1 + random.below(3) };
    const inner = !this.isLegacy
      ? this.screenFor(nestedIn(screen, input), input, false)
      : undefined;
    if (!inner) return random.pick(PARAMS);
    const state = this.drawsRare(4, input) && this.stateFor(nestedIn(screen, input), input, false);
    if (state) return { state };
    return {
      screen: inner.name,
      ...(random.oneIn(2) && { params: this.paramsFor(inner, input) }),
      ...(random.oneIn(4) && { initial: false }),
      ...(this.drawsRare(4, input) && { [random.pick(['merge', 'pop'])]: true }),
    };
  }

  /** From 5 on a router must refuse or drop an unknown name. Before, it throws by design. */
  private stateFor(
    navigator: Navigator | undefined,
    input: GeneratorInput,
    withKeys: boolean,
  ): JsonObject | undefined {
    const { random, swarm } = input;
    const routes: JsonObject[] = [];
    for (let left = navigator?.type === 'stack' ? random.below(4) : 0; left >= 0; left--) {
      const screen = this.screenFor(navigator, input, !this.isLegacy);
      if (!screen) return undefined;
      const state = random.oneIn(2)
        ? this.stateFor(nestedIn(screen, input), input, withKeys)
        : undefined;
      const params = swarm.usesOptions && random.oneIn(4) ? random.pick(PARAMS) : undefined;
      // A second state with the same key keeps that screen mounted.
      const key =
        withKeys && !routes.some(({ name }) => name === screen.name) && `${screen.name}-key`;
      routes.push({
        name: screen.name,
        ...(key && { key }),
        ...(params && { params }),
        ...(state && { state }),
      });
    }
    return { index: routes.length - 1, routes };
  }
}

/** The navigators that have the method. */
function levelsWith(verb: Verb, levels: readonly LiveTree[]): readonly LiveTree[] {
  const { navigators } = definitionOfVerb(verb);
  return navigators ? levels.filter(({ type }) => navigators.includes(type)) : levels;
}

function nestedIn({ navigators }: Screen, { session }: GeneratorInput): Navigator | undefined {
  return activeNavigator(navigators, session.flags);
}

function isStack({ type }: LiveTree): boolean {
  return type === 'stack';
}
