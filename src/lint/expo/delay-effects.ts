import { thrownIn } from '../../model/action-result.js';
import type { ButtonStep } from '../../model/app.js';
import type { Effect } from '../../model/effects.js';
import { withRoutes } from '../../model/routes.js';
import type { Engine } from '../../model/session.js';
import type { CheckInput } from '../input.js';

const TOO_EARLY = /before mounting the Root Layout/;
const WAIT: ButtonStep = { verb: 'wait', milliseconds: 0 };

/**
 * Some SDKs throw on a call from an effect of the first render. Most apps hold their pages back while
 * they load, which an import cannot see, so the app is checked as if its effects came a moment later.
 */
export async function withEffectsDelayed(input: CheckInput, engine: Engine): Promise<CheckInput> {
  const { app, start, caveats = [] } = input;
  const isOnMount = (effect: Effect) => effect.hook === 'useEffect';
  if (!app.routes?.some(({ effects }) => effects?.some(isOnMount))) return input;
  const session = (await engine.load(app)).start(start);
  const { launch } = session;
  session.close();
  if (!TOO_EARLY.test(thrownIn(launch) ?? '')) return input;
  const routes = app.routes.map((route) => ({
    ...route,
    effects: route.effects?.map((effect) =>
      effect.hook === 'useEffect' ? { ...effect, steps: [WAIT, ...effect.steps] } : effect,
    ),
  }));
  const { source = 'package.json:1' } = (launch.effectCalls?.[0]?.action ?? {}) as ButtonStep;
  const reason =
    'This effect throws if it runs before the root layout has mounted. It was checked as if something delays it.';
  return { ...input, app: withRoutes(app, routes), caveats: [...caveats, { source, reason }] };
}
