/* SARIF 2.1.0, which code scanning and editors read. */
import { createHash } from 'node:crypto';
import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { VERSION } from '../system/version.js';
import { inWorkspace, locationOf, workspaceFolder } from './case-location.js';
import { stepsOf } from './case-steps.js';
import { jsonPieces } from './json.js';
import { printable } from './printable.js';
import { worstFirst, type Report, type ReportCase, type ReportRule } from './report.js';

const SCHEMA =
  'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';
const ROOT = '%SRCROOT%';
/** A long scenario is cut to its end, which is where it fails. */
const MOST_STEPS = 100;

export function* renderSarif(report: Report): Iterable<string> {
  const listed = worstFirst(report);
  const findings = report.isBadInput ? [] : listed;
  const rules = rulesOf(report, findings);
  // A failure that is no finding, such as too little judged, must not read as a clean run.
  const failures = report.isBadInput ? listed : [];
  const isUnexplained = !report.ok && !listed.some(({ status }) => status === 'failed');
  const notifications = [
    ...failures.map((entry) => ({ message: messageOf(entry), locations: locationsOf(entry) })),
    ...(isUnexplained ? [{ message: text(report.headline) }] : []),
  ];
  const seen = new Map<string, number>();
  const run = {
    tool: { driver: { name: 'navsim', version: VERSION, rules: rules.map(descriptorOf) } },
    originalUriBaseIds: { [ROOT]: { uri: pathToFileURL(`${workspaceFolder()}/`).href } },
    invocations: [
      {
        executionSuccessful: notifications.length === 0,
        toolExecutionNotifications: notifications.map((one) => ({ level: 'error', ...one })),
      },
    ],
    results: findings.map((entry) => {
      const ruleId = entry.rule ?? report.command;
      return {
        ruleId,
        ruleIndex: rules.findIndex(({ id }) => id === ruleId),
        level: entry.status === 'failed' ? 'error' : 'warning',
        message: messageOf(entry),
        locations: locationsOf(entry),
        partialFingerprints: { 'navsim/v1': fingerprintOf(entry, seen) },
        codeFlows: codeFlowsOf(entry, report),
      };
    }),
  };
  yield* jsonPieces({ $schema: SCHEMA, version: '2.1.0', runs: [run] });
}

function rulesOf({ rules = [], command }: Report, findings: readonly ReportCase[]): ReportRule[] {
  const known = new Map(rules.map((rule) => [rule.id, rule]));
  for (const { rule: id = command } of findings) {
    if (!known.has(id)) known.set(id, { id, description: `Reported by navsim ${command}: ${id}.` });
  }
  return [...known.values()];
}

function descriptorOf({ id, description, severity = 'error' }: ReportRule) {
  const plain = { text: printable(description) };
  return {
    id,
    shortDescription: plain,
    fullDescription: plain,
    help: plain,
    defaultConfiguration: { level: severity },
  };
}

/** In a SARIF message, brackets make a link and braces a placeholder. */
function text(words: string) {
  const escaped = printable(words)
    .replace(/[[\]]/g, '\\$&')
    .replace(/\{\d+\}/g, '{$&}');
  return { text: escaped || '(empty)' };
}

function messageOf({ name, message = name, hints = [] }: ReportCase) {
  return text([message, ...hints].join(' '));
}

function locationsOf(place: Pick<ReportCase, 'source' | 'at'>) {
  const location = locationOf(place);
  if (!location) return undefined;
  const { file, line, column } = location;
  const path = inWorkspace(file);
  const artifactLocation =
    path.startsWith('../') || isAbsolute(path)
      ? { uri: pathToFileURL(file).href }
      : { uri: path.split('/').map(uriPart).join('/'), uriBaseId: ROOT };
  const region = line === undefined ? undefined : { startLine: line, startColumn: column };
  return [{ physicalLocation: { artifactLocation, region } }];
}

function uriPart(name: string): string {
  return encodeURIComponent(name.replace(/\p{Cs}/gu, '\ufffd'));
}

/** Holds no line number. Cases that are otherwise alike are numbered in order. */
function fingerprintOf(entry: ReportCase, seen: Map<string, number>): string {
  if (entry.fingerprint !== undefined) return entry.fingerprint;
  const { rule, suite, name } = entry;
  const identity = JSON.stringify([rule, suite, name]).replace(/:\d+\b/g, '');
  const count = (seen.get(identity) ?? 0) + 1;
  seen.set(identity, count);
  return `${createHash('sha256').update(identity).digest('hex').slice(0, 16)}:${count}`;
}

/** A viewer drops a step that has no location, so such a step points at the finding. */
function codeFlowsOf(entry: ReportCase, { map }: Report) {
  const locations = stepsOf(entry, map?.app)
    .slice(-MOST_STEPS)
    .map((step) => {
      const [location] = locationsOf(step) ?? locationsOf(entry) ?? [];
      return { location: { ...location, message: text(step.text) } };
    });
  return locations.length > 0 ? [{ threadFlows: [{ locations }] }] : undefined;
}
