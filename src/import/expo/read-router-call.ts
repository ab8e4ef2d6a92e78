import { unlessNoKeys, type JsonObject } from '../../model/json.js';
import { HREF_VERBS } from '../../model/verbs.js';
import { argument, fieldOf, flatMapOptions, objectAmong, templateOf } from '../evaluate/value.js';
import type { Lazy, Value } from '../evaluate/value.js';
import { booleanIn, fieldsAsJson } from '../trace/json-values.js';
import { readCount, resolved, unresolved } from '../trace/read-call.js';
import type { ParsedCall } from '../trace/screen-trace.js';

type HrefVerb = (typeof HREF_VERBS)[number];

const RUN_TIME_COUNT = 'The number of screens to dismiss is known only at run time.';

export const ROUTER_METHODS: ReadonlySet<string> = new Set([
  ...HREF_VERBS,
  ...['back', 'dismiss', 'dismissAll', 'setParams'],
]);

/** The calls that a method of `router` may stand for. */
export function readRouterCall(method: string, args: readonly Lazy[]): ParsedCall[] {
  const first = argument(args, 0);
  const verb = HREF_VERBS.find((one) => one === method);
  if (verb) return readHrefCall(verb, first, argument(args, 1));
  if (method === 'dismiss') return readCount(method, first, RUN_TIME_COUNT);
  if (method === 'setParams') return resolved({ verb: method, params: paramsOf(first) ?? {} });
  return method === 'back' || method === 'dismissAll' ? resolved({ verb: method }) : [];
}

/** `options` is the call's second argument, or the props of a Link or a Redirect. */
export function readHrefCall(verb: HrefVerb, href: Value, options: Value): ParsedCall[] {
  const settings = {
    withAnchor: booleanIn(options, 'withAnchor'),
    relativeToDirectory: booleanIn(options, 'relativeToDirectory'),
    dangerouslySingular: booleanIn(options, 'dangerouslySingular'),
  };
  const read = (path: Value, params?: JsonObject): ParsedCall[] => {
    const text = templateOf(path);
    // An optional prop that this use of the component leaves out.
    if (path.kind === 'constant' && !text) return [];
    if (text !== undefined) return resolved({ verb, href: text, params, ...settings });
    return unresolved(verb, 'The href is known only at run time.');
  };
  return flatMapOptions(href, (option) => {
    const pathname = fieldOf(option, 'pathname')?.get();
    const given = fieldOf(option, 'params')?.get();
    const params = given && paramsOf(given);
    return pathname ? flatMapOptions(pathname, (path) => read(path, params)) : read(option);
  });
}

function paramsOf(given: Value): JsonObject | undefined {
  const object = objectAmong(given);
  return unlessNoKeys(object && fieldsAsJson(object, 1));
}
