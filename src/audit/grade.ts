// The grade's formula. docs/audit.md states it for users.
import { groupBy } from '../platform/values';
import { HARMS, type Harm } from './harm';
import type { Damage, Holding } from './holdings';

export const GRADES = ['A', 'B', 'C', 'D', 'F'] as const;
export type Grade = (typeof GRADES)[number];

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

/** In skills' worth. Each problem takes its share of what the others have left, so nothing is lost twice. */
export const lossOf = (damages: Damage[]): number =>
  sum(
    [...groupBy(damages, ({ holding }) => holding)].map(
      ([{ size }, own]) =>
        size * (1 - own.reduce((left, { problem }) => left * (1 - HARMS[problem.harm]), 1)),
    ),
  );

export const countOf = (holdings: Holding[]): number => holdings.filter(({ isCounted }) => isCounted).length;

/** From 0 to 100, rounded down to a tenth. Every factor falls as the loss grows, and none has a floor. */
export function scoreOf(holdings: Holding[], damages: Damage[]): number {
  const count = countOf(holdings);
  const loss = lossOf(damages);
  const counted = lossOf(damages.filter(({ holding }) => holding.isCounted));
  const sound = count - counted;
  const isFailing = damages.some(
    ({ problem: { severity, harm } }) => severity === 'error' || harm === 'lost' || harm === 'broken',
  );
  const factors = [
    1 - (0.9 * counted) / Math.max(count, 1),
    // The loss elsewhere is measured against the parts that work, so neither sound documents nor lost parts dilute it.
    (sound + 6) / (sound + 6 + loss - counted),
    // Nor does one real failure vanish among a thousand sound skills.
    1 / (1 + 0.04 * Math.log1p(12 * loss)),
    isFailing ? 0.9 : 1,
  ];
  return Math.floor(factors.reduce((score, factor) => score * factor, 1000)) / 10;
}

export const gradeOf = (score: number): Grade =>
  score >= 90 ? 'A' : score >= 80 ? 'B' : score >= 70 ? 'C' : score >= 60 ? 'D' : 'F';

/** How many skills, agents, commands, hooks and servers there are, and how many are lost or broken. */
export interface Parts {
  total: number;
  lost: number;
  broken: number;
}

export function partsOf(holdings: Holding[], damages: Damage[]): Parts {
  const harmedBy = (...harms: Harm[]): number =>
    countOf([
      ...new Set(damages.filter(({ problem }) => harms.includes(problem.harm)).map(({ holding }) => holding)),
    ]);
  const lost = harmedBy('lost');
  return { total: countOf(holdings), lost, broken: harmedBy('lost', 'broken') - lost };
}
