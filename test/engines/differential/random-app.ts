import { packagePath } from '../../../src/system/package-root.js';
import { withoutUndefined } from '../../support/random.js';

export const FLAGS = { member: true, dirty: false, wide: false };

const BACK_BEHAVIORS = ['initialRoute', 'order', 'history', 'none', 'firstRoute', 'fullHistory'];
const LEAVES = [...'ABCDEFGHJKLM'];

/** An app that uses every key that the major has. Leaf names recur across navigators. */
export function randomApp(random, major) {
  const { pick, chance, maybe, list } = random;
  let hosts = 0;

  function condition() {
    const flag = { kind: 'flag', name: pick(Object.keys(FLAGS)) };
    return chance(0.5) ? flag : { kind: 'not', operand: flag };
  }

  function options() {
    return {
      title: maybe(0.3, () => pick(LEAVES)),
      lazy: maybe(0.3, () => false),
      unmountOnBlur: maybe(0.3, () => true),
      popToTopOnBlur: maybe(0.4, () => true),
      inactiveBehavior: maybe(0.3, () => pick(['none', 'unmount'])),
      presentation: maybe(0.2, () => pick(['modal', 'transparentModal'])),
      tabBarSelectionEnabled: maybe(0.1, () => false),
      tabBarRepeatedPressBehavior: maybe(0.1, () => ({ popToTop: false })),
    };
  }

  function screen(leafName, depth, isConditional) {
    const navigators = depth < 3 && chance(0.45 - depth * 0.1) ? outlet(depth + 1) : [];
    const name = navigators.length > 0 ? `Nav${++hosts}` : leafName;
    const inner = navigators[0]?.screens;
    return {
      name,
      navigators,
      buttons: [],
      if: maybe(isConditional ? 0.25 : 0, condition),
      path: maybe(0.5, () => `${name.toLowerCase()}${depth}${hosts}${inner ? '' : '/:id?'}`),
      initialParams: maybe(0.2, () =>
        inner && chance(0.6)
          ? { screen: pick(inner).name, initial: maybe(0.4, () => false) }
          : { page: 1 },
      ),
      getId: maybe(0.2, () => 'id'),
      navigationKey: maybe(major > 5 ? 0.12 : 0, () => pick(Object.keys(FLAGS))),
      preventRemove: maybe(0.1, () => (chance(0.3) ? { kind: 'param', name: 'id' } : condition())),
      options: maybe(0.4, options),
    };
  }

  function navigator(depth) {
    const type = pick(['stack', 'stack', 'stack', 'tabs', 'tabs', 'drawer']);
    const offset = random.between(0, LEAVES.length - 1);
    const leaf = (at) => LEAVES[(offset + at) % LEAVES.length];
    // The first screen is nearly always there: a navigator with none throws.
    const screens = list(2, 4, (at) => screen(leaf(at), depth, at > 0 || chance(0.3)));
    const member = { kind: 'flag', name: 'member' };
    const groups = [member, { kind: 'not', operand: member }].map((when, at) => ({
      name: `Group${at}`,
      if: when,
      screenOptions: maybe(0.5, options),
      screens: [screen(leaf(4), 3, false), screen(leaf(5 + at), depth + 1, true)],
    }));
    return {
      type,
      screens,
      groups: major > 5 && chance(0.2) ? groups : [],
      initialRouteName: maybe(0.25, () => pick(screens.filter((one) => !one.if))?.name),
      backBehavior: maybe(type === 'stack' ? 0 : 0.7, () =>
        pick(BACK_BEHAVIORS.slice(0, major > 6 ? 6 : 5)),
      ),
      defaultStatus: maybe(type === 'drawer' ? 0.3 : 0, () => pick(['open', 'closed'])),
      routeNamesChangeBehavior: maybe(0.25, () => 'lastUnhandled'),
      screenOptions: maybe(0.15, options),
      router: maybe(type === 'stack' ? 0.05 : 0, () => ({
        path: packagePath('test/engines/differential/shallow-stack.js'),
      })),
    };
  }

  function outlet(depth) {
    if (!chance(0.12)) return [navigator(depth)];
    const second = { ...navigator(depth), if: maybe(0.15, condition) };
    return [{ ...navigator(depth), if: condition() }, second];
  }

  return withoutUndefined({
    navigators: outlet(0),
    flags: FLAGS,
    rules: [],
    buttons: [],
    linking: { prefixes: ['demo://'] },
    navigationInChildEnabled: maybe(0.25, () => true),
    debounce: maybe(0.03, () => 100),
  });
}
