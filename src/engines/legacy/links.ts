import type { RawAction } from '../../model/action-result.js';
import type { Exports, Router } from './library.js';

/** The container takes one `uriPrefix`: here, whichever of the app's prefixes suits the URL. */
export function actionForUrl(
  url: string,
  prefixes: readonly string[],
  router: Router,
  { pathUtils, createNavigationContainer }: Exports,
): RawAction | undefined {
  const matching = prefixes.filter((prefix) => url.startsWith(prefix));
  const uriPrefix = matching.sort((a, b) => b.length - a.length)[0] ?? prefixes[0];
  const parsed =
    pathUtils?.urlToPathAndParams?.(url, uriPrefix) ??
    createNavigationContainer?.({ router }).prototype._urlToPathAndParams.call(
      { props: { uriPrefix } },
      url,
    );
  return (parsed && router.getActionForPathAndParams(parsed.path, parsed.params)) ?? undefined;
}
