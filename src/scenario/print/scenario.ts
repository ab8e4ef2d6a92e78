import type { App, Navigator, Screen, UserModule } from '../../model/app.js';
import type { Expectation } from '../../model/expectation.js';
import { buttonsAsGuardedEffects } from '../../model/guarded-effects.js';
import { unlessEmpty } from '../../model/lists.js';
import { isExpoApp } from '../../model/routes.js';
import type { Scenario, Step } from '../../model/scenario.js';
import { pathFrom } from '../../system/paths.js';
import { writeAction } from './action.js';
import { writeRoutes } from './routes.js';
import { writeButtons, writeCondition, writeEffects, writeListeners } from './steps.js';
import { block, Lines, printBlock, type Block } from './yaml.js';

/**
 * Paths are written relative to `folder`, where the text will be saved. With `appFile`, the
 * scenario names that file in place of holding the app.
 */
export function printScenario(
  { name, engines, app, start, steps }: Scenario,
  { folder, appFile }: { readonly folder: string; readonly appFile?: string },
): string {
  return printBlock(
    block({
      name,
      engines: writeEngines(engines),
      app: appFile === undefined ? writeApp(app, folder) : pathFrom(folder, appFile),
      start: start && block({ ...start }),
      steps: Lines.from(steps, (step) => writeStep(step, isExpoApp(app))),
    }),
  );
}

export function printApp(app: App, { folder }: { readonly folder: string }): string {
  return printBlock(writeApp(app, folder));
}

function writeEngines(engines: readonly string[] | undefined): unknown {
  return engines?.map((id) => (/^\d$/.test(id) ? Number(id) : id));
}

export function writeStep({ action, expect }: Step, isExpo = false): string | Block {
  if (!action) return block({ expect: writeExpectations(expect) });
  const extra = { expect: expect.length > 0 ? writeExpectations(expect) : undefined };
  const written = writeAction(action, extra, isExpo);
  return typeof written === 'string' ? written : block(written);
}

function writeExpectations(expectations: readonly Expectation[]): unknown {
  const written = expectations.map(({ at, engines, ...matchers }) => ({
    engines: writeEngines(engines),
    ...matchers,
  }));
  return written.length === 1 ? written[0] : written;
}

function writeModule(module: UserModule | undefined, folder: string): string | undefined {
  return module && pathFrom(folder, module.path);
}

function writeApp(app: App, folder: string): Block {
  const { reactNavigation, flags, debounce, navigationInChildEnabled, linking, fuzz } = app;
  const actions = (fuzz?.actions ?? []).map((action) => writeAction(action, {}, isExpoApp(app)));
  return block({
    reactNavigation,
    expoRouter: app.expoRouter,
    scheme: app.scheme,
    flags: Object.keys(flags).length > 0 ? flags : undefined,
    oneWayFlags: app.oneWayFlags,
    debounce,
    navigationInChildEnabled,
    reducer: writeModule(app.reducer, folder),
    linking: linking && block({ ...linking }),
    ...(app.routes ? { routes: writeRoutes(app.routes) } : writeNavigators(app.navigators, folder)),
    buttons: writeButtons(app.buttons, isExpoApp(app)),
    rules: unlessEmpty(app.rules)?.map(({ name, when, expect }) =>
      block({ name, when: writeCondition(when), expect: writeExpectations(expect) }),
    ),
    fuzz: fuzz && block({ actions: unlessEmpty(actions), ignore: unlessEmpty(fuzz.ignore) }),
    review: app.review?.map((item) => block({ ...item })),
  });
}

/** What the importer knows of navigators and screens, and an app file does not keep. */
const UNWRITTEN = {
  source: undefined,
  optionSources: undefined,
  incomplete: undefined,
  custom: undefined,
  initialRoutes: undefined,
  initialRouteGuessed: undefined,
  unread: undefined,
};

function writeNavigators(navigators: readonly Navigator[], folder: string): object {
  const written = navigators.map(({ type, screens, groups, router, at, ...settings }) => ({
    if: undefined,
    type,
    ...settings,
    ...UNWRITTEN,
    ...(settings.if && { if: writeCondition(settings.if) }),
    router: writeModule(router, folder),
    screens: screens.length > 0 || groups.length === 0 ? writeScreens(screens, folder) : undefined,
    groups:
      unlessEmpty(groups) &&
      new Map(
        groups.map((group) => [
          group.name,
          block({
            if: writeCondition(group.if),
            screenOptions: group.screenOptions,
            screens: writeScreens(group.screens, folder),
          }),
        ]),
      ),
  }));
  if (written.length > 1 || written[0]?.if !== undefined) return { either: written.map(block) };
  return Object.fromEntries(block(written[0] ?? {}));
}

function writeScreens(screens: readonly Screen[], folder: string): string[] | Block {
  const written = screens.map((screen) => {
    const { name, navigators, buttons, at, ...settings } = {
      ...screen,
      ...buttonsAsGuardedEffects(screen),
    };
    const keys = block({
      ...settings,
      ...UNWRITTEN,
      if: writeCondition(settings.if),
      preventRemove: writeCondition(settings.preventRemove),
      effects: writeEffects(settings.effects),
      listeners: writeListeners(settings.listeners),
      ...writeNavigators(navigators, folder),
      buttons: writeButtons(buttons),
    });
    return [name, keys.size > 0 ? keys : null] as const;
  });
  return written.some(([, keys]) => keys) ? new Map(written) : screens.map(({ name }) => name);
}
