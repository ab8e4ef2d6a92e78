import { expect, test } from 'vitest';
import { activeScreens } from '../../src/model/app.js';
import { importSource } from './support.js';

const TABLE = `
  const tabs = [
    { name: 'C', order: 3, shown: a },
    ...(b ? [{ name: 'B', order: 2, shown: true }] : []),
    { name: 'A', order: 1, shown: !a },
    { name: 'D', order: 4, shown: true },
  ];
  const names = (list) => list.map((tab) => tab.name);`;

/** The screens that the importer finds for each value of the flags a and b. */
function imported(code, imports = '') {
  const app = importSource(`${imports}
    function list(a, b) { ${TABLE} ${code} }
    export default ({ a, b }) => (
      <Tabs.Navigator>{list(a, b).map((name) => <Tabs.Screen name={name} component={Blank} />)}</Tabs.Navigator>);`);
  expect(['a', 'b']).toEqual(expect.arrayContaining(Object.keys(app.flags)));
  return forEachFlags((a, b) =>
    activeScreens(app.navigators[0], { a, b }).map(({ screen }) => screen.name),
  );
}

const forEachFlags = (read) => [true, false].flatMap((a) => [true, false].map((b) => read(a, b)));
const run = (code) => forEachFlags(new Function('a', 'b', TABLE + code));

test.each([
  'return names(tabs.sort((x, y) => x.order - y.order).slice(0, 2))',
  'return names(tabs.slice(1))',
  'return names([...tabs].sort((x, y) => y.name.localeCompare(x.name)))',
  'tabs.sort((x, y) => (x.order > y.order ? 1 : -1)); return names(tabs).reverse()',
  'return names(tabs.filter((tab) => tab.shown))',
  'return names(tabs.filter(({ shown }) => !shown || b)).concat("E")',
  'return tabs.map((tab) => tab.shown && tab.name).filter(Boolean)',
  'return tabs.reduce((all, tab) => [...all, tab.name], [])',
  'return tabs.reduceRight((all, tab) => [...all, tab.name], [])',
  'return tabs.reduce((all, tab) => (tab.shown ? all.concat(tab.name) : all), [])',
  'return tabs.reduce((all, tab) => { if (tab.shown) all.push(tab.name); return all; }, [])',
  'return Object.keys(tabs.reduce((all, tab) => ({ ...all, [tab.name]: tab }), {}))',
  'return Object.keys(Object.fromEntries(tabs.map((tab) => [tab.name, tab])))',
  'return tabs.reduce((two, tab) => { two[tab.order > 2 ? 0 : 1].push(tab.name); return two; }, [[], []])[1]',
  'let kept = tabs; if (a) kept = kept.filter((tab) => tab.name !== "D"); return names(kept)',
  'const all = ["A", "B", "C"]; if (a) all.splice(all.indexOf("B"), 1); if (b) all.unshift("Z"); return all',
  'const all = ["A", "B", "C"]; if (a) all.pop(); all.push(...(b ? ["D"] : [])); return all',
  'const all = { A: 1, B: 1, ...(b && { C: 1 }) }; if (a) delete all.A; return Object.keys(all)',
  'const all = { A: 1 }; if (a) all.B = 1; const keys = []; for (const key in all) keys.push(key); return keys',
  'const all = ["A", "B"], kept = []; for (let i = 0; i < all.length; i++) kept.push(all[i]); return kept',
  'const hidden = new Set(["A"]); return names(tabs).filter((name) => !hidden.has(name))',
  'const all = new Map([["A", 1]]); if (a) all.set("B", 2); return [...all.keys()]',
  'const [, ...rest] = "A B C".split(" "); return Array.from(new Set([...rest, "B"]))',
  'return ["D", tabs.find((tab) => tab.shown && tab.name !== "D" && tab.name !== "B").name].slice(0, 1)',
])('the screens are those that JavaScript gives: %s', (code) => {
  expect(imported(code)).toEqual(run(code));
});

test.each([
  ['return _.map(_.sortBy(tabs, "order"), "name")', 'return names(tabs).sort()'],
  ['return names(_.orderBy(tabs, ["order"], ["desc"]))', 'return names(tabs).sort().reverse()'],
  [
    'return names(_.partition(tabs, (tab) => tab.shown)[0])',
    'return names(tabs.filter((tab) => tab.shown))',
  ],
  ['return _.keys(_.omit({ A: 1, B: 1 }, a ? ["B"] : []))', 'return a ? ["A"] : ["A", "B"]'],
  ['return _.map({ A: 1, B: 1 }, (one, key) => key)', 'return ["A", "B"]'],
])('lodash is followed: %s', (code, plain) => {
  expect(imported(code, "import _ from 'lodash';")).toEqual(run(plain));
});

test('each screen that a table of features may hide has a flag of its own', () => {
  const app = importSource(`export default ({ features }) => (
    <Tabs.Navigator>
      <Tabs.Screen name="Home" component={Blank} />
      {['chat', 'shop'].filter((name) => features[name]).map((name) => <Tabs.Screen name={name} component={Blank} />)}
    </Tabs.Navigator>);`);
  expect(Object.keys(app.flags)).toEqual(['featuresChat', 'featuresShop']);
});
