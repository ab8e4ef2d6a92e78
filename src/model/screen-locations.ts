import { screensOf, type App, type Button, type Navigator, type Screen } from './app.js';
import { memoize } from './cached.js';
import { holds, type Condition, type Flags } from './condition.js';
import { groupBy } from './group-by.js';

/** A declared screen, and where it stands in the app. */
export interface ScreenLocation {
  readonly screen: Screen;
  readonly navigator: Navigator;
  /** The screens from the root to this one. */
  readonly path: readonly Screen[];
  /** All of these hold while it is rendered: its own, its group's and those of its parents. */
  readonly conditions: readonly Condition[];
}

const locationsUnder = memoize((navigators: App['navigators']) => locationsIn({ navigators }));

const locationsByName = memoize((navigators: App['navigators']) =>
  groupBy(locationsUnder(navigators), ({ screen }): string | undefined => screen.name),
);

/** Every screen's location, parents first. */
export function screenLocationsOf(app: App): readonly ScreenLocation[] {
  return locationsUnder(app.navigators);
}

function locationsIn(owner: Pick<App, 'navigators'>, above?: ScreenLocation): ScreenLocation[] {
  return owner.navigators.flatMap((navigator, position) => {
    const earlier = owner.navigators.slice(0, position).map((other) => negate(other.if));
    return screensOf(navigator).flatMap((screen) => {
      const own = [...earlier, navigator.if, ...conditionsOf(screen, navigator)];
      const conditions = [...(above?.conditions ?? []), ...own.filter((one) => one !== undefined)];
      const location = { screen, navigator, path: [...(above?.path ?? []), screen], conditions };
      return [location, ...locationsIn(screen, location)];
    });
  });
}

/** What a screen and its group ask of the flags. */
export function conditionsOf(screen: Screen, { groups }: Navigator): Condition[] {
  const group = groups.find(({ screens }) => screens.includes(screen));
  return [group?.if, screen.if].filter((condition) => condition !== undefined);
}

export function negate(operand: Condition = { kind: 'literal', value: true }): Condition {
  return { kind: 'not', operand };
}

export function buttonsOf(app: App): { readonly button: Button; readonly owner?: Screen }[] {
  return [
    ...screenLocationsOf(app).flatMap(({ screen: owner }) =>
      owner.buttons.map((button) => ({ button, owner })),
    ),
    ...app.buttons.map((button) => ({ button })),
  ];
}

/** Each place in which a screen of this name is declared. */
export function locationsNamed(name: string | undefined, app: App): readonly ScreenLocation[] {
  return locationsByName(app.navigators).get(name) ?? [];
}

export function isRendered({ conditions }: ScreenLocation, flags: Flags): boolean {
  return conditions.every((condition) => holds(condition, flags));
}

export function locationOfScreen(screen: Screen | undefined, app: App): ScreenLocation | undefined {
  return locationsNamed(screen?.name, app).find((location) => location.screen === screen);
}
