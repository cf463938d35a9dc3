import type { Catalog } from '../../catalog/catalog';
import { nameOf } from '../../claude/layout';
import { Failure } from '../../platform/failure';
import { isRecord } from '../../platform/values';
import { parseDataFile } from '../data-file';
import { casesOf, withExpectedWinners } from './aim';
import { entriesOf, type TriggerCase } from './case';
import { readClientCase } from './client/read';
import { findSuiteFiles, OTHER_DATA_FILE, type SuiteFile } from './files';
import { rowsIn } from './rows';
import { stimuliRows } from './stimuli';
import { Subjects } from './subjects';

export interface SuiteProblem {
  path: string;
  /** The path of the entry that the file lies with. */
  owner?: string;
  /** `error`: a suite is broken. `warning`: a file lies where suites do, but may be something else. */
  severity: 'error' | 'warning';
  message: string;
}

export interface Suites {
  cases: TriggerCase[];
  problems: SuiteProblem[];
}

const UNKNOWN_SHAPE =
  'skipped: its shape is unknown. A suite has `should_activate` and `should_not_activate` lists, or rows with a `query` and `should_trigger` or `expected_skill`.';

const holds = (rows: unknown, key: string): boolean =>
  Array.isArray(rows) && isRecord(rows[0]) && key in rows[0];

/** A baseline or recorded answers, which people keep beside their suites. */
const isResult = (value: unknown): boolean =>
  isRecord(value) && (holds(value.cases, 'fired') || holds(value.answers, 'pick'));

/** The one query of the suite that `fingerpost new` writes. It repeats the entry's name, so it would always pass. */
const STAND_IN = /^\s*- (help me with .*?) # a stand-in: replace it/m;
const UNWRITTEN =
  'is unwritten: it still has the stand-in query that `fingerpost new` wrote. Replace that with what users would type.';

function loadSuite(file: SuiteFile, catalog: Catalog, subjects: Subjects): Suites {
  const { path } = file;
  const problem = (severity: SuiteProblem['severity'], message: string): SuiteProblem => ({
    path,
    owner: file.owners.length === 1 ? file.owners[0]?.path : undefined,
    severity,
    message,
  });
  const unused = (...problems: SuiteProblem[]): Suites => ({ cases: [], problems });
  if (OTHER_DATA_FILE.test(path))
    return unused(problem('warning', 'skipped: a suite is written in YAML, JSON or JSON Lines.'));

  const { text, encoding, unreadable } = catalog.tree.read(path);
  const { value, fault } = unreadable === undefined ? parseDataFile(path, text) : { fault: unreadable };
  if (fault !== undefined) return unused(problem('error', `cannot be read: ${fault}.`));
  if (isResult(value)) return unused();

  const hasStimuli = isRecord(value) && Array.isArray(value.stimuli);
  const { rows: written, faults } = hasStimuli ? { rows: stimuliRows(value), faults: [] } : rowsIn(value);
  const standIn = STAND_IN.exec(text)?.[1];
  const rows = withExpectedWinners(written, path, subjects).filter(({ query }) => query !== standIn);
  const unwritten = standIn === undefined ? [] : [problem('warning', UNWRITTEN)];
  if (rows.length + faults.length === 0 && standIn !== undefined) return unused(...unwritten);
  // The prompts of evals.json and eval.yaml are tasks for the skill. Elsewhere a bare prompt could be anything.
  const isSuite = rows.some(
    (row) => row.fires !== undefined || row.winner !== undefined || /^evals?\./i.test(nameOf(path)),
  );
  if (!isSuite && faults.length === 0) {
    if (hasStimuli)
      return unused(problem('warning', 'skipped: no stimulus has a `skill-invocation` grader.'));
    const isEmpty = rows.length === 0 && /^\W*$|should.?activate/i.test(text);
    return unused(problem('warning', isEmpty ? 'holds no query.' : UNKNOWN_SHAPE));
  }

  const [cases, errors] = casesOf(rows, file, subjects);
  const problems = [...faults.map((reason) => `${reason}.`), ...errors].map((message) =>
    problem('error', message),
  );
  if (!encoding.startsWith('UTF'))
    problems.push(
      problem('warning', `is not UTF-8, and was read as ${encoding}, which is a guess. Save it as UTF-8.`),
    );
  return { cases, problems: [...problems, ...unwritten] };
}

function loadClientCase(path: string, catalog: Catalog, subjects: Subjects): Suites {
  try {
    const cases = readClientCase(catalog.tree, path, subjects);
    const message = 'skipped: no `tool_used` grader says which skill or agent should be called.';
    return { cases, problems: cases.length > 0 ? [] : [{ path, severity: 'warning', message }] };
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return { cases: [], problems: [{ path, severity: 'error', message: error.message }] };
  }
}

const covers = (one: TriggerCase, other: TriggerCase): boolean =>
  one.query === other.query &&
  one.expected === other.expected &&
  (one.skill === null || entriesOf(other).some((entry) => entriesOf(one).includes(entry)));

/** Every query of every suite, in the order written, and whatever could not be used. */
export function loadSuites(catalog: Catalog): Suites {
  const subjects = new Subjects(catalog.entries);
  const { files, caseFolders } = findSuiteFiles(catalog, subjects);
  const suites = files.map((file) => loadSuite(file, catalog, subjects));
  const clients = caseFolders.map((folder) => loadClientCase(folder, catalog, subjects));
  const cases = suites.flatMap((suite) => suite.cases);
  // A query that was exported for the client is still one query.
  const known = new Set(cases.map(({ query }) => query));
  const isCopy = (test: TriggerCase): boolean =>
    known.has(test.query) && cases.some((other) => covers(other, test));
  return {
    cases: [...cases, ...clients.flatMap((suite) => suite.cases).filter((test) => !isCopy(test))],
    problems: [...suites, ...clients].flatMap((suite) => suite.problems),
  };
}
