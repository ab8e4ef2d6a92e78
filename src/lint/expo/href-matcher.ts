/* Asks the published router where an href leads, without the app's guards and redirects in the way. */
import type { App, Screen } from '../../model/app.js';
import { isNotFound, withRoutes, type RouteFile } from '../../model/routes.js';
import type { Engine, LoadedApp, Session } from '../../model/session.js';
import { hrefOf } from '../../moves/hrefs.js';
import { plainPathOf } from './computed-hrefs.js';

export interface HrefUse {
  readonly href: string;
  /** The page that is shown, which matters to a relative href and to a shared route. */
  readonly from?: Screen;
  readonly relativeToDirectory?: boolean;
}

export class HrefMatcher {
  private readonly answers = new Map<string, string | undefined>();
  private open: { readonly url?: string; readonly session: Session } | undefined;

  private constructor(private readonly loaded: LoadedApp) {}

  static async load(engine: Engine, app: App): Promise<HrefMatcher> {
    const load = async (hasAnchors: boolean) => {
      const files = (app.routes ?? []).map(({ file, layout }): RouteFile => {
        const settings = hasAnchors ? layout?.settings : undefined;
        return { file, buttons: [], layout: layout && { type: 'stack', screens: [], settings } };
      });
      return new HrefMatcher(await engine.load(withRoutes({ ...app, buttons: [] }, files)));
    };
    // An anchor settles which of two routes matches, and a wrong one stops the router.
    const matcher = await load(true);
    return matcher.works ? matcher : load(false);
  }

  /** False if the router refuses the app's files, and so can say nothing of an href. */
  get works(): boolean {
    return this.sessionAt(undefined).launch.outcome !== 'threw';
  }

  /** The name of the screen that the href opens. Undefined if that is a not-found screen. */
  match({ href, from, relativeToDirectory }: HrefUse): string | undefined {
    const key = JSON.stringify([plainPathOf(href), from?.name, relativeToDirectory]);
    if (!this.answers.has(key)) {
      const session = this.sessionAt(from && hrefOf(from, { withGroups: true }));
      const name = session.match?.(plainPathOf(href), { relativeToDirectory })?.screen?.name;
      this.answers.set(key, isNotFound(name) ? undefined : name);
    }
    return this.answers.get(key);
  }

  private sessionAt(url: string | undefined): Session {
    if (this.open && this.open.url === url) return this.open.session;
    this.open?.session.close();
    this.open = { url, session: this.loaded.start({ url }) };
    return this.open.session;
  }
}
