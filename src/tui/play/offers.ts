import {
  hasVerb,
  isCallVerb,
  methodsOf,
  nestedParams,
  type Action,
  type TargetCall,
} from '../../model/action.js';
import type { App } from '../../model/app.js';
import { supports, type Version } from '../../model/capabilities.js';
import { holds, type Flags } from '../../model/condition.js';
import { isExpoApp } from '../../model/routes.js';
import type { Step } from '../../model/scenario.js';
import { screenLocationsOf } from '../../model/screen-locations.js';
import { focusedLevels, focusPath } from '../../model/tree.js';
import { HREF_VERBS, verbsTaking } from '../../model/verbs.js';
import { navigatorName } from '../../model/words.js';
import { pagesOf } from '../../moves/hrefs.js';
import { linksOf } from '../../moves/links.js';
import { BACK, RESTART, type Move, type MoveKind } from '../../moves/move.js';
import { stepLabel } from '../../report/pretty/step-label.js';
import type { Item } from '../draw/list.js';
import type { PlayedStep } from '../replay/player.js';

export interface Offer extends Item {
  /** Absent for a scenario's step that only expects. */
  readonly action?: Action;
  /** Whether it is the opened scenario's next step. */
  readonly isNext?: boolean;
}

/** A drawer's swipe is offered already, as one of the user's moves. */
const BARE = verbsTaking('key', 'count', 'none').filter(
  (verb) => !/^(open|close)Drawer$/.test(verb),
);

export function labelOf(action: Action): string {
  return stepLabel({ action, step: '' });
}

export function offerOf(action: Action, note?: string): Offer {
  return { action, label: labelOf(action), note };
}

/** What a person can do now, then the focused screen's calls, then calls to every other screen. */
export function offersAt(played: PlayedStep, app: App, version: Version): Offer[] {
  const isCovered = focusedLevels(played.tree).some(({ open }) => open);
  const isFirst = ({ kind }: Move) => Number(kind === 'resend' || (isCovered && kind === 'drawer'));
  const moves = played.moves.toSorted((a, b) => isFirst(b) - isFirst(a));
  const offers = [
    ...moves.map((move) => offerOf(move.action, noteOn(move, played.frame.flags))),
    offerOf(BACK.action, 'back button'),
    ...(isExpoApp(app) ? routerCalls(app, version) : callsAt(played, app, version)),
    ...linksOf(app).map((url) => offerOf({ verb: 'openUrl', url }, 'link')),
    ...(hasVerb(version, 'restart') ? [offerOf(RESTART.action, 'from saved state')] : []),
  ];
  const seen = new Set<string>();
  return offers.filter(({ label }) => seen.size < seen.add(label).size);
}

/** Puts a scenario's next step first, where Enter takes it. */
export function withNextStep(offers: readonly Offer[], { action }: Step): Offer[] {
  const label = action ? labelOf(action) : 'expect';
  const others = offers.filter((offer) => offer.label !== label);
  return [{ action, label, note: 'next step', isNext: true }, ...others];
}

/** The offers whose label holds every word of the filter, those that end in the last word first. */
export function filtered(offers: readonly Offer[], filter: string): Offer[] {
  const words = filter.toLowerCase().split(/\s+/).filter(Boolean);
  const isExact = ({ label }: Offer) => Number(label.toLowerCase().endsWith(` ${words.at(-1)}`));
  return offers
    .filter(({ label }) => words.every((word) => label.toLowerCase().includes(word)))
    .sort((a, b) => isExact(b) - isExact(a));
}

const NOTES: Partial<Record<MoveKind, string>> = {
  resend: 'discard and go on',
  wait: "for an effect's timer",
};

function noteOn({ kind, button, route }: Move, flags: Flags): string {
  const steps = button?.steps.filter((step) => holds(step.if, flags, route));
  return steps?.map(labelOf).join('; ') ?? NOTES[kind] ?? kind;
}

/** Expo Router's `router` can be given any file's href from anywhere. */
function routerCalls(app: App, version: Version): Offer[] {
  const withHref = HREF_VERBS.filter((verb) => hasVerb(version, verb)).flatMap((verb) =>
    pagesOf(app).map(({ href, screen }) => offerOf({ verb, href }, screen.file)),
  );
  const bare = (['back', 'dismiss', 'dismissAll'] as const).map((verb) =>
    offerOf({ verb }, 'call'),
  );
  return [...bare, ...withHref];
}

function callsAt({ tree, frame }: PlayedStep, app: App, version: Version): Offer[] {
  const levels = focusedLevels(tree);
  const hosts = [undefined, ...focusPath(tree)].map(navigatorName);
  const locations = screenLocationsOf(app).filter(({ conditions }) =>
    conditions.every((condition) => holds(condition, frame.flags)),
  );
  const around = levels
    .map(({ type, definition }, depth) => ({
      methods: methodsOf(type, version),
      note: `in ${hosts[depth]}`,
      screens: locations
        .filter(({ navigator }) => navigator === definition)
        .map(({ screen }) => screen),
    }))
    .reverse();
  const named = (verb: TargetCall['verb']) =>
    around
      .filter(({ methods }) => methods.includes(verb))
      .flatMap(({ screens, note }) => screens.map(({ name }) => offerOf({ verb, name }, note)));
  const near = new Set(around.flatMap(({ screens }) => screens));
  const far = locations.flatMap(({ path }) => {
    const start = path.findLastIndex((screen) => near.has(screen));
    const names = path.slice(start).map(({ name }) => name);
    return start >= 0 && names.length > 1 ? nestedOffer(names, version) : [];
  });
  const bare = BARE.filter(isCallVerb).filter((verb) =>
    around.some(({ methods }) => methods.includes(verb)),
  );
  return [
    ...bare.map((verb) => offerOf({ verb }, 'call')),
    ...verbsTaking('target').flatMap(named),
    ...far,
  ];
}

/** From 5 on, a screen in another navigator is reached by naming each screen on the way. */
function nestedOffer(names: readonly string[], version: Version): Offer {
  const note = `in ${names.at(-2)}`;
  if (!supports(version, 'nestedScreenParam'))
    return offerOf({ verb: 'navigate', name: names.at(-1) }, note);
  const [name, ...rest] = names;
  const params = nestedParams(rest);
  const shown = names.length > 3 ? [name, '…', ...names.slice(-2)] : names;
  const label = `navigate: ${shown.join(' › ')}`;
  return { action: { verb: 'navigate', name, params }, label, note: 'nested' };
}
