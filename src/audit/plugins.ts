// A marketplace's plugins are installed one by one, so each gets a grade of its own.
import { compareText } from '../platform/text';
import { groupBy } from '../platform/values';
import { countOf, gradeOf, scoreOf, type Grade } from './grade';
import type { Damage, Holding } from './holdings';
import { causesOf } from './priorities';

export interface PluginGrade {
  name: string;
  /** Null if it holds nothing to grade. */
  grade: Grade | null;
  score: number | null;
  /** Its skills, agents, commands, hooks and servers. */
  parts: number;
  errors: number;
  warnings: number;
  /** The cause to fix first. */
  cause: string | null;
}

/** The worst first; none unless there are several. */
export function pluginGrades(holdings: Holding[], damages: Damage[]): PluginGrade[] {
  const byPlugin = groupBy(damages, ({ holding }) => holding.plugin);
  const grades = [...groupBy(holdings, ({ plugin }) => plugin)].flatMap(([name, own]) => {
    if (name === undefined) return [];
    const harmed = byPlugin.get(name) ?? [];
    const problems = [...new Set(harmed.map(({ problem }) => problem))];
    const errors = problems.filter(({ severity }) => severity === 'error').length;
    const parts = countOf(own);
    const score = parts + problems.length > 0 ? scoreOf(own, harmed) : null;
    const cause = causesOf(harmed)[0]?.cause ?? null;
    return {
      name,
      grade: score === null ? null : gradeOf(score),
      score,
      parts,
      errors,
      warnings: problems.length - errors,
      cause,
    };
  });
  return grades.length > 1
    ? grades.sort((a, b) => (a.score ?? 101) - (b.score ?? 101) || compareText(a.name, b.name))
    : [];
}
