/*
 * Names the cause of a divergence: the first known change that lies between the two versions and
 * matches what the engines were seen to do.
 */
import type { Action } from '../../model/action.js';
import { supports, type Capability, type Version } from '../../model/capabilities.js';
import { definitionOfVerb, isVerb } from '../../model/verbs.js';
import type { Both, Comparison } from '../lockstep.js';
import { EXPO_CHANGES } from './expo-changes.js';
import { GENERAL_CHANGES } from './general-changes.js';
import { NAVIGATION_CHANGES } from './navigation-changes.js';

export interface Cause {
  readonly id: string;
  readonly message: string;
}

const LAUNCH: Cause = {
  id: 'launch',
  message: 'The two versions start the app in different states.',
};

export const UNLISTED: Cause = {
  id: 'unlisted',
  message:
    'A change in the library that navsim has no description of. navsim bisect can find its release.',
};

function differIn({ from, to }: Both<Version>, capability: Capability): boolean {
  return supports(from, capability) !== supports(to, capability);
}

/** False where the changes between the two are known, and none is to this method. */
export function mayHaveChanged(verb: string, versions: Both<Version>): boolean {
  const { from, to } = versions;
  const isListed = [from, to].every((version) => supports(version, 'changesAreListed'));
  if (from.major === to.major || !isListed) return true;
  const needs = isVerb(verb) ? definitionOfVerb(verb).needs : undefined;
  if (needs && differIn(versions, needs)) return true;
  const early = differIn(versions, 'navigateMergesParams') ? ['goBack', 'jumpTo'] : [];
  return ['navigate', 'dispatch', ...early].includes(verb);
}

/** There is no call for a launch that differs by itself, which is judged as a restart would be. */
export function causeOf(
  call: Action | undefined,
  { from, to, mismatch }: Comparison,
  versions: Both<Version>,
): Cause {
  const a = { ...from, level: mismatch?.from };
  const b = { ...to, level: mismatch?.to };
  const [older, newer] = versions.from.major <= versions.to.major ? [a, b] : [b, a];
  // Expo Router passes the calls of a navigation object on to React Navigation.
  const expo = supports(versions.from, 'hrefs') ? EXPO_CHANGES : [];
  const known = call ? [...expo, ...NAVIGATION_CHANGES, ...GENERAL_CHANGES] : expo;
  const change = known.find(
    ({ capabilities, isShownBy }) =>
      (capabilities?.some((one) => differIn(versions, one)) ?? true) &&
      isShownBy({ call: call ?? { verb: 'restart' }, hosts: mismatch?.hosts ?? [], older, newer }),
  );
  return change ? { id: change.id, message: change.message } : call ? UNLISTED : LAUNCH;
}
