import { CONTAINER_REF } from '../../model/action.js';
import {
  allButtons,
  allScreens,
  checkIdsOf,
  runsUserCode,
  splitImportedLabel,
  type App,
} from '../../model/app.js';
import { cached } from '../../model/cached.js';
import { BUILT_IN_SCREENS } from '../../model/routes.js';
import { aliasesOfEffects } from '../../model/effects.js';
import { didYouMean } from '../../model/suggest.js';
import { wholeList } from '../../model/words.js';
import { screensNamedIn } from './json-value.js';
import type { Source } from './source.js';

/** A name in a shape is only checked for misspelling: a wrong shape is a failure, not bad input. */
export type NameKind =
  | 'screen'
  | 'screen in a shape'
  | 'screen in its navigator'
  | 'file'
  | 'button'
  | 'invariant or rule';

interface Use {
  readonly kind: NameKind;
  readonly name: string;
  readonly source: Source;
  readonly offset: number;
}

const MOST_TO_LIST = 12;
/** Each costs a search among all screens, and the run shows a wrong shape anyway. */
const MOST_CHECKED_IN_SHAPES = 1_000;

/** Checks the names that a file uses against those that its app declares, wherever that is. */
export class Names {
  private declared?: Record<NameKind, ReadonlySet<string>>;
  /** Undeclared screens can get into the state through a raw action or saved state. */
  private readonly mentioned = new Set<string>();
  /** A router or a reducer of the user's can make up any route. */
  private runsUserCode = false;
  private readonly undeclared: Use[] = [];
  private readonly waiting: [name: string, then: () => void][] = [];

  declare(app: App): void {
    const screens = new Set(allScreens(app).map(({ name }) => name));
    const localNames = allScreens(app).flatMap(({ localName }) =>
      localName === undefined ? [] : [localName, localName.replace(/\/index$/, '')],
    );
    if (app.routes) for (const name of BUILT_IN_SCREENS) screens.add(name);
    const byAnyName = new Set([...localNames, ...screens]);
    const buttons = allButtons(app);
    this.declared = {
      screen: screens,
      'screen in a shape': byAnyName,
      'screen in its navigator': byAnyName,
      file: new Set(app.routes?.map(({ file }) => file)),
      button: new Set([
        ...buttons.flatMap(({ label, steps }) => [label, steps[0]?.alias ?? label]),
        ...aliasesOfEffects(app),
      ]),
      'invariant or rule': new Set(checkIdsOf(app)),
    };
    this.runsUserCode = runsUserCode(app);
    for (const [name, then] of this.waiting.splice(0)) this.ifScreen(name, then);
    this.mention([buttons, app.fuzz]);
  }

  use(kind: NameKind, name: string, source: Source, offset: number): void {
    if (kind === 'screen in a shape' && this.undeclared.length > MOST_CHECKED_IN_SHAPES) return;
    if (!this.declared?.[kind].has(name)) this.undeclared.push({ kind, name, source, offset });
  }

  /** Takes an action or a state. */
  mention(value: unknown): void {
    screensNamedIn(value, (name) => this.mentioned.add(name));
  }

  /** Runs `then` if the app has such a screen, as soon as that is known. */
  ifScreen(name: string, then: () => void): void {
    if (!this.declared) this.waiting.push([name, then]);
    else if (this.declared.screen.has(name)) then();
  }

  reportUndeclared(): void {
    const suggestions = new Map<string, string | null>();
    for (const { kind, name, source, offset } of this.undeclared.splice(0)) {
      const known = this.declared?.[kind];
      const isScreen = kind.startsWith('screen');
      if (!known || known.has(name) || (isScreen && this.mentioned.has(name))) continue;
      if (kind === 'button' && known.has(splitImportedLabel(name)[0])) continue;
      const near = cached(suggestions, `${kind}:${name}`, () => {
        const meansRef = isScreen && /^\$|^ref$/.test(name);
        return didYouMean(name, meansRef ? [CONTAINER_REF] : known) ?? null;
      });
      if (isScreen && (this.runsUserCode || kind === 'screen in a shape') && !near) continue;
      const noun = isScreen ? 'screen' : kind;
      source.report(offset, `The app has no ${noun} "${name}".`, near ?? choicesAmong([...known]));
    }
  }
}

/** The nearest of the known names, or else a list of them. */
export function suggestAmong(name: string, known: readonly string[]): string {
  return didYouMean(name, known) ?? choicesAmong(known);
}

function choicesAmong(known: readonly string[]): string {
  if (known.length === 0) return 'It declares none.';
  const shown = known.slice(0, MOST_TO_LIST).map((name) => `"${name}"`);
  const rest = known.length - shown.length;
  return `It has ${wholeList(rest > 0 ? [...shown, `${rest} more`] : shown)}.`;
}
