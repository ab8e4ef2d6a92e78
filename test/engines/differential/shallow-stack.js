import { StackRouter } from '@react-navigation/routers';

/** A sound custom router: a stack that drops its oldest route rather than grow past four. */
export default function ShallowStack(options) {
  const router = StackRouter(options);
  return {
    ...router,
    getStateForAction(state, action, config) {
      const next = router.getStateForAction(state, action, config);
      if (next?.stale !== false || next.index < 4) return next;
      return { ...next, index: next.index - 1, routes: next.routes.slice(1) };
    },
  };
}
