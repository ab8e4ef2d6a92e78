import { messageOf } from '../../model/problem.js';
import { focusPath, type LiveTree } from '../../model/tree.js';
import type { AppSetup } from './app-setup.js';
import type { Container } from './container.js';
import type { ViewTraits } from './traits.js';
import type { RawState } from './types.js';

export type ParsedLink =
  { readonly state: RawState } | { readonly state?: undefined; readonly ignoredBecause: string };

const QUERIES: Record<ViewTraits['linkQuery'], (query: string) => string> = {
  merged: (query) => query.replace(/\/+/g, '/'),
  cut: (query) => /^\?[^?]+/.exec(query)?.[0] ?? '',
  kept: (query) => query,
};

/** What `@react-navigation/native` makes of a URL. Core's own parser reads the path. */
function parseLink(setup: AppSetup, url: string, current?: RawState): ParsedLink {
  const { app, core, traits, linkingConfig } = setup;
  const path = pathOf(url, app.linking?.prefixes ?? [], traits);
  if (path === undefined) {
    return { ignoredBecause: `The URL starts with none of the app's linking prefixes.` };
  }
  if (path === '' && !traits.opensEmptyPath) return { ignoredBecause: 'The URL has no path.' };
  const previous = traits.linksAreHrefs ? current : undefined;
  const state = core.getStateFromPath(path, linkingConfig, previous);
  return state ? { state } : { ignoredBecause: `No screen has the path "${path}".` };
}

/** Every version takes a start URL like this: an error only rejects the promise for the first state. */
export function tryParseLink(setup: AppSetup, url: string, current?: RawState): ParsedLink {
  try {
    return parseLink(setup, url, current);
  } catch (error) {
    return { ignoredBecause: `The path could not be parsed: ${messageOf(error)}` };
  }
}

/** Dispatches a link that arrives while the app runs. Returns why, if it is ignored instead. */
export function followLink<Navigation>(
  setup: AppSetup,
  container: Container<Navigation>,
  url: string,
): string | undefined {
  const { core, traits, linkingConfig } = setup;
  const root = container.getRootState();
  const link = (traits.catchesLinkErrors ? tryParseLink : parseLink)(setup, url, root);
  if (!link.state) return link.ignoredBecause;
  const unknown = link.state.routes.find(({ name }) => !root?.routeNames.includes(name));
  if (unknown && traits.checksLinkAtRoot)
    return `The link leads to ${unknown.name}, which root lacks.`;
  const action = core.getActionFromState(link.state, linkingConfig);
  const aimed = traits.aimsLinkAtRoot ? { target: root?.key, ...action } : action;
  if (action) container.invoke(undefined, 'dispatch', [aimed]);
  else container.invoke(undefined, 'resetRoot', [link.state]);
  return undefined;
}

/** Why an app that has started from this link is not on its screen, if it is not. */
export function whyNotShown(link: ParsedLink, tree: LiveTree | undefined): string | undefined {
  if (!link.state) return link.ignoredBecause;
  const target = innermostName(link.state);
  const shown = focusPath(tree).map(({ name }) => name);
  if (target === undefined || shown.includes(target)) return undefined;
  return `The link leads to ${target}, but the app shows ${shown.at(-1) ?? 'nothing'}.`;
}

function innermostName({ routes, index }: RawState): string | undefined {
  const route = routes.at(index ?? -1);
  return route?.state ? innermostName(route.state) : route?.name;
}

function pathOf(url: string, prefixes: readonly string[], traits: ViewTraits): string | undefined {
  if (traits.linksAreHrefs && url.startsWith('/')) return url;
  const queryStart = url.includes('?') ? url.indexOf('?') : url.length;
  for (const prefix of prefixes) {
    const match = prefixPattern(prefix, traits).exec(url.slice(0, queryStart));
    if (!match) continue;
    const path = url.slice(match[0].length, queryStart).replace(/\/+/g, '/');
    const needsSlash = traits.linksAreHrefs && !path.startsWith('/');
    return `${needsSlash ? '/' : ''}${path}${QUERIES[traits.linkQuery](url.slice(queryStart))}`;
  }
  return undefined;
}

/** Any number of slashes may follow the scheme, and `*` matches one part of a host name. */
function prefixPattern(prefix: string, traits: ViewTraits): RegExp {
  if (traits.linksAreHrefs && prefix === '*') return /^(https?:\/\/[^/]+|[^/]+:\/*)/;
  const [, scheme = '', rest = ''] = /^([^:]+:)?\/*(.*)$/s.exec(prefix) ?? [];
  const slash = traits.mergesSlashesInPrefix ? '/+' : '/';
  const host = rest
    .split('.')
    .map((part) => (part === '*' ? '[^/?#]+' : literal(part).replace(/\/+/g, slash)))
    .join('\\.');
  const needsBoundary = traits.prefixEndsAtBoundary && rest !== '' && !rest.endsWith('/');
  return new RegExp(`^${literal(scheme)}/*${host}${needsBoundary ? '(?![^/#])' : ''}`);
}

function literal(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
