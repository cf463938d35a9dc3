import type { Entry } from '../../../catalog/entry';
import { isComponent } from '../../../catalog/kinds';
import {
  EFFORTS,
  IGNORED_IN_PLUGIN_AGENTS,
  typeOfKey,
  type ValueType,
} from '../../../claude/frontmatter/keys';
import { textOf } from '../../../claude/loading';
import { nearest, spelledAlike } from '../../../platform/nearest';
import { isRecord } from '../../../platform/values';
import { fieldsRead, replacing } from '../../markdown/fields';
import { isInPlugin, isTemplate } from '../../markdown/kinds';
import type { Problem, Rule } from '../../rule';
import { agentWith } from '../../markdown/samples';
import { quoted } from '../../wording';

function isOfType(type: ValueType, value: unknown): boolean {
  const text = textOf(value);
  switch (type) {
    case 'any':
      return true;
    case 'text':
      return typeof value === 'string';
    case 'hint':
      return typeof value === 'string' || ![value].flat(2).some(isRecord);
    case 'names':
      return [value].flat().every((item) => typeof item === 'string');
    case 'switch':
      return /^(true|false|yes|no|on|off|1|0)$/i.test(text);
    case 'count':
      return /^[1-9]\d*$/.test(text);
    case 'effort':
      return /^\d+$/.test(text) || EFFORTS.includes(text.toLowerCase());
    default:
      return type.includes(text);
  }
}

const EXPECTED = {
  any: 'any value',
  text: 'one string',
  hint: 'a string in double quotes',
  names: 'a list of names, or a comma-separated string',
  switch: 'a boolean, `true` or `false`',
  count: 'a positive integer',
  effort: 'one of `low`, `medium`, `high`, `xhigh`, `max`',
};

function remedyFor(entry: Entry, key: string, type: ValueType): Pick<Problem, 'help' | 'fix' | 'unsafe'> {
  if (typeof type === 'string') return { help: `make it ${EXPECTED[type]}` };
  const text = textOf(entry.frontmatter.data[key]);
  const meant = nearest(text, type);
  if (meant === undefined) return { help: `make it one of ${type.map(quoted).join(', ')}` };
  return {
    help: `write \`${meant}\``,
    fix: spelledAlike(text, meant) ? replacing(entry, key, text, meant) : undefined,
    // It would switch permission prompts off.
    unsafe: meant === 'bypassPermissions',
  };
}

/** The keys for which a value that the client cannot use is worse than none. */
const OUTCOMES = new Map([
  ['tools', 'the agent gets no tools'],
  ['user-invocable', 'it counts as `false` and the slash command is hidden'],
]);

/** A colour changes nothing that the agent does, and `memory: none` asks for what an absent key gives. */
const changesNothing = (key: string, value: unknown): boolean =>
  key === 'color' || ((key === 'memory' || key === 'isolation') && (value === 'none' || value === false));

function shown(value: unknown): string {
  if (value === null) return 'empty';
  if (Array.isArray(value)) return value.some(isRecord) ? 'a list that holds a map' : 'a list';
  return isRecord(value) ? 'a map' : quoted(textOf(value));
}

export const valueInvalid: Rule = {
  id: 'value-invalid',
  severity: 'warning',
  summary: 'A frontmatter value is of the wrong type, or is not one of those that the key takes.',
  fixable: true,
  example: () => ({
    wrong: agentWith('permissionMode: accept-edits'),
    right: agentWith('permissionMode: acceptEdits'),
  }),
  markdown(entry, { report }) {
    const { kind, frontmatter } = entry;
    if (!isComponent(kind) || isTemplate(entry)) return;
    for (const { key, valueSpan } of fieldsRead(entry)) {
      const type = typeOfKey(kind, key);
      const value = frontmatter.data[key];
      if (type === undefined || isOfType(type, value)) continue;
      const isUnread = kind === 'agent' && isInPlugin(entry) && IGNORED_IN_PLUGIN_AGENTS.includes(key);
      const isHarmlessBlank = value === null && !OUTCOMES.has(key);
      if (isUnread || isHarmlessBlank) continue;
      const outcome = OUTCOMES.get(key) ?? (type === 'hint' ? 'its text is garbled' : 'it is ignored');
      report({
        at: valueSpan.start,
        message: `\`${key}\` is ${shown(value)}, which is not a valid value, so ${outcome}.`,
        severity: changesNothing(key, value) ? 'info' : undefined,
        ...remedyFor(entry, key, type),
      });
    }
  },
};
