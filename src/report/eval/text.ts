import { passed, type CaseResult } from '../../evals/cases';
import { confusionsIn, isConfused, type Confusion } from '../../evals/confusions';
import type { EvalResult, Mode } from '../../evals/result';
import type { SuiteProblem } from '../../evals/suites/load';
import { summariseProblems } from '../../evals/suites/problems';
import type { Tally } from '../../evals/tally';
import type { Verdict } from '../../evals/verdict';
import { counted, grouped, oneLine } from '../../platform/text';
import { groupBy } from '../../platform/values';
import { paragraphs } from '../paragraphs';
import type { Style } from '../style';
import { textTable } from '../table';
import { methodLines, staleLines } from './method';

export const skillLabel = (skill: string | null): string =>
  skill === null ? '(no skill)' : oneLine(skill, 60);

/** Shared words say nothing of what Claude does, so offline nothing is said to miss or to fire. */
export function missLabel({ expected, undecided }: CaseResult, mode: Mode): string {
  if (undecided) return 'undecided';
  if (mode === 'offline') return expected ? 'not matched' : 'matched, unwanted';
  return expected ? 'missed' : 'false fire';
}

const ratio = (value: number | null): string => value?.toFixed(2) ?? '-';

const cellsOf = ({ precision, recall, passed: good, total }: Tally): string[] => [
  ratio(precision),
  ratio(recall),
  `${grouped(good)}/${grouped(total)}`,
];

const confusionBlock = ({ entries, queries }: Confusion, style: Style): string[] => [
  `${entries.map((id) => style.bold(skillLabel(id))).join(' and ')} are confused on ${counted(queries.length, 'query', 'queries')}`,
  ...queries.flatMap(({ query, wanted, picked, why }) => [
    `  "${oneLine(query, 100)}"`,
    `    ${style.red(`went to ${skillLabel(picked)}`)}, not ${skillLabel(wanted)}${why ? `: ${oneLine(why)}` : ''}`,
  ]),
];

function missLines(miss: CaseResult, mode: Mode, style: Style): string[] {
  const { runs = 1, fires } = miss.judge ?? miss.live ?? {};
  const paint = mode === 'offline' || miss.undecided ? style.yellow : style.red;
  return [
    `  ${paint(missLabel(miss, mode))} "${oneLine(miss.query, 100)}"`,
    `    ${oneLine(miss.reason ?? '')}${runs > 1 ? ` (fired in ${fires} of ${runs} runs)` : ''}`,
  ];
}

function missBlocks(misses: CaseResult[], mode: Mode, style: Style): string[][] {
  const confused = new Set(mode === 'offline' ? [] : misses.filter(isConfused));
  const confusions = confusionsIn([...confused]);
  const others = groupBy(
    misses.filter((miss) => !confused.has(miss)),
    ({ skill, suite }) => `${style.bold(skillLabel(skill))} ${style.dim(oneLine(suite))}`,
  );
  const help = 'help: in each pair, say in the descriptions where one ends and the other begins';
  return [
    ...confusions.map((confusion) => confusionBlock(confusion, style)),
    confusions.length > 0 ? [style.dim(help)] : [],
    ...[...others].map(([title, own]) => [title, ...own.flatMap((miss) => missLines(miss, mode, style))]),
  ];
}

function tableOf(result: EvalResult, style: Style): string[] {
  const rows = [
    ['', 'precision', 'recall', 'passed'].map(style.dim),
    ...result.entries.map((entry) => [skillLabel(entry.skill), ...cellsOf(entry)]),
    ['overall', ...cellsOf(result)].map(style.bold),
  ];
  return result.total === 0 ? [] : textTable(rows, [1, 2, 3]);
}

const problemLines = (problems: SuiteProblem[], style: Style): string[] =>
  summariseProblems(problems).map(
    ({ severity, where, message }) =>
      `${style[severity === 'error' ? 'red' : 'yellow'](severity)} ${style.bold(oneLine(where))}: ${oneLine(message)}`,
  );

const budgetLine = (ids: string[]): string =>
  `The listing is over budget, so Claude sees only the name of ${counted(ids.length, 'tested skill')} (${oneLine(ids.join(', '), 60)}). See \`fingerpost budget\`.`;

const assumedLine = (ids: string[]): string =>
  `Tested as if listed, though a session here does not list ${ids.length === 1 ? 'it' : 'them'} at its start: ${oneLine(ids.join(', '), 60)}. See \`fingerpost why\`.`;

/** With a baseline, only the misses that are new are spelled out. */
export function evalText(result: EvalResult, { failures, baseline }: Verdict, style: Style): string {
  const { cases, mode, nameOnly, assumed, problems, replay } = result;
  const misses = baseline?.broken ?? cases.filter((item) => item.fired !== null && !passed(item));
  const undecided = cases.filter((item) => item.undecided);
  const summary = [
    ...methodLines(result).map(style.dim),
    ...(nameOnly.length > 0 ? [style.yellow(budgetLine(nameOnly))] : []),
    ...(assumed.length > 0 ? [style.yellow(assumedLine(assumed))] : []),
    ...(baseline
      ? [
          `Against the baseline: ${baseline.broken.length} broken, ${baseline.fixed} fixed, ${baseline.added} new.`,
        ]
      : []),
    ...failures.map(style.red),
  ];
  return paragraphs(
    ...missBlocks([...misses, ...undecided], mode, style),
    tableOf(result, style),
    replay ? staleLines(replay) : [],
    problemLines(problems, style),
    summary,
  );
}
