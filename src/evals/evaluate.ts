import type { Catalog } from '../catalog/catalog';
import { findPath } from '../catalog/lookup';
import { isAtOrBelow } from '../claude/layout';
import { Failure } from '../platform/failure';
import { offlineCase } from './cases';
import { Library } from './library';
import { OfflineRouter } from './offline';
import { summarise, type EvalResult, type Tests } from './result';
import { entriesOf } from './suites/case';
import { suitePathOf } from './suites/files';
import { loadSuites, type Suites } from './suites/load';
import { summariseProblems } from './suites/problems';
import { findTarget } from './target';

const SUITE_HELP = 'with `should_activate` and `should_not_activate` lists of queries';
const NEW_SUITE_HELP = `Put a tests.yaml beside a SKILL.md, ${SUITE_HELP}.`;

/** The part of the suites that a user means by an entry, a suite or a folder. */
function narrow({ cases, problems }: Suites, catalog: Catalog, typed: string): Suites {
  const place = findPath(catalog, typed);
  const isThere = (path = ''): boolean => place !== undefined && isAtOrBelow(place, path);
  const there = {
    cases: cases.filter(({ suite, entry }) => isThere(suite) || isThere(entry?.path)),
    problems: problems.filter(({ path }) => isThere(path)),
  };
  if (there.cases.length + there.problems.length > 0) return there;

  const entry = findTarget(catalog, typed, `holds no trigger suite. ${NEW_SUITE_HELP}`);
  const own = {
    cases: cases.filter((test) => entriesOf(test).includes(entry)),
    problems: problems.filter(({ owner }) => owner === entry.path),
  };
  if (own.cases.length + own.problems.length > 0) return own;
  throw new Failure(`${entry.id} has no trigger suite. Write ${suitePathOf(entry)} ${SUITE_HELP}.`);
}

/** The suites to run: all of them, or those of the targets. Throws unless there is a query to run. */
export function chooseSuites(catalog: Catalog, targets: string[]): Tests {
  const all = loadSuites(catalog);
  const parts = targets.length > 0 ? targets.map((typed) => narrow(all, catalog, typed)) : [all];
  const cases = [...new Set(parts.flatMap((part) => part.cases))];
  const problems = [...new Set(parts.flatMap((part) => part.problems))];
  if (cases.length > 0)
    return { cases, problems, library: new Library(catalog, all.cases.flatMap(entriesOf)) };
  const causes = summariseProblems(problems).map(({ where, message }) => `${where}: ${message}`);
  throw new Failure(
    causes.length > 0
      ? `no suite could be run. ${causes.join(' ')}`
      : `no trigger suite was found. ${NEW_SUITE_HELP}`,
  );
}

export function evaluateOffline(tests: Tests): EvalResult {
  const { library, cases } = tests;
  const router = new OfflineRouter(library.entries);
  return summarise(
    tests,
    cases.map((test) => offlineCase(test, router.predict(test.query), library)),
  );
}
