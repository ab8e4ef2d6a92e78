import type { Action } from '../../model/action.js';
import type { App } from '../../model/app.js';
import { plural } from '../../model/words.js';
import { splitColdStart } from '../../moves/cold-start.js';
import type { ExploreResult } from '../../search/index.js';
import { joinBlocks, joinLines, renderNote } from '../pretty/blocks.js';
import { hanging, renderTrace } from '../pretty/index.js';
import { printable } from '../printable.js';
import type { Report, ReportCase } from '../report.js';
import { PLAIN, type Terminal } from '../terminal.js';
import { describeCoverage } from './coverage.js';
import {
  actionsJson,
  engineNote,
  findingCases,
  findingsJson,
  renderFindings,
  rulesOf,
  stepsJson,
  verdictOf,
} from './findings.js';
import { sectionsOf, type Section } from './observations.js';

export function exploreReport(
  result: ExploreResult,
  { app, name: appFile }: { app: App; name: string },
  verbose = false,
): Report {
  const { findings, to, ending, states, transitions } = result;
  const verdict = to ? arrivalOf(to, ending === 'exhausted') : verdictOf(findings);
  const headline = `${verdict} (${plural(states, 'state')}, ${plural(transitions, 'transition')})`;
  const sections = to ? [] : sectionsOf(result);
  const ok = to ? to.path !== undefined : findings.length === 0 && ending !== 'interrupted';
  return {
    command: 'explore',
    ok,
    headline,
    pretty(terminal) {
      const { green, red, yellow } = terminal.colour;
      const paint = ok ? green : ending === 'interrupted' ? yellow : red;
      const text = joinBlocks(
        to?.path && renderTrace(to.path.trace, terminal),
        renderFindings(result, terminal, { brief: !verbose, verbose }),
        renderSections(sections, terminal, verbose),
        footer(paint.bold(printable(verdict)), result, terminal),
      );
      return `${text}\n`;
    },
    map: { app, unreached: to ? [] : result.coverage.screens.missed.map(({ name }) => name) },
    rules: [
      ...rulesOf(findings),
      ...sections.map(
        ({ id, title }) => ({ id, description: title, severity: 'warning' }) as const,
      ),
    ],
    json: () => jsonOf(result),
    cases() {
      const own = { suite: appFile, name: 'explore', message: headline, seconds: result.seconds };
      if (!to) return [...findingCases(findings, own), ...reviewCases(sections, appFile)];
      const { trace } = to.path ?? {};
      const shown = trace && { traces: [trace], details: renderTrace(trace, PLAIN) };
      return [{ ...own, status: ok ? 'passed' : 'failed', ...shown }];
    },
  };
}

function arrivalOf({ screen, path }: NonNullable<ExploreResult['to']>, isSure: boolean): string {
  if (!path) return isSure ? `Nothing leads to ${screen}` : `No path to ${screen} was found`;
  const steps = plural(path.scenario.steps.filter(({ action }) => action).length, 'step');
  return path.isShortest
    ? `The shortest path to ${screen} has ${steps}`
    : `A path to ${screen} has ${steps}`;
}

/** Unless `verbose`, each section has only so many items, and what is usually meant is counted. */
const MOST_SHOWN = 5;

function renderSections(
  sections: readonly Section[],
  terminal: Terminal,
  verbose: boolean,
): string {
  const shown = sections.filter(({ noun }) => verbose || !noun);
  const counts = sections.flatMap(({ noun, notes }) =>
    noun && !verbose ? plural(notes.length, noun) : [],
  );
  const folded = `Usually meant, and listed by --verbose: ${counts.join(', ')}.`;
  return joinBlocks(
    shown.map((section) => renderSection(section, terminal, verbose ? Infinity : MOST_SHOWN)),
    counts.length > 0 && renderNote(folded, terminal),
  );
}

function renderSection({ title, notes }: Section, terminal: Terminal, most: number): string {
  const { yellow, dim } = terminal.colour;
  return joinLines(
    hanging('', title, terminal, yellow.bold),
    notes
      .slice(0, most)
      .map(({ text, details, source }) => [
        hanging('  ', source ? `${text} (${source})` : text, terminal),
        details.map((detail) => hanging('    ', detail, terminal, dim)),
      ]),
    notes.length > most && dim(`  and ${notes.length - most} more, which --verbose lists`),
  );
}

function footer(verdict: string, result: ExploreResult, terminal: Terminal): string {
  const { states, transitions, seconds, coverage, to } = result;
  const effort = `(${plural(states, 'state')}, ${plural(transitions, 'transition')}, ${seconds.toFixed(1)} s)`;
  return joinLines(
    hanging(`${verdict} `, effort, terminal),
    renderNote(engineNote(result.engine, result.findings), terminal),
    !to && hanging('Reached: ', describeCoverage(coverage).join(', '), terminal),
    !to?.path?.isShortest && hanging('', extentOf(result), terminal),
  );
}

function extentOf({ ending, depth, findings }: ExploreResult): string {
  if (ending === 'exhausted') {
    const beyond = findings.length > 0 ? ', except past a crash or a broken state' : '';
    return `Exhaustive: every move was tried in every state${beyond}.`;
  }
  const tried = `every path of up to ${plural(depth, 'step')} was tried`;
  if (ending === 'hang') return `Not exhaustive: the search stopped at the hang.`;
  if (ending === 'interrupted') return `Not exhaustive: ${tried} before the interruption.`;
  const flag = ending === 'depth' ? '--depth' : '--transitions';
  return `Not exhaustive: ${tried}, and there are more states. Raise ${flag} to go on.`;
}

function reviewCases(sections: readonly Section[], suite: string): ReportCase[] {
  return sections.flatMap(({ id, title, notes }) =>
    notes.map(({ text, details, ...where }): ReportCase => {
      const name = `${title}: ${text}`;
      return {
        suite,
        name,
        rule: id,
        status: 'review',
        message: name,
        details: details.join('\n'),
        ...where,
      };
    }),
  );
}

function jsonOf(result: ExploreResult): ReturnType<Report['json']> {
  const { states, transitions, depth, seconds, ending, findings, to, coverage } = result;
  const written = <Item extends { readonly steps: readonly Action[] }>(item: Item) => {
    const { start, actions } = splitColdStart(item.steps);
    return { ...item, start, steps: actionsJson(actions) };
  };
  const exhaustive = ending === 'exhausted';
  const head = {
    summary: { states, transitions, depth, seconds, exhaustive, ending, findings: findings.length },
    ...findingsJson(result),
  };
  if (to) {
    const steps = to.path ? stepsJson(to.path) : null;
    return { ...head, to: { screen: to.screen, steps, shortest: to.path?.isShortest ?? false } };
  }
  return {
    ...head,
    coverage,
    deadButtons: result.deadButtons,
    deadEnds: result.deadEnds.map(written),
    loops: result.loops.map((loop) => ({ ...written(loop), repeat: actionsJson(loop.repeat) })),
    doubleTaps: result.doubleTaps.map(written),
  };
}
