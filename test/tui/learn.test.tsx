import { describe, expect, test } from 'vitest';
import { runScenario } from '../../src/run/index.js';
import { loadScenarios } from '../../src/scenario/index.js';
import { packagePath } from '../../src/system/package-root.js';
import { findLesson, loadLessons } from '../../src/tui/learn/lessons.js';
import { holdsAfter, openLearn } from '../../src/tui/learn/program.js';
import { LearnScreen } from '../../src/tui/learn/screen.js';
import { engineOf } from '../support/traces.js';
import { KEY, mount } from './support.js';

/** The key that answers each exercise as its explanation says. */
const ANSWERS = {
  push: '213',
  'double-tap': '212',
  'going-back': '332',
  params: '213',
  tabs: '23',
  'stacks-in-tabs': '233',
  'tabs-in-a-stack': '24',
  modals: '213',
  nesting: '33',
  drawers: '122',
  logout: '233',
  'deep-links': '221',
  'unsaved-changes': '31',
  'six-to-seven': '232',
  redirects: '23',
  'expo-router': '23',
};

const lessons = loadLessons();
const learn = async (name, ...size) =>
  mount(await openLearn(lessons, name && findLesson(lessons, name)), LearnScreen, ...size);

/** The words of the top pane, as one line. */
const wordsOn = (screen) => screen.split('╰')[0].replace(/[│\s]+/g, ' ');
const plain = (text) => text.replaceAll('`', '').replace(/\s+/g, ' ').trim();

test('the table of answers names every lesson, in order', () => {
  expect(lessons.map(({ name }) => name)).toEqual(Object.keys(ANSWERS));
});

describe.each(lessons)('$name', (lesson) => {
  test('is completed by keys, with all its words and the app in sight at 80x24', async () => {
    const { press, screen } = await learn(lesson.name);
    const expectPage = (text) => {
      expect(wordsOn(screen())).toContain(plain(text));
      expect(screen()).toContain(`State on ${lesson.exercises[0].engines[0]}`);
      expect(screen().split('\n')).toHaveLength(24);
    };
    expectPage(lesson.idea);
    for (const [at, { ask, why }] of lesson.exercises.entries()) {
      await press(KEY.enter);
      expectPage(ask);
      expect(await press(ANSWERS[lesson.name][at])).toMatch(/✓ (Right|You got there)/);
      expectPage(why);
    }
    expect(await press(KEY.enter)).toMatch(new RegExp(`✓ +\\d+  ${lesson.title}`));
  });

  test('has exactly one right answer to each exercise, on the real engine', async () => {
    for (const [at, exercise] of lesson.exercises.entries()) {
      const { scenario, kind, goal } = exercise;
      const loaded = await (await engineOf(exercise.engines[0])).load(scenario.app);
      const holds = (steps, expected) =>
        holdsAfter([...scenario.steps, ...steps], expected, exercise, loaded);
      const results =
        kind === 'goal'
          ? exercise.moves.map((move) => holds([move], goal))
          : exercise.choices.map((choice) => holds(exercise.steps, choice.expect));
      const right = Number(ANSWERS[lesson.name][at]) - 1;
      expect(results).toEqual(results.map((_, option) => option === right));
      if (kind === 'goal') {
        expect([holds([], goal), holds(exercise.solution, goal)]).toEqual([false, true]);
      }
    }
  });
});

test('a wrong prediction is corrected, and the arrows show before and after', async () => {
  const { press } = await learn('double-tap');
  const after = await press(KEY.enter, KEY.up, KEY.enter);
  expect(after).toContain('✗ You said: Shop ');
  expect(after).toContain('→ In fact: Shop > Item > Item');
  expect(after.match(/Item \(new\)/g)).toHaveLength(2);
  expect(await press(KEY.left)).not.toContain('(new)');
  expect(await press(KEY.right)).toBe(after);
});

test('a wrong move can be undone, and the way can be shown', async () => {
  const { press } = await learn('going-back');
  const stuck = await press(KEY.enter, '2');
  expect(stuck).toContain('no moves left');
  expect(stuck).toContain('Cart (new)');
  expect(await press('3')).toBe(stuck);
  expect(await press('u')).toContain('Moves left: 1');
  const shown = await press('s');
  expect(shown).toContain('The steps: popTo: Cart');
  expect(shown).toContain('Payment (removed)');
});

test('the lesson on 6 and 7 shows both, and what it says of 6 is so', async () => {
  const { press, view } = await learn('six-to-seven');
  const onSix = () => view().sides[1].played.frame.shape;
  expect(await press(KEY.enter, '2')).toMatch(/State on 7.*State on 6[^]*Home \(new\) ≠/);
  expect(onSix()).toBe('Home');
  await press(KEY.enter, '3');
  expect(onSix()).toBe('Home');
  await press(KEY.enter, '2');
  expect(onSix()).toBe('Home | MeTab*(Profile > Orders)');
});

test('the list opens a lesson, and escape returns to it', async () => {
  const { press } = await learn(undefined);
  expect(await press(KEY.down, KEY.enter)).toMatch(/The double tap +lesson 2 of 16/);
  expect(await press(KEY.enter, KEY.escape)).toMatch(/❯ +2 {2}The double tap/);
});

test('a lesson is found by name or number, and a slip gets a suggestion', () => {
  expect(['Tabs', '5', '05'].map((typed) => findLesson(lessons, typed))).toEqual([4, 4, 4]);
  expect(() => findLesson(lessons, 'drawer')).toThrow('Did you mean "drawers"?');
  expect(() => findLesson(lessons, '0')).toThrow('from 1 to 16');
});

test.each(loadScenarios(packagePath('test', 'tui', 'asides.yaml')))(
  'said in passing: $name',
  async (scenario) => {
    for (const id of scenario.engines ?? ['7']) {
      const trace = await runScenario(scenario, await engineOf(id));
      expect([trace.status, trace.frames.at(-1).failures]).toEqual(['passed', []]);
    }
  },
);
