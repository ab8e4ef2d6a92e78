/* The app on which a custom router is searched when the user gives none. */
import {
  withNavigators,
  type App,
  type Navigator,
  type NavigatorType,
  type Screen,
  type UserModule,
} from '../model/app.js';
import { supports, type Capability, type Version } from '../model/capabilities.js';

/**
 * The router is the root, is nested in itself, and is nested in a stock navigator of another type.
 * Its screens have each feature of this version that a router is told about.
 */
export function generatedApp(type: NavigatorType, router: UserModule, version: Version): App {
  const screen = (name: string, more: Partial<Screen> = {}): Screen => ({
    name,
    navigators: [],
    buttons: [],
    ...more,
  });
  const navigator = (screens: Screen[], more: Partial<Navigator> = {}): Navigator[] => [
    { type, router, screens, groups: [], ...more },
  ];
  const given = (capability: Capability, more: Partial<Screen>) =>
    supports(version, capability) ? more : {};
  const whileBeta = given('conditionalScreens', { if: { kind: 'flag', name: 'beta' } });
  const withId = given('getId', { getId: 'id' });
  const inner = navigator([screen('List'), screen('Item', withId), screen('Labs', whileBeta)], {
    initialRouteName: 'Item',
    ...(type !== 'stack' && supports(version, 'conditionalScreens') && { backBehavior: 'history' }),
  });
  const inStock = navigator([screen('Inbox'), screen('Thread')]);
  const stock = navigator([screen('Profile'), screen('Mail', { navigators: inStock })], {
    type: type === 'stack' ? 'tabs' : 'stack',
    router: undefined,
  });
  const navigators = navigator([
    screen('Home'),
    screen('Search', { initialParams: { page: 1 } }),
    screen('Post', withId),
    screen('Beta', whileBeta),
    screen('Account', given('navigationKey', { navigationKey: 'user' })),
    screen('Shop', { navigators: inner }),
    screen('More', { navigators: stock }),
  ]);
  return { navigators, flags: { beta: true, user: 1 }, rules: [], buttons: [] };
}

/** The app with this router in each of its navigators of that type. */
export function withRouter(app: App, type: NavigatorType, router: UserModule): App {
  return withNavigators(app, (one) => (one.type === type ? { ...one, router } : one));
}
