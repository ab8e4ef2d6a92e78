import type { ButtonStep } from '../../model/app.js';
import type { DeclaredScreen, RouteFile } from '../../model/routes.js';
import { buttonsAsGuardedEffects } from '../../model/guarded-effects.js';
import { writeButtons, writeCondition, writeEffects, writeListeners } from './steps.js';
import { block, type Block } from './yaml.js';

export function writeRoutes(routes: readonly RouteFile[]): Block {
  return new Map(
    routes.map((route) => {
      const { file, layout, redirects = [], preventRemove, source } = route;
      const { buttons, effects } = buttonsAsGuardedEffects(route);
      const { type, screens = [], if: condition, ...props } = layout ?? {};
      const written = redirects.map(writeRedirect);
      const keys = block({
        source,
        type,
        if: writeCondition(condition),
        ...props,
        redirect: written.length > 1 ? written : simplest(written[0]),
        screens: screens.length > 0 ? writeScreens(screens) : undefined,
        preventRemove: writeCondition(preventRemove),
        effects: writeEffects(effects, true),
        buttons: writeButtons(buttons, true),
      });
      return [file, keys.size > 0 ? keys : null];
    }),
  );
}

function writeRedirect({ verb, ...redirect }: ButtonStep): Record<string, unknown> {
  return { ...redirect, if: writeCondition(redirect.if) };
}

/** An href alone, where that is all there is. */
function simplest(redirect: Record<string, unknown> | undefined): unknown {
  return redirect && block(redirect).size === 1 ? redirect.href : redirect;
}

function writeScreens(screens: readonly DeclaredScreen[]): string[] | Block {
  const written = screens.map(({ name, at, ...props }) => {
    const keys = block({
      ...props,
      if: writeCondition(props.if),
      listeners: writeListeners(props.listeners, true),
    });
    return [name, keys.size > 0 ? keys : null] as const;
  });
  return written.some(([, keys]) => keys) ? new Map(written) : screens.map(({ name }) => name);
}
