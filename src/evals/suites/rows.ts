// Finds the queries in the shapes that suites are published in.
import { isOn, textOf } from '../../claude/loading';
import { nearest } from '../../platform/nearest';
import { counted, oneLine } from '../../platform/text';
import { isRecord } from '../../platform/values';

/** A skill or an agent, or several of which any will do, as a suite names them. */
export interface Named {
  names: string[];
  kind?: 'agent';
}

export interface Row {
  query: string;
  /** Whether the suite's subject should fire; undefined if the row does not say. */
  fires?: boolean;
  /** The `skill` or `agent` key of the row, or of a map around it. */
  subject?: Named;
  /** `expected_skill` or `expected_agent`; null if nothing should fire. */
  winner?: Named | null;
  /** The value of `expected`, read as a winner. It may as well be an output. */
  expected?: Named | null;
}

interface Rows {
  rows: Row[];
  /** Why some of what was written gave no row. */
  faults: string[];
}

const FORMAT_VERSION = 1;
const QUERY_KEYS = ['query', 'prompt', 'question', 'q', 'input', 'utterance', 'text'];
const EXPECTED_KEYS = ['expected', 'expect'];
const VERDICT_KEYS = [
  'should_trigger',
  'should_activate',
  'should_fire',
  'expect_activation',
  ...EXPECTED_KEYS,
];
const LIST_KEYS = [
  'evals',
  'queries',
  'cases',
  'tests',
  'test_cases',
  'prompts',
  'activation',
  'triggers',
  'scenarios',
];
const FOR_KEYS = ['should_activate', 'should_trigger', 'should_trigger_prompts'];
const AGAINST_KEYS = FOR_KEYS.map((key) => key.replace('should', 'should_not'));

/** `shouldTrigger`, `Should-Trigger` and `should_trigger ` are one key. */
const snakeCase = (key: string): string =>
  key
    .trim()
    .replace(/(?<=[a-z])(?=[A-Z])|[-\s]+/g, '_')
    .toLowerCase();

type Fields = Map<string, unknown>;

const fieldsOf = (record: Record<string, unknown>): Fields =>
  new Map(Object.entries(record).map(([key, value]) => [snakeCase(key), value]));

const firstText = (fields: Fields, keys: string[]): string | undefined =>
  keys.map((key) => textOf(fields.get(key))).find((text) => text !== '');

function namedBy(fields: Fields, skillKeys: string[], agentKeys: string[]): Named | undefined {
  const namesAt = (keys: string[]): string[] | undefined =>
    keys.map((key) => [fields.get(key)].flat().map(textOf).filter(Boolean)).find(({ length }) => length > 0);
  const [skills, agents] = [namesAt(skillKeys), namesAt(agentKeys)];
  return skills ? { names: skills } : agents && { names: agents, kind: 'agent' };
}

function winnerOf(fields: Fields, skillKeys: string[], agentKeys: string[]): Row['winner'] {
  const written = [...skillKeys, ...agentKeys].filter((key) => fields.has(key)).map((key) => fields.get(key));
  if (written.every(isRecord)) return undefined;
  const winner = namedBy(fields, skillKeys, agentKeys);
  return winner && !/^(none|null)$/i.test(winner.names.join()) ? winner : null;
}

function verdictIn(value: unknown): boolean | undefined {
  const word = snakeCase(textOf(value));
  if (isOn(word) || /^(should_)?(trigger|activate|fire|load)$/.test(word)) return true;
  return /^(false|no|off|0|skip|(no|should_not)_(trigger|activate|fire))$/.test(word) ? false : undefined;
}

/** YAML reads the unquoted query `error: no such table` as a map of one key. */
function sentenceIn(record: Record<string, unknown>): string | undefined {
  const [only, ...others] = Object.entries(record);
  if (!only || others.length > 0 || (typeof only[1] === 'object' && only[1] !== null)) return undefined;
  return `${only[0]}: ${textOf(only[1])}`.trim();
}

