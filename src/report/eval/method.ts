// How a result of `eval` was come by, and so what it can be trusted for.
import type { EvalResult, ModelSummary, Replay } from '../../evals/result';
import { counted, grouped, oneLine } from '../../platform/text';
import { dollars } from '../dollars';

const MAX_STALE_SHOWN = 10;

/** docs/trigger-tests.md says how this was measured. */
const AGREEMENT = "it gave a model's verdict on 76% of 447 public test queries";

const offlineLines = (library: number): string[] => [
  `Offline: a check of the words that each query shares with ${counted(library, 'description')}, for seeing what an edit changed.`,
  `It is not what Claude does: ${AGREEMENT}. --judge asks a model.`,
];

const modelsOf = ({ models }: ModelSummary): string => oneLine(models.join(', ')) || 'a model';

const spendingOf = ({ runs, calls, cached, costUsd }: ModelSummary): string =>
  `${counted(runs, 'run')} a query: ${counted(calls, 'call')} for ${dollars(costUsd)}, ${counted(cached, 'answer')} cached.`;

export function methodLines({ judge, live, replay, library, cases, total }: EvalResult): string[] {
  if (judge) {
    if (total === 0) return [];
    return [
      replay
        ? `Replayed the picks of ${modelsOf(judge)} from ${oneLine(replay.file)}.`
        : `Judged by ${modelsOf(judge)}, ${spendingOf(judge)}`,
      'This shows whether the descriptions tell entries apart. Whether Claude bothers to call one takes --live.',
    ];
  }
  if (!live) return offlineLines(library);
  const undecided = cases.filter((item) => item.undecided).length;
  return [
    `Live on ${modelsOf(live)}, ${spendingOf(live)}`,
    ...(undecided > 0
      ? [`${counted(undecided, 'query is', 'queries are')} undecided, and not counted.`]
      : []),
    ...(live.agreement === null
      ? []
      : [`The offline check agreed on ${Math.round(live.agreement * 100)}% of the queries.`]),
  ];
}

export function staleLines({ changes, stale }: Replay): string[] {
  if (stale.length === 0) return [];
  const items =
    changes.length > 0
      ? changes.map(({ name, change }) => `${change} ${oneLine(name, 100)}`)
      : stale.map((query) => `"${oneLine(query, 100)}"`);
  const more = items.length - MAX_STALE_SHOWN;
  return [
    changes.length > 0
      ? 'Every answer is stale, as any description can take any query and the listing has changed:'
      : 'Stale, as these queries are new or have changed:',
    ...items.slice(0, MAX_STALE_SHOWN).map((item) => `  ${item}`),
    ...(more > 0 ? [`  and ${grouped(more)} more`] : []),
  ];
}
