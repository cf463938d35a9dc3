// Turns ajv's errors into sentences. A schema's `description` says what a value must be.
import type { ErrorObject, ValidateFunction } from 'ajv';
import type { DataNode } from '../../platform/data-node';
import { nearest, spelledAlike } from '../../platform/nearest';
import { isRecord, stringsIn } from '../../platform/values';
import type { Problem } from '../rule';
import { listed, quoted, sortOf } from '../wording';

export interface Fault extends Pick<Problem, 'help' | 'fix' | 'unsafe'> {
  node: DataNode;
  /** A sentence without its full stop, which the rule goes on with the outcome. */
  cause: string;
}

export const problemOf = ({ node, cause, help, fix, unsafe }: Fault, outcome: string): Problem => ({
  at: node.at,
  message: `${cause}, so ${outcome}.`,
  help,
  fix,
  unsafe,
});

const propertiesOf = (schema: unknown): Record<string, unknown> =>
  isRecord(schema) && isRecord(schema.properties) ? schema.properties : {};

/** The keys that a schema lists for an object, or for one `member` of it. */
export const keysOf = (schema: unknown, member?: string): string[] =>
  Object.keys(propertiesOf(member === undefined ? schema : propertiesOf(schema)[member]));

function expectedBy(schema: Record<string, unknown>): string {
  if (typeof schema.description === 'string') return schema.description;
  if (isRecord(schema.items) && schema.items.type === 'string') return 'an array of strings';
  return stringsIn(schema.type)
    .map((type) => (/^[aeiou]/.test(type) ? `an ${type}` : `a ${type}`))
    .join(' or ');
}

/** The value that was meant, if the only slip is quotes or brackets. */
function retyped(node: DataNode, types: string[]): unknown {
  const { value, text = '' } = node;
  if (types.includes('boolean') && /^(true|false)$/.test(text)) return text === 'true';
  if (types.some((type) => type === 'number' || type === 'integer') && /^[1-9]\d{0,8}$/.test(text))
    return Number(text);
  if (types.includes('string') && typeof value === 'number') return node.written;
  return types.includes('array') && /^[^\s,*]+$/.test(text) ? [text] : undefined;
}

function missingKey(node: DataNode, key: string): Fault {
  const keys = node.members.map((member) => member.key);
  const slip = keys.find((written) => nearest(written, [key]));
  const where = node.path.length > 0 ? ` from ${quoted(node.label)}` : '';
  const instead = node.path.length > 0 && keys.length > 0 ? `, which has only ${listed(keys, 'and')}` : '';
  return {
    node,
    cause: `The required key \`${key}\` is missing${where}${instead}`,
    help: slip === undefined ? `add \`${key}\`` : `rename ${quoted(slip)} to \`${key}\``,
    fix: slip !== undefined && spelledAlike(slip, key) ? node.get(slip).renamedTo(key) : undefined,
  };
}

function wrongChoice(node: DataNode, allowed: string[]): Fault {
  const meant = nearest(node.text ?? '', allowed);
  const found =
    node.text === undefined
      ? `${sortOf(node.value)}, which is invalid`
      : `the unknown value ${quoted(node.text)}`;
  return {
    node,
    cause: `${quoted(node.label)} has ${found}`,
    help: `use ${listed(meant === undefined ? allowed : [meant])}`,
    fix: meant !== undefined && spelledAlike(meant, node.text ?? '') ? node.replacedBy(meant) : undefined,
    // A mode that would turn prompts off is for its owner to turn on.
    unsafe: node.key === 'defaultMode',
  };
}

function faultOf(node: DataNode, { keyword, params, parentSchema = {}, propertyName }: ErrorObject): Fault {
  const expected = expectedBy(parentSchema);
  if (keyword === 'required') return missingKey(node, String(params.missingProperty));
  if (keyword === 'enum') return wrongChoice(node, stringsIn(params.allowedValues));
  if (keyword === 'additionalProperties') {
    const extra = node.get(String(params.additionalProperty));
    const cause = `${quoted(node.label)} does not allow the unknown key ${quoted(extra.key)}`;
    return { node: extra, cause, help: `use only ${keysOf(parentSchema).map(quoted).join(', ')}` };
  }
  if (propertyName !== undefined) {
    const cause = `The key ${quoted(propertyName)} in ${quoted(node.label)} must be ${expected}`;
    return { node: node.get(propertyName), cause, help: 'rename it' };
  }
  const meant = keyword === 'type' ? retyped(node, stringsIn(parentSchema.type)) : undefined;
  const shown = node.text ? quoted(node.text) : 'invalid';
  const found = keyword === 'type' ? sortOf(node.value) : shown;
  return {
    node,
    cause: `${quoted(node.label)} is ${found} but must be ${expected}`,
    help: `make it ${expected}`,
    fix: meant === undefined ? undefined : node.replacedBy(meant),
    // Text may stand for more than one item, as `all` or a list with semicolons does.
    unsafe: Array.isArray(meant),
  };
}

/** What the schema finds wrong at or below `root`. */
export function schemaFaults(validate: ValidateFunction, root: DataNode): Fault[] {
  if (validate(root.value)) return [];
  const faults = new Map<string, Fault>();
  for (const error of validate.errors ?? []) {
    // These two only repeat that a part of them failed.
    if (error.keyword === 'if' || error.keyword === 'propertyNames') continue;
    const node = error.instancePath
      .split('/')
      .slice(1)
      .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'))
      .reduce((parent, step) => parent.get(parent.isArray ? Number(step) : step), root);
    // A value that is no object gets one fault, however many keywords it fails.
    const id = node.isObject
      ? `${error.instancePath} ${JSON.stringify(error.params)} ${error.propertyName ?? ''}`
      : error.instancePath;
    if (!faults.has(id) || error.keyword === 'type') faults.set(id, faultOf(node, error));
  }
  return [...faults.values()];
}
