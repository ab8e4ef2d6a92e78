import type { Rule } from '../rule.js';
import { backToSplash } from './back-to-splash.js';
import { backTrap } from './back-trap.js';
import { duplicateScreen } from './duplicate-screen.js';
import { ignoredOption } from './ignored-option.js';
import { linkConfig } from './link-config.js';
import { malformedCall } from './malformed-call.js';
import { navigateToParent } from './navigate-to-parent.js';
import { redirectLoop } from './redirect-loop.js';
import { unhandledCall } from './unhandled-call.js';
import { unknownNestedScreen } from './unknown-nested-screen.js';
import { unknownScreen } from './unknown-screen.js';

/** Where several rules report one call, the first names the cause and the others are dropped. */
export const RULES: readonly Rule[] = [
  redirectLoop,
  malformedCall,
  unknownScreen,
  unknownNestedScreen,
  unhandledCall,
  linkConfig,
  backTrap,
  backToSplash,
  duplicateScreen,
  navigateToParent,
  ignoredOption,
];
