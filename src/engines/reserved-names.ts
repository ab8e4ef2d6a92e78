import { allScreens, type App } from '../model/app.js';
import { InputError } from '../model/problem.js';

/**
 * The library keeps screens in plain objects, where these names are taken already, and then fails
 * with an error about something else. Version 1 trips over `__proto__` alone.
 */
export function refuseReservedNames(app: App, major: number): void {
  const problems = allScreens(app)
    .filter(({ name }) => (major === 1 ? name === '__proto__' : name in Object.prototype))
    .map(({ name, at }) => ({
      message: `React Navigation cannot have a screen named "${name}": every JavaScript object has a property of that name.`,
      suggestion: 'Rename the screen.',
      at,
    }));
  if (problems.length > 0) throw new InputError(problems);
}
