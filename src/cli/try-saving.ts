import { InputError } from '../model/problem.js';
import { printNote } from './progress.js';

/** A folder that refuses loses no finding: it is reported with no file. */
export function trySaving<Found>(found: Found, save: () => Found): Found {
  try {
    return save();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    printNote(error.message);
    return found;
  }
}
