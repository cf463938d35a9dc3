// Whether a result should fail a build.
import { counted } from '../platform/text';
import { compare, type Baseline, type Comparison } from './baseline';
import type { EvalResult } from './result';

interface Gates {
  minPrecision?: number;
  minRecall?: number;
  baseline?: Baseline;
}

export interface Verdict {
  /** One sentence for each reason to fail. */
  failures: string[];
  baseline?: Comparison;
}

/** The offline check has none: it fails too many queries that Claude gets right. */
const MODEL_THRESHOLDS = { minPrecision: 0.85, minRecall: 0.9 };

function shortfall(label: string, value: number | null, minimum = 0): string[] {
  if (value === null || value >= minimum) return [];
  // Rounded down, so that 0.8996 does not read as the 0.9 that it misses.
  return [`${label} is ${(Math.floor(value * 1000) / 1000).toFixed(3)}, under the minimum of ${minimum}.`];
}

export function verdictOn(result: EvalResult, gates: Gates): Verdict {
  const { mode, live, total, replay } = result;
  const defaults: Gates = mode === 'offline' ? {} : MODEL_THRESHOLDS;
  const baseline = gates.baseline && compare(result.cases, gates.baseline);
  const broken = baseline?.broken.length ?? 0;
  const faulty = new Set(
    result.problems.filter(({ severity }) => severity === 'error').map(({ path }) => path),
  ).size;
  const failures = [
    ...shortfall('Precision', result.precision, gates.minPrecision ?? defaults.minPrecision),
    ...shortfall('Recall', result.recall, gates.minRecall ?? defaults.minRecall),
    ...(broken > 0
      ? [`${counted(broken, 'query that passed now fails', 'queries that passed now fail')}.`]
      : []),
    ...(replay?.stale.length
      ? [
          `${replay.file} is stale for ${counted(replay.stale.length, 'query', 'queries')}. Run with --update-answers where Claude Code is signed in, and commit it.`,
        ]
      : []),
    ...(live && !live.incomplete && total === 0 ? ['Claude decided on no query.'] : []),
    ...(faulty > 0 ? [`${counted(faulty, 'suite has', 'suites have')} errors.`] : []),
  ];
  return { failures, baseline };
}
