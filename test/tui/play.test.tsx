import { describe, expect, test } from 'vitest';
import { packagePath } from '../../src/system/package-root.js';
import { openPlay } from '../../src/tui/play/program.js';
import { KEY, play, playText, STACK } from './support.js';

describe('the demo app', () => {
  test('shows the way an action bubbled, and why, without colour', async () => {
    const { press } = await play({}, 100, 30);
    const screen = await press(KEY.enter, KEY.enter, KEY.down, KEY.enter, KEY.down, KEY.enter);
    expect(screen).toMatch(/4✓ root stack ← took it[^]*3↑ .*App[^]*2↑ .*Store[^]*1↑ .*CartTab/);
    expect(screen).toContain('● Checkout stack (new)');
    expect(screen).toContain('CartTab, Store and App have no Checkout, root pushed it');
    expect(screen).toMatch(/╭─ Cart ─+╮.*\n│╔═ modal ═/);
    expect(screen).not.toContain('\x1b');
    expect(await press('b')).toMatch(/Cart \(gained focus\)[^]*✗ Checkout \(removed\)/);
  });

  test('keeps every navigator that was asked in sight at 80x24', async () => {
    const { press } = await play();
    const screen = await press('1', KEY.enter, '/add to\r', '/check out\r');
    expect(screen).toMatch(/4✓ root[^]*3↑[^]*2↑[^]*1↑[^]*● Address/);
  });

  test('draws the tab bar, the drawer and the app closing, and a digit changes a flag', async () => {
    const { press } = await play();
    expect(await press('1')).toMatch(/1 signedIn: true[^]*\[Home\] Cart Account/);
    expect(await press('/menu\r')).toMatch(/● Store +│░[^]*○ Settings +│░/);
    expect(await press('b', 'b')).toMatch(/the app closes[^]*hardwareBack +exited/);
    expect(await press('f')).toMatch(/2 editing: false +set to true/);
    expect(await press(KEY.down, KEY.enter)).toContain('2 editing: true');
  });

  test('says why an engine cannot run it, and stays as it was', async () => {
    const { press } = await play();
    expect(await press('e', '4')).toMatch(/State on 7[^]*✗ This app cannot run on engine 4/);
    await expect(openPlay({ engine: '2' })).rejects.toThrow('needs React Navigation 5 to 8');
  });

  test('lists the keys, and the events where there is room', async () => {
    const { press, resize } = await play();
    expect(await press('?')).toMatch(/double tap[^]*q +quit/);
    expect(await press(KEY.escape)).not.toContain('Events');
    expect(await resize(160, 50)).toMatch(/Events[^]*focus SignIn/);
    expect(await resize(40, 10)).toContain('at least 50 by 16');
  });
});

describe('acting', () => {
  test('d is a double tap of the chosen action, which the filter can choose', async () => {
    const { press, shape } = await playText(STACK);
    expect(await press('/push item', KEY.escape, 'd')).toContain('push: Item ×2');
    expect(shape()).toBe('Home > Item > Item');
    expect(await press('/nowhere\r')).toContain('Nothing matches');
  });

  test('the filter reaches a screen in another navigator, as each version does it', async () => {
    const app = 'type: tabs\nscreens: { Home: , Me: { type: stack, screens: [Profile, Orders] } }';
    for (const engine of ['4', '7']) {
      const { press } = await playText(app, { engine });
      expect(await press('/orders\r')).toContain('● Orders');
    }
  });

  test('the command line completes, and keeps a wrong line to be mended', async () => {
    const { press, shape } = await playText(STACK);
    expect(await press(':pus', KEY.tab, 'it', KEY.tab)).toMatch(/: push: Item\s*$/);
    await press(KEY.enter);
    const refused = await press(':psuh: List\r');
    expect(refused).toMatch(/✗ .*psuh[^]*"push"/);
    await press(KEY.home, KEY.right.repeat(4), KEY.backspace.repeat(3), 'ush\r');
    expect(shape()).toBe('Home > Item > List');
    expect(await press(':')).toMatch(/push: List +earlier[^]*push: Item +earlier/);
  });

  test('a paste is text, and never keys', async () => {
    const { press, shape } = await playText(STACK);
    const paste = (text) => `\x1b[200~${text}\x1b[201~`;
    await press(paste('bq\rb'), ':', paste('push:\r  List\r'));
    expect(shape()).toBe('Home');
    await press(KEY.enter);
    expect(shape()).toBe('Home > List');
  });

  test('a router that throws is not said to have declined', async () => {
    const file = packagePath('fixtures', 'faulty-routers', 'endless-search.yaml');
    const { press } = await play({ file });
    expect(await press(':push: List, times: 3\r', ':popTo: Settings\r')).toContain('← threw');
  });

  test('an unhandled call gets advice, and the app goes on', async () => {
    const { run, shape } = await playText(STACK);
    const screen = await run('navigate: Items');
    expect(screen).toMatch(/1✗ root stack ← declined[^]*unhandled[^]*Did you mean "Item"\?/);
    expect(await run('goBack')).not.toContain('If that is intended');
    await run('push: List');
    expect(shape()).toBe('Home > List');
  });
});

