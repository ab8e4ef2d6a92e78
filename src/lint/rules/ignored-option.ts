import { isTargetCall } from '../../model/action.js';
import { withNavigators, withScreens, type App, type OptionSources } from '../../model/app.js';
import { supports } from '../../model/capabilities.js';
import { ignoredArguments, ignoredOptions, type Ignored } from '../../model/ignored.js';
import type { JsonObject } from '../../model/json.js';
import { layoutIn, ROOT_LAYOUT } from '../../model/routes.js';
import { locationsNamed } from '../../model/screen-locations.js';
import { appStepsOf } from '../app-steps.js';
import type { Rule, RuleContext, RuleReport } from '../rule.js';
import { findLine, sourceOf } from '../source.js';

/** With these values, the app behaves as its author meant though the option is ignored. */
const DEFAULTS: JsonObject = { unmountOnBlur: false, popToTopOnBlur: false, tabBarVisible: true };

export const ignoredOption: Rule = {
  id: 'ignored-option',
  description: "An option or an argument does nothing in the app's version.",
  severity: 'warning',

  inspect(context) {
    const { app, engine } = context;
    const options = ignoredOptions(withComputedOptions(app), engine)
      .filter((ignored) => !isHarmless(ignored, context))
      .map((ignored) => reportOn(ignored, sourceOfOption(ignored, context)));
    const inCalls = appStepsOf(app)
      // A call that names no screen does nothing at all, which other rules report.
      .filter(({ step }) => !isTargetCall(step) || step.name !== undefined)
      .flatMap(({ step, source }) =>
        ignoredArguments(step, engine, app).map((ignored) => reportOn(ignored, source)),
      );
    return [...options, ...inCalls];
  },
};

/** Options are often shared between kinds of navigator, and an `id` may be there for the types. */
function isHarmless({ name, isMisplaced = false }: Ignored, { engine }: RuleContext): boolean {
  return (
    isMisplaced || name === 'id' || (name === 'mode' && supports(engine, 'deprecatedStackMode'))
  );
}

function reportOn({ name, message, instead }: Ignored, source: string): RuleReport {
  return {
    source,
    subject: name,
    message: message.replace('. It works', ': it works'),
    fix: instead,
  };
}

function sourceOfOption({ name, owner }: Ignored, context: RuleContext): string {
  const written = owner && ('groups' in owner ? [owner, ...owner.groups] : [owner]);
  return (
    written?.map(({ optionSources }) => optionSources?.[name]).find(Boolean) ??
    findLine(
      sourceOf(declarationOf(owner, context.app) ?? owner ?? context.app.navigators[0] ?? {}),
      name,
      context,
    )
  );
}

/** An Expo Router screen is a file, and its options are in its layout's. */
function declarationOf(owner: Ignored['owner'], app: App) {
  const [{ screen, path = [] } = {}] =
    owner && 'name' in owner ? locationsNamed(owner.name, app) : [];
  const layout = layoutIn(path.at(-2)?.file ?? ROOT_LAYOUT, app);
  return layout?.screens.find(({ name }) => name === screen?.localName);
}

/** An option whose value is computed is not imported, but it is ignored whatever its value. */
function withComputedOptions(app: App): App {
  const optionsOf = (given: JsonObject = {}, sources: OptionSources = {}): JsonObject => {
    const computed = Object.keys(sources).map((name) => [name, '<computed>'] as const);
    const entries = Object.entries({ ...Object.fromEntries(computed), ...given });
    return Object.fromEntries(entries.filter(([name, value]) => value !== DEFAULTS[name]));
  };
  return withNavigators(app, (navigator) =>
    withScreens(
      { ...navigator, screenOptions: optionsOf(navigator.screenOptions, navigator.optionSources) },
      (screen) => ({ ...screen, options: optionsOf(screen.options, screen.optionSources) }),
    ),
  );
}
