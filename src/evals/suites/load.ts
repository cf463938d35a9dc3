import type { Catalog } from '../../catalog/catalog';
import type { Entry } from '../../catalog/entry';
import { nameOf } from '../../claude/layout';
import { counted } from '../../platform/text';
import { isRecord } from '../../platform/values';
import { findSuiteFiles, OTHER_DATA_FILE, type SuiteFile } from './files';
import { parseDataFile } from '../data-file';
import { rowsIn, type Named, type Row } from './rows';
import { Subjects } from './subjects';

/** One query, as one suite wrote it. */
export interface TriggerCase {
  /** The entry's id, or the name as written if there is no such entry. Null: nothing at all should fire. */
  skill: string | null;
  entry: Entry | undefined;
  query: string;
  expected: boolean;
  suite: string;
}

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

/** A row's entry, by name or by the file's place, and whether it should fire. Undefined if the row cannot tell. */
function aimOf(row: Row, owner: Entry | undefined): [Named | Entry | null, boolean] | undefined {
  const own = row.subject ?? owner;
  if (row.fires === false || row.winner === null) {
    // In an entry's own suite, `expected_skill` on a near miss only says who should win instead.
    const aim = own ?? row.winner;
    return aim === undefined ? undefined : [aim, row.fires === true && aim !== null];
  }
  const aim = row.winner ?? own;
  return aim && [aim, true];
}

/** The cases that the rows give, and a sentence for each thing that is wrong with them. */
function casesOf(rows: Row[], { path, owner }: SuiteFile, subjects: Subjects): [TriggerCase[], string[]] {
  const missing = new Set<string>();
  const cases = rows.flatMap((row): TriggerCase[] => {
    const [aim, expected = false] = aimOf(row, owner) ?? [];
    const written = { query: row.query, expected, suite: path };
    if (aim === undefined) return [];
    if (aim === null) return [{ ...written, skill: null, entry: undefined }];
    const entry = 'path' in aim ? aim : subjects.named(aim.name, path, aim.kind);
    if (!entry) missing.add(aim.name);
    return [{ ...written, skill: entry?.id ?? aim.name, entry }];
  });
  const errors = [...missing].map(
    (name) => `no skill or agent is called "${name}". See \`fingerpost list\`.`,
  );
  if (cases.length < rows.length) {
    const left = counted(rows.length - cases.length, 'query', 'queries');
    errors.push(
      `does not say which skill or agent ${left} should test. Add a \`skill\` or \`agent\` key, or name the file <agent>.tests.yaml.`,
    );
  }
  return [cases, errors];
}

function loadSuite(file: SuiteFile, catalog: Catalog, subjects: Subjects): Suites {
  const { path } = file;
  const problem = (severity: SuiteProblem['severity'], message: string): SuiteProblem => ({
    path,
    owner: file.owner?.path,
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

  const { rows, faults } = rowsIn(value);
  // The prompts of evals.json are tasks for the skill. Elsewhere a bare prompt could be anything.
  const isSuite = rows.some(
    (row) => row.fires !== undefined || row.winner !== undefined || /^evals\./i.test(nameOf(path)),
  );
  if (!isSuite && faults.length === 0) {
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
  return { cases, problems };
}

/** Every query of every suite, in the order written, and whatever could not be used. */
export function loadSuites(catalog: Catalog): Suites {
  const subjects = new Subjects(catalog.entries);
  const suites = findSuiteFiles(catalog, subjects).map((file) => loadSuite(file, catalog, subjects));
  return {
    cases: suites.flatMap((suite) => suite.cases),
    problems: suites.flatMap((suite) => suite.problems),
  };
}
