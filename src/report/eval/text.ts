import { passed, type CaseResult } from '../../evals/cases';
import type { EvalResult, LiveSummary } from '../../evals/result';
import type { Tally } from '../../evals/tally';
import type { Verdict } from '../../evals/verdict';
import { counted, grouped, oneLine } from '../../platform/text';
import { groupBy } from '../../platform/values';
import { dollars } from '../dollars';
import { paragraphs } from '../paragraphs';
import type { Style } from '../style';
import { textTable } from '../table';

export const skillLabel = (skill: string | null): string =>
  skill === null ? '(no skill)' : oneLine(skill, 60);

export const missLabel = ({ expected }: CaseResult): string => (expected ? 'missed' : 'false fire');

const ratio = (value: number | null): string => value?.toFixed(2) ?? '-';

const cellsOf = ({ precision, recall, passed: good, total }: Tally): string[] => [
  ratio(precision),
  ratio(recall),
  `${grouped(good)}/${grouped(total)}`,
];

function missLines(miss: CaseResult, style: Style): string[] {
  const runs =
    miss.live && miss.live.runs > 1 ? ` (fired in ${miss.live.fires} of ${miss.live.runs} runs)` : '';
  return [
    `  ${style.red(missLabel(miss))} "${oneLine(miss.query, 100)}"`,
    `    ${oneLine(miss.reason ?? '')}${runs}`,
  ];
}

function missBlocks(misses: CaseResult[], style: Style): string[][] {
  return [
    ...groupBy(misses, ({ skill, suite }) => `${style.bold(skillLabel(skill))} ${style.dim(oneLine(suite))}`),
  ].map(([title, own]) => [title, ...own.flatMap((miss) => missLines(miss, style))]);
}

function liveLines({ models, runs, calls, cached, costUsd, agreement }: LiveSummary): string[] {
  const model = oneLine(models.join(', ')) || 'no model';
  return [
    `Live on ${model}, ${counted(runs, 'run')} a query: ${counted(calls, 'call')} for ${dollars(costUsd)}, ${grouped(cached)} cached.`,
    ...(agreement === null
      ? []
      : [`The offline proxy agreed on ${Math.round(agreement * 100)}% of the queries.`]),
  ];
}

const budgetLine = (ids: string[]): string =>
  `The listing is over budget, so Claude sees only the name of ${counted(ids.length, 'tested skill')} (${oneLine(ids.join(', '), 60)}). See \`fingerpost budget\`.`;

/** With a baseline, only the misses that are new are spelled out. */
export function evalText(result: EvalResult, { failures, baseline }: Verdict, style: Style): string {
  const misses = baseline?.broken ?? result.cases.filter((item) => item.fired !== null && !passed(item));
  const table = textTable(
    [
      ['', 'precision', 'recall', 'passed'].map(style.dim),
      ...result.entries.map((entry) => [skillLabel(entry.skill), ...cellsOf(entry)]),
      ['overall', ...cellsOf(result)].map(style.bold),
    ],
    [1, 2, 3],
  );
  const problems = result.problems.map(
    ({ severity, path, message }) =>
      `${style[severity === 'error' ? 'red' : 'yellow'](severity)} ${style.bold(oneLine(path))}: ${oneLine(message)}`,
  );
  const method = result.live
    ? liveLines(result.live)
    : [
        `Offline: a lexical proxy that matches words against ${counted(result.library, 'description')}. --live asks Claude itself.`,
      ];
  const summary = [
    ...method.map(style.dim),
    ...(result.nameOnly.length > 0 ? [style.yellow(budgetLine(result.nameOnly))] : []),
    ...(baseline
      ? [
          `Against the baseline: ${baseline.broken.length} broken, ${baseline.fixed} fixed, ${baseline.added} new.`,
        ]
      : []),
    ...failures.map(style.red),
  ];
  return paragraphs(...missBlocks(misses, style), table, problems, summary);
}