describe('history', () => {
  test('undoes, redoes, and branches without losing the first way', async () => {
    const { press, run, shape } = await playText(STACK);
    await run('push: List', 'push: Item');
    await press('u', KEY.left, 'r');
    expect(shape()).toBe('Home > List');
    expect(await run('replace: Home')).toMatch(/branch 2 of 2[^]*2├replace: Home/);
    expect(shape()).toBe('Home > Home');
    await press('[', 'b');
    expect(shape()).toBe('Home > List');
    await press(']', 'b');
    expect(shape()).toBe('Home');
    await press(KEY.home);
    expect(await run('push: List', 'push: Item')).toContain('branch 1 of 2, 2/3');
  });

  const NAVIGATE_BACK = `app: { type: stack, screens: [Home, List] }
steps:
  - push: List
  - navigate: Home
    expect: { shape: Home }
`;

  test('steps through a scenario, and marks the failing step', async () => {
    const { press, screen } = await playText(NAVIGATE_BACK);
    expect(screen()).toMatch(/2 navigate: Home +✗[^]*✗ step 2 fails/);
    expect(await press(KEY.right)).toContain('root pushed List');
    expect(await press('n')).toMatch(/expected Home [^]*actual +Home > List > Home/);
    expect(await press('t')).toContain('app.yaml:5:');
  });

  test("Enter takes the scenario's next step, whether or not it is otherwise on offer", async () => {
    const steps = '[push: List, expect: { focused: List }, push: { name: List, params: { a: 1 } }]';
    const app = 'app: { type: stack, screens: [Home, List] }';
    const { press, screen, shape } = await playText(`${app}\nsteps: ${steps}`);
    expect(screen()).toMatch(/❯ push: List +next step/);
    expect(await press(KEY.down, KEY.up, KEY.enter)).toMatch(/❯ expect +next step/);
    expect(await press(KEY.enter, KEY.enter)).toMatch(/History ─+ 3\/3/);
    expect(shape()).toBe('Home > List > List');
    expect(await press(KEY.home, '/push home\r')).not.toContain('next step');
  });

  test('opens on the scenario and the engine that fail, and keeps each history', async () => {
    const text = `engines: [6]\n${NAVIGATE_BACK}---\nname: Second\nengines: [6, 8]\n${NAVIGATE_BACK}`;
    const { press, screen } = await playText(text);
    expect(screen()).toMatch(/Second[^]*State on 8/);
    expect(await press(KEY.end, 'o', '1')).toMatch(/State on 6[^]*0\/2/);
    expect(await press('o', '2')).toContain('2/2');
  });

  test('opens an app that 7 cannot run on the newest engine that can', async () => {
    const { screen } = await playText('type: switch\nscreens: [In, Out]');
    expect(screen()).toContain('State on 4');
  });

  test('is replayed on another engine', async () => {
    const { press, shape } = await playText(NAVIGATE_BACK);
    expect(await press(KEY.end, 'e', '6')).not.toContain('fails');
    expect(shape()).toBe('Home');
    await press('e', '1');
    expect(shape()).toBe('Home > List > Home');
  });

  test('is not played where run would skip it', async () => {
    const app = `${STACK}linking: { prefixes: ['a://'], config: { screens: { Item: item } } }`;
    const { press, run, shape } = await playText(app, {}, 120, 30);
    await press('e', '4');
    expect(await run('openUrl: a://item')).toContain('Engine 4 cannot take these steps');
    await press(KEY.escape, 'e', '6', '/a://item\r');
    expect(await press('e', '4')).toMatch(/Engine 4 cannot take these steps/);
    expect(shape()).toBe('Home > Item');
  });

  test('is compared on two engines, which are marked where they diverge', async () => {
    const { press, run } = await playText(STACK);
    await run('push: List');
    expect(await press('c', KEY.enter)).toMatch(/State on 7.*State on 6[^]*they agree/);
    const differs = await run('navigate: Home');
    expect(differs).toMatch(/○ List ≠[^]*● Home \(new\) ≠/);
    expect(differs).toMatch(/1 push: List +│\n.*2 navigate: Home +≠[^]*≠ diverge at step 2/);
    expect(await press(KEY.home, 'n')).toBe(differs);
    expect(await press('c')).not.toContain('State on 6');
    expect(await press('c', '7')).toContain('Choose another engine');
  });

  test('marks the navigator where only its drawer differs', async () => {
    const { run } = await playText('type: drawer\nscreens: [Mail]', { compare: '1' }, 100, 24);
    expect(await run('openDrawer')).toMatch(/root drawer, open ≠.*root drawer ≠[^]*unavailable/);
  });

  test('does not take lazy mounting for a difference', async () => {
    const app = 'type: tabs\nscreens: { Home: , Me: { type: stack, screens: [Profile] } }';
    expect((await playText(app, { compare: '4' })).screen()).toContain('they agree');
  });
});

describe('screens that act', () => {
  const app = `type: drawer
screens:
  Main:
    type: stack
    screens:
      Splash: { effects: [useEffect: [wait: 500, replace: Home]] }
      Home: { buttons: { Write: { push: { name: Draft, params: { old: true } } } } }
      Draft:
        preventRemove: true
        buttons: { Close: { goBack: null, if: params.old } }
  Help:
`;

  test("a timer and a blocked action are offered, and an effect's call is shown", async () => {
    const { press, shape } = await playText(app, {}, 120, 40);
    expect(await press('/wait')).toMatch(/wait: 500 +for an effect's timer/);
    expect(await press('\r')).toMatch(/↳ Splash's useEffect/);
    expect(await press('/write\r')).toMatch(/tap: Close +goBack/);
    expect(await press('b')).toMatch(/❯ resend/);
    await press(KEY.enter);
    expect(shape()).toBe('Main*(Home) | Help');
    await press('/openDrawer\r', '/itemPress help\r');
    expect(shape()).toBe('Main(Home) | Help*');
  });
});
