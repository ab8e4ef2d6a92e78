import { expect, test } from 'vitest';
import { editCall, renameOption } from '../../src/fix/edit-code.js';

const POP = { outer: [], switches: [['pop']] };
const POP_INSIDE = { outer: [], switches: [['pop'], ['pop']] };
const NEST = { outer: ['Tabs'], switches: [[], []] };
const NEST_TWICE = { outer: ['Tabs', "It's"], switches: [['pop'], [], ['pop']] };
const SINGULAR = { outer: [], switches: [['dangerouslySingular']] };
const DISMISS = { verb: 'dismissTo', outer: [], switches: [[]] };
const MERGE = { outer: [], switches: [['merge']] };

const applied = (text, edits) =>
  edits
    .toSorted((a, b) => a.start - b.start)
    .reduceRight((all, one) => all.slice(0, one.start) + one.text + all.slice(one.end), text);

function edited(code, edit, { head = '', major = 7, ...call } = {}) {
  const text = head + code;
  const range = { start: head.length, end: text.length };
  const plain = { file: 'a.tsx', form: 'method', verb: 'navigate', passedArguments: Infinity };
  const edits = editCall(text, { ...plain, ...range, ...call }, edit, { major });
  return applied(text, edits).slice(head.length);
}

// prettier-ignore
test.each([
  ["n.navigate('A')", POP, "n.navigate('A', undefined, { pop: true })"],
  ["n?.navigate(to, { id } /* why */)", POP, "n?.navigate(to, { id }, { pop: true } /* why */)"],
  ["n.navigate(\n\t'A', // first\n\tp,\n)", POP, "n.navigate(\n\t'A', // first\n\tp, { pop: true },\n)"],
  ["n.navigate(('A' as never), (p as never))", POP, "n.navigate(('A' as never), (p as never), { pop: true })"],
  ["n.navigate('A', { id: await load() })", POP, "n.navigate('A', { id: await load() }, { pop: true })"],
  ["n.navigate('A', p, { merge: true })", POP, "n.navigate('A', p, { merge: true, pop: true })"],
  ["n.navigate({ name: 'A', params })", POP, "n.navigate({ name: 'A', pop: true, params })"],
  ["n.navigate('T', { screen: 'A' } as never)", POP_INSIDE, "n.navigate('T', { screen: 'A', pop: true } as never, { pop: true })"],
  ['n.navigate("A")', NEST, 'n.navigate("Tabs", { screen: "A" })'],
  ["n.navigate(('A'), { id })", NEST, "n.navigate('Tabs', { screen: ('A'), params: { id } })"],
  ["n.navigate('A', p)", NEST_TWICE, "n.navigate('Tabs', { screen: 'It\\'s', params: { screen: 'A', pop: true, params: p } }, { pop: true })"],
  ['n.navigate(resolve(to))', POP, 'n.navigate({ ...resolve(to), pop: true })', { hasParams: true }],
  ["n.navigate({ name: 'A', merge: true })", NEST, "n.navigate('Tabs', { screen: 'A', merge: true })"],
  ["n.navigate({ name, params })", NEST_TWICE, "n.navigate('Tabs', { screen: 'It\\'s', params: { screen: name, pop: true, params } }, { pop: true })"],
  ["router.navigate({ pathname })", SINGULAR, "router.navigate({ pathname }, { dangerouslySingular: true })", { isHref: true }],
  ["router.push('/a', { withAnchor })", SINGULAR, "router.push('/a', { withAnchor, dangerouslySingular: true })", { isHref: true }],
  ["router.navigate('/a')", DISMISS, "router.dismissTo('/a')", { isHref: true }],
  ['<Link href="/a" asChild>{go()}</Link>', DISMISS, '<Link href="/a" dismissTo asChild>{go()}</Link>', { form: 'link', isHref: true }],
  ["n.navigate('A')", { verb: 'popTo', outer: [], switches: [[]] }, "n.popTo('A')"],
  ["n.dispatch(CommonActions.navigate('A'))", POP, "n.dispatch(CommonActions.navigate('A', undefined, { pop: true }))", { form: 'action' }],
  ["n.navigate('A', p)", MERGE, "n.navigate({ name: 'A', params: p, merge: true })", { major: 6 }],
  ["go('A', p)", NEST, "go('Tabs', { screen: 'A', params: p })", { form: 'wrapper', passedArguments: 2 }],
  ['n.navigate(A, p)', NEST_TWICE, `n.navigate("Tabs", {screen: "It\\'s", params: {screen: A, pop: true, params: p}}, {pop: true})`, { head: 'import {A} from "a";\n' }],
])('%j is edited in place', (code, edit, expected, options?) => {
  expect(edited(code, edit, options)).toBe(expected);
});

// prettier-ignore
test.each([
  ['n.navigate(...args)', POP, 'spread'],
  ["n.navigate('T', params)", POP_INSIDE, 'not written out'],
  ["n.navigate('A', p, options)", POP, 'not written out'],
  ["n.navigate('A', p, { pop: false })", POP, 'not written out'],
  ["n.navigate({ name: 'A', ...rest })", NEST, 'more in it'],
  ['<Link {...props} />', SINGULAR, 'not written out', { form: 'link', isHref: true }],
  ['<Redirect href="/" />', SINGULAR, 'not written as a call', { form: 'link', isHref: true }],
  ["go('A')", POP, 'would not pass { pop: true } on', { form: 'wrapper', passedArguments: 2 }],
  ["go('A')", NEST, 'would not pass params on', { form: 'wrapper', passedArguments: 1 }],
  ["navigate('A')", { verb: 'popTo', outer: [], switches: [[]] }, 'not a plain method call'],
  ['n.dispatch(action)', POP, 'action creator', { form: 'action' }],
  ['<Link screen="A" />', POP, 'not written as a call', { form: 'link' }],
])('%j is left alone', (code, edit, reason, options?) => {
  expect(() => edited(code, edit, options)).toThrow(reason);
});

test.each([
  ["{ 'old': true }", "{ 'fresh': true }"],
  ['{ old, title: old }', '{ fresh: old, title: old }'],
])('the key in %s is renamed, on its line alone', (options, expected) => {
  const text = `a = { old: 1 };\nb = ${options};`;
  const edits = renameOption(text, 'a.js', 2, ['old', 'fresh']);
  expect(applied(text, edits)).toBe(`a = { old: 1 };\nb = ${expected};`);
});
