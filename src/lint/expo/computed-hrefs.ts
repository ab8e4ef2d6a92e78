/* An href such as `/settings/<page>` may name any of several files. These are the ones to try. */
import type { App } from '../../model/app.js';
import { memoize } from '../../model/cached.js';
import { pathOfHref, segmentsOf } from '../../model/route-paths.js';
import { pagesOf } from '../../moves/hrefs.js';

/** What the importer writes for a value that is known only at run time, or a param of an object. */
const COMPUTED = /<[^]*?>(?!>)|\[[^\]/]*\]/g;
/** Stands for each of them, since the code inside may hold a slash or a question mark. */
const VALUE = '<value>';

/** The href's path, with one word for each computed part. */
export function plainPathOf(href: string): string {
  return pathOfHref(href.replace(COMPUTED, VALUE));
}

export function hasComputedPart(href: string): boolean {
  return plainPathOf(href).includes(VALUE);
}

/** The href with its computed parts left empty, and filled with each run of a page's segments. */
export function spellingsOf(href: string, app: App): string[] {
  const parts = plainPathOf(href).split(VALUE);
  const [head = '', tail = ''] = [parts[0], parts.at(-1)];
  const begun = /[^/]*$/.exec(head)?.[0] ?? '';
  const ended = /^[^/]*/.exec(tail)?.[0] ?? '';
  const [before, after] = [head.slice(0, head.length - begun.length), tail.slice(ended.length)];
  const runs = [...runsOfSegments(app)].filter(
    (run) => run.startsWith(begun) && run.endsWith(ended),
  );
  // A value may be a query, or the rest of a dynamic segment followed by more segments.
  const further = parts.length > 2 || begun ? [...runsOfSegments(app)] : [];
  const isWholeSegment = begun === '' && tail.startsWith('/');
  return [
    ...(isWholeSegment ? [] : [head, parts.join('')]),
    ...runs.map((run) => before + run + after),
    ...further.map((run) => `${head}1/${run}${after}`),
  ];
}

const runsOfSegments = memoize((app: App): ReadonlySet<string> => {
  const runs = pagesOf(app).flatMap(({ screen }) => {
    const segments = segmentsOf(screen.name.replace(COMPUTED, '1'));
    return segments.flatMap((_, start) =>
      segments.slice(start).map((__, more) => segments.slice(start, start + more + 1).join('/')),
    );
  });
  return new Set(runs);
});
