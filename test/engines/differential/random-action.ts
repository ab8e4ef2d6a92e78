import { allScreens, screensOf } from '../../../src/model/app.js';
import { allRoutes, focusPath } from '../../../src/model/tree.js';
import { withoutUndefined } from '../../support/random.js';
import { FLAGS } from './random-app.js';

/** Any verb, mostly aimed at screens near the focus so that it has an effect. */
export function randomAction(random, app, session) {
  const { pick, chance, maybe, list, between } = random;
  const tree = session.tree();
  const path = focusPath(tree);
  const levels = [tree, ...path.map((route) => route.state)].filter((level) => level?.definition);
  const siblings = () => (levels.length > 0 ? screensOf(pick(levels).definition) : allScreens(app));
  const anyScreen = () => pick(chance(0.75) ? siblings() : allScreens(app));
  const plainParams = () => ({ id: pick(['a', 'b']), page: maybe(0.3, () => between(1, 3)) });
  const inside = (screen) => screen.navigators.flatMap(screensOf);

  function paramsFor(screen) {
    if (inside(screen).length === 0 || chance(0.3)) return maybe(0.5, plainParams);
    if (chance(0.15)) return { state: partialState(inside(screen)) };
    const inner = pick(inside(screen));
    return {
      screen: inner.name,
      params: paramsFor(inner),
      initial: maybe(0.3, () => false),
      pop: maybe(0.15, () => true),
      merge: maybe(0.1, () => true),
    };
  }

  function partialState(screens) {
    const routes = list(1, 3, () => {
      const screen = pick(screens);
      const state = maybe(inside(screen).length > 0 ? 0.4 : 0, () => partialState(inside(screen)));
      return { name: screen.name, params: maybe(0.4, () => paramsFor(screen)), state };
    });
    return { index: maybe(0.8, () => routes.length - 1), routes };
  }

  function target(verb) {
    const screen = anyScreen();
    return { verb, name: screen.name, params: paramsFor(screen) };
  }

  function rawAction() {
    const { name, params } = target();
    return pick([
      { type: 'PUSH', payload: { name, params } },
      { type: 'NAVIGATE_DEPRECATED', payload: { name, params } },
      { type: 'RETAIN', payload: { enable: chance(0.7) } },
      { type: 'POP', payload: { count: 1 }, target: 'nobody' },
      { type: 'UNKNOWN' },
    ]);
  }

  function url() {
    const segments = [];
    for (let screens = inside(app); screens.length > 0 && chance(0.9);) {
      const screen = pick(screens);
      if (screen.path) segments.push(screen.path.replace(':id?', pick(['a', 'b', ''])));
      screens = inside(screen);
    }
    return `${chance(0.95) ? 'demo' : 'other'}://${segments.join('/')}`;
  }

  const navigate = () => ({
    ...target('navigate'),
    merge: maybe(0.1, () => true),
    pop: maybe(0.15, () => true),
  });
  const hostParams = (verb) => {
    const host = pick(path);
    return { verb, from: host?.name, params: (host?.screen && paramsFor(host.screen)) ?? {} };
  };
  const makers = [
    ...Array(8).fill(navigate),
    ...['push', 'push', 'replace', 'popTo', 'jumpTo', 'preload', 'preload'].map(
      (verb) => () => target(verb),
    ),
    ...['goBack', 'goBack', 'hardwareBack', 'hardwareBack', 'popToTop'].map((verb) => () => ({
      verb,
    })),
    () => ({ verb: pick(['openDrawer', 'openDrawer', 'closeDrawer', 'toggleDrawer', 'dismiss']) }),
    () => ({ verb: 'pop', count: between(1, 3) }),
    () => hostParams(pick(['setParams', 'setParams', 'replaceParams', 'pushParams'])),
    () => ({ verb: 'reset', state: partialState(siblings()) }),
    () => ({ verb: pick(['reset', 'resetRoot']), state: partialState(inside(app)) }),
    () => ({ verb: 'dispatch', action: rawAction() }),
    () => ({ verb: 'tabPress', name: pick(siblings()).name }),
    () => ({ verb: 'tabPress', name: pick(path)?.name ?? 'A' }),
    () => ({ verb: 'drawerItemPress', name: pick(siblings()).name }),
    () => (session.blockedBy || chance(0.1) ? { verb: 'resend' } : navigate()),
    () => ({ verb: 'openUrl', url: url() }),
    ...Array(2).fill(() => ({ verb: 'set', flags: { [pick(Object.keys(FLAGS))]: chance(0.5) } })),
    () => pick([{ verb: 'restart' }, { verb: 'wait', milliseconds: pick([150, 600]) }]),
  ];
  const caller = () => (chance(0.3) ? '$ref' : pick(allRoutes(tree))?.name);
  const single = () => ({ from: maybe(0.2, caller), ...pick(makers)() });
  const action = chance(0.12) ? { verb: 'batch', actions: list(2, 3, single) } : single();
  return withoutUndefined({ ...action, times: maybe(0.15, () => between(2, 3)) });
}

/** Gives some screens, and the app, a button with random steps. */
export function addButtons(random, app, session) {
  for (const owner of [app, ...allScreens(app)]) {
    if (!random.chance(0.3)) continue;
    const reuseParams = random.chance(0.3);
    const steps = random.list(1, 2, () => ({ ...randomAction(random, app, session), reuseParams }));
    owner.buttons.push({ label: random.pick(['Go', 'Next']), steps });
  }
}
