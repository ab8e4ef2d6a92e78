import { expect, test } from 'vitest';
import { HEAD, problemsOf, summariesOf } from './support.js';

test.each([
  ['navgate: Home', /^9:3 .*"navgate".*mean "navigate"/],
  ['gobak', /^9:3 .*mean "goBack"/],
  ['navigate Home', /^9:3 .*Write "navigate: Home"/],
  ['navigate', /^9:3 .*needs an argument/],
  ['', /^9:1 This step is empty/],
  ['times: 2', /^9:3 .*no verb/],
  ['push: Home\n  pop: 1', /^10:3 .*two verbs/],
  ['push: Home\n  params: {}', /^10:3 .*inside the verb/],
  ['pop:\n  shape: Home', /^10:3 .*under "expect"/],
  ['popToTop: 1', /^9:13 .*no argument/],
  ['pop: 1.5', /^9:8 .*whole number/],
  ['tap: Sav', /^9:8 .*no button.*mean "Save"/],
  ['tabPress: Hom', /^9:13 .*mean "Home"/],
  ['batch: [tabPress: Hom]', /^9:21 .*mean "Home"/],
  ['set: { signedin: false }', /^9:10 .*no flag.*mean "signedIn"/],
  ['set: { signedIn: no }', /^9:20 .*true or false/],
  ['pop:\n  from: Hom', /^10:9 .*mean "Home"/],
  ['pop:\n  from: ref', /^10:9 .*mean "\$ref"/],
  ['reset: { routes: [{ nam: Home }] }', /^9:10 A route has no "name"/],
  ['batch: [{ pop: , expect: {} }]', /^9:20 .*not those in a batch/],
  ['expect: { absent: [Home, Detials] }', /^9:28 .*mean "Details"/],
  ['expect: { atMost: { Other: 1 } }', /^9:23 .*It has "Home" and "Details"/],
  ['expect: { shape: Home > Detials }', /^9:20 .*mean "Details"/],
  ['expect: { shape: Home(Details }', /^9:20 .*never closed/],
  ['expect: { events: [blurr Home] }', /^9:22 .*mean "blur"/],
  ['expect: { violates: unique-key }', /^9:23 .*mean "unique-keys"/],
  ['expect: { outcome: handeld }', /^9:22 .*mean "handled"/],
  ['expect: { engines: [7.10] }', /^9:23 .*"7.10".*7.10.0/],
  // YAML would read each of these as something that was not meant, with no complaint.
  ['setParams: { id:7 }', /^9:16 .*space after a colon/],
  ['setParams: { text: Hello, world }', /^9:29 .*holds a comma/],
  ['setParams: { id: 12345678901234567891 }', /^9:20 .*quotes/],
  ['setParams: { id: .inf }', /^9:20 .*quotes/],
  ['setParams:\n    id: 1\n    expect: { focused: Home }', /^11:5 .*Line it up/],
  // And these it would refuse in its own terms.
  ['expect:\n    shape: *Home | Details', /^10:12 .*"\*" follows the name/],
  ['expect: { shape: *Home }', /^9:20 .*alias.*"\*" follows the name/],
  ['expect:\n    shape: Home: A > B', /^10:16 .*'Home: A > B'/],
  ['expect: { shape: "A" > B }', /^9:20 .*other kind of quotes/],
  ['expect: { shape: Home\n- pop', /^9:11 This \{ is never closed/],
  ['tap: "Save\n- pop', /^9:8 This " is never closed/],
  ['goBack\n  times: 2', /^9:9 .*Write "goBack:"/],
  ['push:Home\n  times: 2', /^9:7 .*Write "push: Home"/],
  ['push: Home\n times: 2', /^10:2 The indentation/],
  ['push: Home\n  push: Details', /^10:3 Duplicate key "push"/],
  ['setParams: &a { b: *a }', /^9:22 .*inside its own anchor/],
])('the step %j is refused', (step, summary) => {
  expect(summariesOf(`${HEAD}- ${step}`)).toEqual([expect.stringMatching(summary)]);
});

test.each([
  ['A: { if: a && a }', /Write "and"/],
  ['A: { if: !a }', /write "not a"/],
  ['A: { if: missing }', /no flag "missing"/],
  ['A: { if: quiet }', /is the text "no"/],
  ['A: { navigationKey: b }', /no flag "b"/],
  ['A: { screens: [B] }', /no "type"/],
  ['A: { type: bottom-tabs }', /mean "tabs"/],
  ['A: { type: tabs, backBehavior: histroy }', /mean "history"/],
  ['A: { type: stack, screens: [Home], initialRouteName: Hom }', /mean "Home"/],
  ['A: { type: stack, screens: [B, B] }', /listed twice/],
  ['A: { type: stack, router: gone.js }', /no file gone.js/],
  ['A: { type: stack, either: [{ type: tabs }] }', /beside "either"/],
  ['A: { Options: }', /If it is a screen/],
  ['A: { path: a, Path: b }', /another letter case/],
  ['A: { buttons: { B: { batch: [{ tap: B }] } } }', /cannot tap/],
])('the screen %j is refused', (screen, summary) => {
  const text = `app:\n  flags: { a: true, quiet: no }\n  type: stack\n  screens:\n    ${screen}`;
  expect(summariesOf(text)).toEqual([expect.stringMatching(summary)]);
  expect(problemsOf(text)[0]).toMatchObject({ at: { line: 5 }, excerpt: `    ${screen}` });
});

test.each([
  ['', /empty/],
  ['# nothing\n---\n', /empty/],
  ['- goBack', /a list, not a scenario/],
  ['type: stack', /an app, not a scenario/],
  ['steps: []', /"app" is missing/],
  ['app: {}', /no navigator/],
  ['version: 2\nnewKey: 1', /version 2.*Upgrade/],
  [`engines: []\n${HEAD}`, /empty/],
  ['{"app": {"type": "stack"}\n"steps": []}', /^2:1 A comma/],
])('the file %j is refused', (text, summary) => {
  expect(summariesOf(text)).toEqual([expect.stringMatching(summary)]);
});

test('all errors come at once and in order, through bad YAML and across documents', () => {
  const text = `${HEAD}- tap: Sav
- expect: { shape: * Home }
- navgate: { name: Home, parms: {} }
---
app:
   type: stack
  screens: []
---
${HEAD}- gobak`;
  expect(problemsOf(text).map(({ at }) => at.line)).toEqual([9, 10, 11, 11, 15, 25]);
});

test('an error in the app does not bring one for every name that it hides', () => {
  const text = `${HEAD.replace('{ Save: goBack }', '{ Save: goBack')}- tap: Save`;
  expect(problemsOf(text)).toHaveLength(1);
});
