import { counted } from '../../platform/text';
import { groupBy } from '../../platform/values';
import type { SuiteProblem } from './load';

interface ProblemSummary extends Pick<SuiteProblem, 'severity' | 'message'> {
  /** A path, or the first of several and their number. */
  where: string;
}

const MAX_TOLD = 5;

/** A few lines however many files there are, errors first. The JSON has every problem. */
export function summariseProblems(problems: SuiteProblem[]): ProblemSummary[] {
  const errorsFirst = problems.toSorted(
    (a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'),
  );
  const groups = [...groupBy(errorsFirst, ({ message }) => message).values()];
  const rest = groups.slice(MAX_TOLD).flat();
  return [...groups.slice(0, MAX_TOLD), rest].flatMap((group) => {
    const [first] = group;
    if (!first) return [];
    const others = new Set(group.map(({ path }) => path)).size - 1;
    const isMixed = group.some(({ message }) => message !== first.message);
    return {
      severity: first.severity,
      where: others > 0 ? `${first.path} and ${counted(others, 'more file')}` : first.path,
      message: isMixed
        ? `${counted(group.length, 'other problem')}. Name a file to see its own.`
        : first.message,
    };
  });
}
