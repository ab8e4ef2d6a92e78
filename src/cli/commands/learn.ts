import type { Command } from 'commander';
import { findLesson, loadLessons } from '../../tui/learn/lessons.js';
import { finish, requireTerminal } from '../interactive.js';

export function define(command: Command): void {
  command
    .description('Take short lessons: say what will happen, then watch the real library do it.')
    .argument('[lesson]', 'a name or a number (default: choose from the list)')
    .addHelpText('after', () => `\nLessons:\n${listLessons()}\nExample:\n  navsim learn double-tap`)
    .action(async (name: string | undefined) => {
      const lessons = loadLessons();
      const first = name === undefined ? undefined : findLesson(lessons, name);
      requireTerminal('learn', 'navsim run FILE --verbose');
      const { openLearn } = await import('../../tui/learn/program.js');
      const { runFullScreen } = await import('../../tui/terminal/full-screen.js');
      const { LearnScreen } = await import('../../tui/learn/screen.js');
      finish(await runFullScreen(await openLearn(lessons, first), LearnScreen));
    });
}

function listLessons(): string {
  const lessons = loadLessons();
  const width = Math.max(...lessons.map(({ name }) => name.length));
  return lessons
    .map(
      ({ name, title }, at) => `${String(at + 1).padStart(4)}  ${name.padEnd(width)}  ${title}\n`,
    )
    .join('');
}
