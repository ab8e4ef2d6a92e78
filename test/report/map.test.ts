import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { layOut } from '../../src/report/html/client/map/layout.js';
import { mapDataOf } from '../../src/report/html/map/map-data.js';
import { sourceLineReader } from '../../src/report/html/source-lines.js';
import { tempFolder } from '../support/cli.js';
import { openPage } from '../support/html-page.js';
import { scenarioOf, traceOf } from '../support/traces.js';

const APP = `{ type: stack, screens: {
  Splash: { effects: [useEffect: { replace: Main }] },
  Main: { type: tabs, screens: {
    FeedTab: { type: stack, screens: {
      Feed: { buttons: { Open: { navigate: Post, source: 'Feed.jsx:2' } } },
      Post: { buttons: { Edit: { navigate: Edtor, source: 'Post.jsx:1' } } } } },
    Account: { buttons: { Out: { reset: { routes: [name: Splash] } } } } } },
  Post: { buttons: { Read: { navigate: { name: Main, params: { screen: FeedTab, params: { screen: Post } } } } } },
  <b>Editor: } }`;
const { app } = scenarioOf(APP, '[]');

test('a call is an arrow to the nearest screen of its name, through nested params', () => {
  const { nodes, calls } = mapDataOf(app, []);
  const named = (node) => `${nodes[nodes[node].parent].label}/${nodes[node].name}`;
  expect(calls.map(({ from, to }) => `${named(from)} > ${named(to)}`)).toEqual([
    'root/Splash > root/Main',
    'FeedTab/Feed > FeedTab/Post',
    'Main/Account > root/Splash',
    'root/Post > FeedTab/Post',
  ]);
});

test('each box lies inside its navigator, and clear of the others', () => {
  const screen = fc.tuple(fc.nat(), fc.nat(60), fc.array(fc.nat(), { maxLength: 3 }));
  const check = (screens) => {
    const nodes = [{ label: 'root', type: 'stack' }];
    for (const [pick, length] of screens) {
      const hosts = [...nodes.keys()].filter((node) => nodes[node].type);
      const type = length % 9 === 0 ? 'tabs' : undefined;
      nodes.push({ label: 'x'.repeat(length), parent: hosts[pick % hosts.length], type });
    }
    const calls = screens.flatMap(([, , targets], from) =>
      targets.map((to) => ({ from, to: to % nodes.length })),
    );
    const boxes = new Map(layOut({ nodes, calls }, new Set()).boxes);
    const within = (a, b) =>
      a.x > b.x &&
      a.y > b.y + 25 &&
      a.x + a.width < b.x + b.width &&
      a.y + a.height < b.y + b.height;
    const before = (a, b) => a.x + a.width < b.x || a.y + a.height < b.y;
    return nodes.every(({ parent }, node) => {
      const box = boxes.get(node);
      const others = [...boxes].filter(
        ([other]) => other !== node && nodes[other].parent === parent,
      );
      return (
        (node === 0 || within(box, boxes.get(parent))) &&
        others.every(([, other]) => before(box, other) || before(other, box))
      );
    });
  };
  fc.assert(fc.property(fc.array(screen, { maxLength: 200, size: 'max' }), check), {
    seed: 1,
    numRuns: 15,
  });
});

test('a finding is marked, and each of its steps shows its screen and its source line', async () => {
  const folder = tempFolder({ 'Feed.jsx': '\r\n  go(<Post />);\r\n', 'Post.jsx': 'edit();' });
  const at = { file: join(folder, 'app.yaml'), line: 1, column: 1 };
  const traces = [await traceOf(APP, '[tap: Open, tap: Edit]')];
  const finding = { suite: '', name: 'Typo', status: 'failed', source: 'Post.jsx:1', at, traces };
  const report = { command: 'explore', headline: '', map: { app }, cases: () => [finding] };
  const { texts, press, click } = openPage(report, mapDataOf(app, ['<b>Editor']));
  await press();
  expect(texts('.node.unreached .text')).toEqual(['<b>Editor']);
  expect(texts('.node.failed')).toEqual(['✕Post1,2']);
  expect([texts('.node.current .text'), texts('.source code')]).toEqual([['Post'], ['edit();']]);
  await press('ArrowLeft');
  expect(texts('.source code')).toEqual(['go(<Post />);']);
  await press('ArrowLeft');
  expect(texts('.node.current .text')).toEqual(['Feed']);
  await click('.node', 'Main');
  expect(texts('.node .text').sort()).toEqual(['<b>Editor', 'Main', 'Post', 'Splash', 'root']);
  expect(texts('.node.failed .type')).toEqual(['tabs, 4']);
});

test('only a line of code is copied into a report', () => {
  const folder = tempFolder({ '.env': 'TOKEN=1' });
  expect(sourceLineReader()({ source: `${folder}/.env:1` }).code).toBeUndefined();
});
