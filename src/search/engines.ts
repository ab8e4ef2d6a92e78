import { openEngine } from '../engines/index.js';
import { InputError } from '../model/problem.js';
import type { Engine } from '../model/session.js';
import type { App } from '../model/app.js';
import { whyUnsupported } from '../model/support.js';
import type { Engines } from './findings/confirm.js';

/** Pairs the engine to search with the real one, once it is clear that it can run the app. */
export function enginesFor(searched: Engine, app: App): Engines {
  const { id, major, kind } = searched.info;
  const reason = whyUnsupported({ app }, major);
  if (reason !== undefined) {
    const message = `This app cannot run on engine ${id}: ${reason}.`;
    throw new InputError({ message, suggestion: 'Choose another with --engine.' });
  }
  return { searched, real: async () => (kind === 'real' ? searched : openEngine(id)) };
}
