/* JUnit XML, with only the attributes that Jenkins's junit-10.xsd allows. */
import { groupBy } from '../model/group-by.js';
import { locationOf, locationText } from './case-location.js';
import { escapeMarkup } from './markup.js';
import { printable, printableLines } from './printable.js';
import type { Report, ReportCase } from './report.js';

export function* renderJunit(report: Report): Iterable<string> {
  const cases = report.cases();
  const name = `navsim ${report.command}`;
  // To a CI server, no tests means a broken build, and no failed test means a pass.
  const showsVerdict = report.ok
    ? cases.length > 0
    : cases.some(({ status }) => status === 'failed');
  const whole: ReportCase = {
    suite: name,
    name: report.headline,
    status: report.ok ? 'passed' : 'failed',
  };
  const listed = showsVerdict ? cases : [...cases, whole];
  const suites = groupBy(listed, ({ suite }) => suite);
  yield '<?xml version="1.0" encoding="UTF-8"?>\n';
  const failure = report.isBadInput ? 'error' : 'failure';
  const { skipped, ...all } = totals(listed, failure, report.seconds);
  yield `<testsuites${attributes({ name, ...all })}>\n`;
  for (const [suite, members] of suites) {
    const own = totals(members, failure, suites.size === 1 ? report.seconds : undefined);
    yield `  <testsuite${attributes({ name: suite, ...own })}>\n`;
    for (const member of members) yield testCase(member, failure);
    yield '  </testsuite>\n';
  }
  yield '</testsuites>\n';
}

type FailureTag = 'failure' | 'error';

/** A time that was not measured is left out. */
function totals(cases: readonly ReportCase[], failure: FailureTag, whole: number | undefined) {
  const failed = cases.filter(({ status }) => status === 'failed').length;
  const times = cases.flatMap(({ seconds }) => seconds ?? []);
  const seconds = whole ?? (times.length > 0 ? times.reduce((sum, one) => sum + one) : undefined);
  return {
    tests: cases.length,
    failures: failure === 'failure' ? failed : 0,
    errors: failure === 'error' ? failed : 0,
    skipped: cases.filter(({ status }) => status === 'skipped' || status === 'review').length,
    time: seconds?.toFixed(3),
  };
}

function testCase(entry: ReportCase, failure: FailureTag): string {
  const { suite, name, seconds } = entry;
  const tag = `testcase${attributes({ classname: suite, name, time: seconds?.toFixed(3) })}`;
  const child = childOf(entry, failure);
  return child ? `    <${tag}>\n      ${child}\n    </testcase>\n` : `    <${tag}/>\n`;
}

function childOf(entry: ReportCase, failure: FailureTag): string | undefined {
  const { status, message, details } = entry;
  const location = status === 'passed' ? undefined : locationOf(entry);
  const body = [details ?? message, location && `Source: ${printable(locationText(location))}`];
  const text = escapeMarkup(printableLines(body.filter(Boolean).join('\n')));
  switch (status) {
    case 'failed':
      return `<${failure}${attributes({ message })}>${text}</${failure}>`;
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
