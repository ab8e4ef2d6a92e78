import type { VersionMatrix } from '../../conform/versions.js';
import { notesOf } from '../matrix-notes.js';
import type { Matrix } from '../report.js';
import { matrixOf, SIGNS } from './versions.js';

/** The text of reports/conformance.md, or of conformance-expo.md for Expo Router's engines. */
export function renderMarkdown(result: VersionMatrix): string {
  const { columns, rows } = matrixOf(result);
  const areas = [...new Set(rows.map(({ area }) => area))];
  const releases = result.engines.map(({ release }) => release);
  const isExpo = result.engines.every(({ family }) => family);
  return [
    isExpo ? '# Expo Router behaviours by SDK' : '# React Navigation behaviours by version',
    `Each of these ${rows.length} behaviours is a scenario in [assets/behaviours](../assets/behaviours), ` +
      `run on the published library. \`navsim conform${isExpo ? ' --engine expo' : ''}\` prints the same matrix, and ` +
      '`npm run conformance` writes this file.',
    `${SIGNS.holds} the statement holds. ${SIGNS.differs} something else happens, which the row ` +
      `describes. ${SIGNS.absent} the version lacks the feature.`,
    table(['Engine', ...columns], [['Release', ...releases]]),
    isExpo
      ? 'The release is that of `expo-router`. React Navigation has [a matrix of its own](conformance.md).'
      : 'The release is that of `react-navigation` in 1 to 4, and of `@react-navigation/core` from 5 on. ' +
        'Expo Router has [a matrix of its own](conformance-expo.md).',
    '## What each version changed',
    table(
      ['From', 'Starts to hold', 'Stops holding', 'Arrives', 'Goes'],
      changes({ columns, rows }),
    ),
    ...areas.flatMap((area) => [
      `## ${area.charAt(0).toUpperCase()}${area.slice(1)}`,
      table(
        ['Behaviour', ...columns],
        rows.filter((row) => row.area === area).map((row) => line(row, columns)),
      ),
    ]),
  ]
    .join('\n\n')
    .concat('\n');
}

function changes({ columns, rows }: Matrix): string[][] {
  return columns.slice(1).map((column, before) => {
    const turning = (from: RegExp, to: RegExp) =>
      rows
        .filter(
          ({ cells }) =>
            from.test(`${cells[before]?.verdict}`) && to.test(`${cells[before + 1]?.verdict}`),
        )
        .map(({ name }) => `[${name}](#${name})`)
        .join(', ');
    const step = `${columns[before]}&nbsp;to&nbsp;${column}`;
    return [
      step,
      turning(/differs/, /holds/),
      turning(/holds/, /differs/),
      turning(/absent/, /holds|differs/),
      turning(/holds|differs/, /absent/),
    ];
  });
}

function line({ name, statement, cells }: Matrix['rows'][number], columns: readonly string[]) {
  const notes = notesOf(cells, columns).map(
    ({ where, note }) => `<br>${SIGNS.differs} ${where}: ${note}`,
  );
  const label = `<a name="${name}"></a>**${name}**: ${statement}${notes.join('')}`;
  return [label, ...cells.map(({ verdict }) => SIGNS[verdict])];
}

function table(heading: readonly string[], rows: readonly (readonly string[])[]): string {
  return [heading, heading.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n');
}
