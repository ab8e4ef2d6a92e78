/* The parts of a route file's path. What an href matches is for the published router to say. */

export function isGroup(segment: string): boolean {
  return /^\(.+\)$/.test(segment);
}

/** `[id]`, or the catch-all `[...rest]`. */
export function isDynamic(segment: string): boolean {
  return /^\[.+\]$/.test(segment);
}

/** What `useSegments` gives on this page: `(tabs)/feed/index` has `(tabs)` and `feed`. */
export function segmentsOf(page: string): string[] {
  const segments = page.split('/').filter(Boolean);
  return segments.at(-1) === 'index' ? segments.slice(0, -1) : segments;
}

/** The page's href without its groups: `/feed/[id]` for `(tabs)/feed/[id]`. */
export function pathnameOf(page: string): string {
  return `/${segmentsOf(page)
    .filter((segment) => !isGroup(segment))
    .join('/')}`;
}

/** An href without its query and fragment. */
export function pathOfHref(href: string): string {
  return href.replace(/[?#].*/s, '');
}
