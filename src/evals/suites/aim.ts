// Works out which entries a suite's rows are about.
import type { Entry } from '../../catalog/entry';
import { counted } from '../../platform/text';
import { aimAt, type TriggerCase } from './case';
import type { SuiteFile } from './files';
import type { Named, Row } from './rows';
import type { Subjects } from './subjects';

/** `expected` holds a winner in a trigger suite, and an output in any other test. The names tell which. */
export function withExpectedWinners(rows: Row[], path: string, subjects: Subjects): Row[] {
  const names = rows.flatMap(({ expected }) => expected?.names ?? []);
  if (!subjects.knowsMost(names, path)) return rows;
  return rows.map((row) => (row.winner === undefined ? { ...row, winner: row.expected } : row));
}

/** A row's entries, by name or by the file's place, and whether one should fire. Undefined if the row cannot tell. */
function aimOf(row: Row, owners: Entry[]): [Named | Entry[] | null, boolean] | undefined {
  const own = row.subject ?? (owners.length > 0 ? owners : undefined);
  if (row.fires === false || row.winner === null) {
    // In an entry's own suite, `expected_skill` on a near miss only says who should win instead.
    const aim = own ?? row.winner;
    return aim === undefined ? undefined : [aim, row.fires === true && aim !== null];
  }
  const aim = row.winner ?? own;
  return aim && [aim, true];
}

/** The cases that the rows give, and a sentence for each thing that is wrong with them. */
export function casesOf(
  rows: Row[],
  { path, owners }: SuiteFile,
  subjects: Subjects,
): [TriggerCase[], string[]] {
  const missing = new Set<string>();
  function lookUp({ names, kind }: Named): Entry[] {
    return names.flatMap((name) => {
      const entries = subjects.named(name, path, kind) ?? subjects.ofPlugin(name);
      if (Array.isArray(entries) && entries.length === 0) missing.add(name);
      return entries;
    });
  }
  const cases = rows.flatMap((row): TriggerCase | [] => {
    const [aim, expected = false] = aimOf(row, owners) ?? [];
    const written = { query: row.query, expected, suite: path };
    if (aim === undefined) return [];
    if (aim === null) return { ...written, skill: null, entry: undefined };
    const entries = Array.isArray(aim) ? aim : lookUp(aim);
    if (entries.length > 0 || Array.isArray(aim)) return { ...written, ...aimAt(entries) };
    return { ...written, skill: aim.names.join(' or '), entry: undefined };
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