class RowReader implements Rows {
  readonly rows: Row[] = [];
  readonly faults: string[] = [];
  itemsWithoutQuery = 0;

  /** @param around what the keys above this value say of every row in it */
  read(value: unknown, around: Omit<Row, 'query'>): void {
    if (Array.isArray(value)) for (const item of value) this.read(item, around);
    else if (isRecord(value)) this.#readMap(value, around);
    else if (textOf(value) !== '') this.rows.push({ ...around, query: textOf(value) });
  }

  #readMap(record: Record<string, unknown>, around: Omit<Row, 'query'>): void {
    const fields = fieldsOf(record);
    const subject = namedBy(fields, ['skill', 'skill_name'], ['agent', 'agent_name']) ?? around.subject;
    const query = firstText(fields, QUERY_KEYS);
    const sentence = around.fires === undefined ? undefined : sentenceIn(record);
    if (query !== undefined) this.#readRow(query, fields, { ...around, subject });
    else if (sentence !== undefined) this.rows.push({ ...around, query: sentence });
    else this.#readLists(fields, { ...around, subject });
  }

  #readRow(query: string, fields: Fields, around: Omit<Row, 'query'>): void {
    const fires = VERDICT_KEYS.map((key) => verdictIn(fields.get(key))).find((said) => said !== undefined);
    // A row whose verdict is misspelt must not pass for one that should fire.
    const unread = [...fields.keys()].find((key) => nearest(key, [...FOR_KEYS, ...AGAINST_KEYS]));
    const named = `"${oneLine(query, 40)}"`;
    if (fires === undefined && unread !== undefined)
      this.faults.push(`${named} has \`${unread}\`, where \`should_trigger\` and true or false are expected`);
    else {
      const winner = winnerOf(fields, ['expected_skill', 'expected_skills'], ['expected_agent']);
      const expected = fires === undefined ? winnerOf(fields, EXPECTED_KEYS, []) : undefined;
      this.rows.push({ ...around, query, fires: fires ?? around.fires, winner, expected });
    }
  }

  #readLists(fields: Fields, around: Omit<Row, 'query'>): void {
    let hasList = false;
    for (const [key, value] of fields) {
      const fires = FOR_KEYS.includes(key) ? true : AGAINST_KEYS.includes(key) ? false : undefined;
      const isList =
        fires === undefined
          ? LIST_KEYS.includes(key) && typeof value === 'object'
          : typeof value !== 'boolean';
      if (isList) {
        hasList = true;
        this.read(value, { ...around, fires });
      } else if (fires === undefined && key.startsWith('should')) {
        const meant =
          nearest(key, [...FOR_KEYS, ...AGAINST_KEYS]) ?? 'should_activate` or `should_not_activate';
        this.faults.push(`\`${key}\` is not a known key; write \`${meant}\``);
      }
    }
    if (!hasList) this.itemsWithoutQuery++;
  }
}

/** The rows of a parsed suite. None, with no fault either, means that its shape is unknown. */
export function rowsIn(value: unknown): Rows {
  const top = fieldsOf(isRecord(value) ? value : {});
  const version = top.get('version');
  // Only the shape with `should_activate` is ours; other tools number theirs as they please.
  if (top.has('should_activate') && typeof version === 'number' && version > FORMAT_VERSION) {
    const fault = `it has format version ${version}, and this release reads up to ${FORMAT_VERSION}; update fingerpost`;
    return { rows: [], faults: [fault] };
  }
  const reader = new RowReader();
  reader.read(value, {});
  const { rows, faults, itemsWithoutQuery } = reader;
  if (rows.length > 0 && itemsWithoutQuery > 0)
    faults.push(
      `${counted(itemsWithoutQuery, 'item has', 'items have')} no \`query\`, \`prompt\` or \`question\``,
    );
  return { rows, faults };
}
