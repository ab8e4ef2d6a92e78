import { groupBy } from '../model/group-by.js';
import { escapeMarkup } from './markup.js';
import { printable, printableLines } from './printable.js';
import type { Report, ReportCase } from './report.js';

export function* renderJunit(report: Report): Iterable<string> {
  const cases = report.cases();
  const name = `navsim ${report.command}`;
  // A CI server takes no tests for a broken build, and no failures for a sound one.
  const casesTell = report.ok ? cases.length > 0 : cases.some(({ status }) => status === 'failed');
  const whole: ReportCase = {
    suite: name,
    name: report.headline,
    status: report.ok ? 'passed' : 'failed',
  };
  const listed = casesTell ? cases : [...cases, whole];
  const suites = groupBy(listed, ({ suite }) => suite);
  yield '<?xml version="1.0" encoding="UTF-8"?>\n';
  yield `<testsuites${attributes({ name, ...totals(listed) })}>\n`;
  for (const [suite, members] of suites) {
    yield `  <testsuite${attributes({ name: suite, ...totals(members) })}>\n`;
    for (const member of members) yield testCase(member);
    yield '  </testsuite>\n';
  }
  yield '</testsuites>\n';
}

function totals(cases: readonly ReportCase[]) {
  return {
    tests: cases.length,
    failures: cases.filter(({ status }) => status === 'failed').length,
    errors: 0,
    skipped: cases.filter(({ status }) => status === 'skipped' || status === 'review').length,
    time: cases.reduce((sum, { seconds = 0 }) => sum + seconds, 0).toFixed(3),
  };
}

function testCase(entry: ReportCase): string {
  const { suite, name, at, seconds = 0 } = entry;
  const place = { file: at?.file, line: at?.line };
  const tag = `testcase${attributes({ classname: suite, name, ...place, time: seconds.toFixed(3) })}`;
  const child = verdict(entry);
  return child ? `    <${tag}>\n      ${child}\n    </testcase>\n` : `    <${tag}/>\n`;
}

function verdict({ status, message, details, source }: ReportCase): string | undefined {
  const body = [details ?? message, source && `Source: ${source}`].filter(Boolean).join('\n');
  const text = escapeMarkup(printableLines(body));
  switch (status) {
    case 'failed':
      return `<failure${attributes({ message })}>${text}</failure>`;
    case 'skipped':
      return `<skipped${attributes({ message })}/>`;
    case 'review':
      return `<skipped${attributes({ message: `To review: ${message ?? ''}` })}>${text}</skipped>`;
    case 'passed':
      return text === '' ? undefined : `<system-out>${text}</system-out>`;
  }
}

function attributes(values: Record<string, string | number | undefined>): string {
  return Object.entries(values)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => ` ${name}="${escapeMarkup(printable(String(value)))}"`)
    .join('');
}
