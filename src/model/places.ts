import { screensOf, type App, type Button, type Navigator, type Screen } from './app.js';
import type { Condition } from './condition.js';

/** A declared screen, and where it stands in the app. */
export interface Place {
  readonly screen: Screen;
  readonly navigator: Navigator;
  /** The screens from the root to this one. */
  readonly path: readonly Screen[];
  /** All of these hold while it is rendered: its own, its group's and those of its parents. */
  readonly conditions: readonly Condition[];
}

const known = new WeakMap<App['navigators'], readonly Place[]>();

/** Every screen's place, parents first. */
export function placesOf(app: App): readonly Place[] {
  const places = known.get(app.navigators) ?? placesIn(app);
  known.set(app.navigators, places);
  return places;
}

function placesIn(owner: Pick<App, 'navigators'>, above?: Place): Place[] {
  return owner.navigators.flatMap((navigator, position) => {
    const rivals = owner.navigators.slice(0, position).map((rival) => negate(rival.if));
    return screensOf(navigator).flatMap((screen) => {
      const own = [...rivals, navigator.if, ...conditionsOf(screen, navigator)];
      const conditions = [...(above?.conditions ?? []), ...own.filter((one) => one !== undefined)];
      const place = { screen, navigator, path: [...(above?.path ?? []), screen], conditions };
      return [place, ...placesIn(screen, place)];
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
    ...placesOf(app).flatMap(({ screen: owner }) =>
      owner.buttons.map((button) => ({ button, owner })),
    ),
    ...app.buttons.map((button) => ({ button })),
  ];
}
