import type { Score } from '../../evals/score/score';
import { oneLine } from '../../platform/text';
import type { Style } from '../style';
import { textTable } from '../table';

const COLORS = { 1: 'red', 2: 'yellow', 3: 'green' } as const;

export function scoreText(path: string, { total, max, criteria, diagnosis }: Score, style: Style): string {
  const title = style.bold(oneLine(path));
  if (total === null) return `${title}\n${diagnosis}`;
  const rows = criteria.map(({ label, points, note }) => [
    `  ${label}`,
    style[COLORS[points]](`${points}/3`),
    style.dim(note),
  ]);
  return [`${title}  ${total}/${max}`, ...textTable(rows), diagnosis].join('\n');
}
