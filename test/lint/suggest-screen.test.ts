import { expect, test } from 'vitest';
import { suggestScreen } from '../../src/lint/suggest-screen.js';

test.each([
  ['SetingsScreen', 'SettingsScreen', true],
  ['InvitationScreen', 'InvitationsScreen', true],
  ['ReservationsScreen', 'Reservations', true],
  ['Signup', 'SignUp', true],
  ['ORDER_DETAIL', 'ORDER_DETAILS', true],
  ['StepB', 'StepA', true],
  ['CourierDashboard', 'UserDashboard', false],
  ['WeatherScreen', 'WalletScreen', false],
])('for %s, suggesting %s is %s', (name, other, isSuggested) => {
  expect(suggestScreen(name, [other])).toBe(isSuggested ? `Did you mean "${other}"?` : undefined);
});
