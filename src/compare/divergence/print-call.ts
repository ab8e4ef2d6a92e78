import type { TargetCall } from '../../model/action.js';
import { supports, type Version } from '../../model/capabilities.js';
import { isObject, type JsonObject } from '../../model/json.js';
import { quoted } from '../../model/words.js';

const HREF_OPTIONS = ['withAnchor', 'relativeToDirectory', 'dangerouslySingular'] as const;

/** The call as JavaScript for this version, with the screen's own params left as a word. */
export function codeOf(call: TargetCall, version: Version): string {
  if (call.href !== undefined) {
    const set = HREF_OPTIONS.filter((key) => call[key]).map((key) => `${key}: true`);
    const href = call.params || call.href.includes('<') ? 'href' : quoted(call.href);
    return `router.${call.verb}(${href}${set.length > 0 ? `, { ${set.join(', ')} }` : ''})`;
  }
  const name = quoted(call.name ?? '');
  const params = call.params && paramsCode(call.params);
  const options = (['pop', 'merge'] as const).filter((key) => call[key]).map((k) => `${k}: true`);
  if (options.length === 0) return `${call.verb}(${params ? `${name}, ${params}` : name})`;
  if (supports(version, 'navigateOptions'))
    return `${call.verb}(${name}, ${params}, { ${options.join(', ')} })`;
  const fields = [`name: ${name}`, ...(params ? [field('params', params)] : []), ...options];
  return `${call.verb}({ ${fields.join(', ')} })`;
}

function paramsCode(params: JsonObject): string {
  const { screen, params: inner, pop: pops, merge: merges, initial, ...own } = params;
  if (typeof screen !== 'string') return 'params';
  const isCopied = isObject(inner) && Object.keys(own).every((key) => key in inner);
  const switches = Object.entries({ pop: pops, merge: merges, initial });
  const fields = [
    ...(Object.keys(own).length > 0 ? [isCopied ? '...params' : '...rest'] : []),
    `screen: ${quoted(screen)}`,
    ...switches.flatMap(([key, value]) => (typeof value === 'boolean' ? `${key}: ${value}` : [])),
    ...(isObject(inner) ? [field('params', paramsCode(inner))] : []),
  ];
  return `{ ${fields.join(', ')} }`;
}

function field(key: string, code: string): string {
  return key === code ? key : `${key}: ${code}`;
}
