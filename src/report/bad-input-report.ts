import type { Problem } from '../model/problem.js';
import type { Report } from './report.js';

/** Stands in for the report that a command could not make, so that CI finds the file it expects. */
export function badInputReport(command: string, problems: readonly Problem[]): Report {
  const headline = 'Bad input, so nothing was checked';
  return {
    command,
    ok: false,
    isBadInput: true,
    headline,
    pretty: () => headline,
    json: () => ({
      summary: { problems: problems.length },
      problems: problems.map(({ message, suggestion, at }) => ({ message, suggestion, at })),
    }),
    cases: () =>
      problems.map(({ at, message, suggestion }) => ({
        suite: at?.file ?? `navsim ${command}`,
        name: 'Bad input',
        status: 'failed',
        message,
        details: [message, suggestion].filter(Boolean).join('\n'),
        at,
      })),
  };
}
