import type { Rule } from '../rule.js';
import { backToSplash } from './back-to-splash.js';
import { backTrap } from './back-trap.js';
import { catchAllHref } from './catch-all-href.js';
import { duplicateScreen } from './duplicate-screen.js';
import { ignoredOption } from './ignored-option.js';
import { layoutRedirectsIntoItself } from './layout-redirects-into-itself.js';
import { linkConfig } from './link-config.js';
import { malformedCall } from './malformed-call.js';
import { navigateToParent } from './navigate-to-parent.js';
import { redirectLoop } from './redirect-loop.js';
import { screenWithoutFile } from './screen-without-file.js';
import { sharedRouteSwitchesTab } from './shared-route-switches-tab.js';
import { skippedAnchor } from './skipped-anchor.js';
import { unhandledCall } from './unhandled-call.js';
import { unknownGroup } from './unknown-group.js';
import { unknownNestedScreen } from './unknown-nested-screen.js';
import { unknownScreen } from './unknown-screen.js';
import { unmatchedHref } from './unmatched-href.js';

/** Where several rules report one call, the first names the cause and the others are dropped. */
export const RULES: readonly Rule[] = [
  unknownGroup,
  unmatchedHref,
  catchAllHref,
  screenWithoutFile,
  layoutRedirectsIntoItself,
  redirectLoop,
  malformedCall,
  unknownScreen,
  unknownNestedScreen,
  unhandledCall,
  linkConfig,
  backTrap,
  backToSplash,
  sharedRouteSwitchesTab,
  duplicateScreen,
  navigateToParent,
  ignoredOption,
  skippedAnchor,
];
