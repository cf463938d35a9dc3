import type { Proposal } from '../../evals/optimize/proposal';
import { CURRENT } from '../../evals/optimize/variants';
import { grouped, oneLine } from '../../platform/text';
import { dollars } from '../dollars';
import { paragraphs } from '../paragraphs';
import type { Style } from '../style';
import { textTable } from '../table';

const outOf = (count: number | null, total: number): string =>
  count === null || total === 0 ? '-' : `${count}/${total}`;

function tableOf({ candidates, queries, recommendation }: Proposal, style: Style): string[] {
  const rows = candidates.map(({ label, score, caught, falseFires, taken, cost }) =>
    [
      label,
      outOf(score, 15),
      outOf(caught, queries.shouldFire),
      outOf(falseFires, queries.nearMisses),
      outOf(taken, queries.ofNeighbours),
      grouped(cost),
    ].map((cell) => (label === recommendation.label ? style.green(cell) : cell)),
  );
  const header = ['', 'score', 'caught', 'false fires', 'taken from others', 'listing chars'];
  return textTable([header.map(style.dim), ...rows], [1, 2, 3, 4, 5]);
}

const METHODS: Record<Proposal['mode'], string> = {
  offline: 'Measured offline, by shared words, which is not what Claude does. --judge asks a model.',
  judge: 'Measured with the judge: a model picked from the listing with each description in it.',
  live: 'Measured with Claude itself.',
};

function methodOf({ mode, queries, costUsd, isOwn }: Proposal): string[] {
  const counted = isOwn ? "the suite's queries" : 'queries of the suite that the writer did not see';
  return [
    queries.shouldFire + queries.nearMisses > 0
      ? `"Caught" and "false fires" count ${counted}.`
      : 'There are no queries to measure on: add some to a suite.',
    METHODS[mode],
    ...(costUsd > 0 ? [`This run cost ${dollars(costUsd)}.`] : []),
  ];
}

export function optimizeText(proposal: Proposal, style: Style): string {
  const { id, path, candidates, draftedSuite, recommendation } = proposal;
  const suite = draftedSuite.map(({ query, expected }) => `  ${expected ? '+' : '-'} ${oneLine(query)}`);
  const advice = recommendation.label === CURRENT ? 'keep it' : `apply ${recommendation.label}`;
  return paragraphs(
    [`${style.bold(oneLine(id))} ${style.dim(oneLine(path))}`],
    ...(suite.length > 0 ? [[`${style.bold('drafted suite')} (+ should fire, - should not)`, ...suite]] : []),
    ...candidates.map(({ label, description }) => [
      style.bold(label),
      `  ${oneLine(description) || '(none)'}`,
    ]),
    tableOf(proposal, style),
    methodOf(proposal).map(style.dim),
    [`${style.bold(`Recommendation: ${advice}`)}, as ${recommendation.reason}.`],
  );
}
