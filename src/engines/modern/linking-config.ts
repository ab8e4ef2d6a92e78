import { screensOf, type App } from '../../model/app.js';
import { getOwn, isObject, type Params } from '../../model/json.js';

const PARSERS: Readonly<Record<string, (text: string) => unknown>> = {
  number: Number,
  boolean: (text) => text === 'true',
  json: (text) => JSON.parse(text),
};

/** The app's `linking.config` with real parsers, or else one made from the screens' `path`. */
export function linkingConfigOf(app: App, release: string): Params | undefined {
  const screens = pathsBelow(app);
  const config = app.linking?.config ? withParsers(app.linking.config) : screens && { screens };
  // Until core 5.11 the config was the map of screens itself.
  return /^5\.(\d|10)\./.test(release) && isObject(config?.screens) ? config.screens : config;
}

function withParsers(config: Params): Params {
  const { parse, screens } = config;
  const parserFor = (name: unknown) => getOwn(PARSERS, String(name));
  const screenFor = (screen: unknown) => (isObject(screen) ? withParsers(screen) : screen);
  return {
    ...config,
    ...(isObject(parse) && { parse: mapValues(parse, parserFor) }),
    ...(isObject(screens) && { screens: mapValues(screens, screenFor) }),
  };
}

function mapValues(object: Params, change: (value: unknown) => unknown): Params {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));
}

function pathsBelow({ navigators }: Pick<App, 'navigators'>): Params | undefined {
  const entries = navigators.flatMap(screensOf).flatMap((screen) => {
    const { name, path } = screen;
    const screens = pathsBelow(screen);
    if (path === undefined && !screens) return [];
    return [[name, { ...(path !== undefined && { path }), ...(screens && { screens }) }] as const];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}
