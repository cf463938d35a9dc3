import type { Entry } from '../../../catalog/entry';
import { isComponent } from '../../../catalog/kinds';
import type { Field } from '../../../claude/frontmatter/fields';
import { keysOf, typeOfKey } from '../../../claude/frontmatter/keys';
import { isOn, type ComponentKind } from '../../../claude/loading';
import { RETIRED_TOOLS, toolsIn } from '../../../claude/tools';
import { nearest, spelledAlike } from '../../../platform/nearest';
import { stringsIn } from '../../../platform/values';
import { fieldsRead, renaming } from '../../markdown/fields';
import { lacksName } from '../../markdown/consequences';
import type { Problem, Rule } from '../../rule';
import { skillWith } from '../../markdown/samples';
import { quoted } from '../../wording';
import { toolLimitOf } from './agent-tools-key';
import { isKnownTool } from './tool-unknown';

type Remedies = [keys: string[], help: string][];

/** Keys from guides, other tools and the other kind of file, each with what does their work here. */
const FOR_SKILLS: Remedies = [
  [['tools'], 'use `allowed-tools` to pre-approve tools, or `disallowed-tools` to take them away'],
  [['globs', 'applyTo'], "use `paths`, which a project's skills and rules obey"],
  [['trigger', 'triggers', 'use-when'], 'move the phrases to `description` or `when_to_use`'],
  [['subagent', 'subagent_type', 'fork'], 'use `context: fork` with `agent`'],
  [
    ['permissionMode', 'maxTurns', 'mcpServers', 'isolation'],
    'set it on an agent, and name that in `agent` with `context: fork`',
  ],
  [['args', 'parameters'], 'name the positions in `arguments`, and describe them in `argument-hint`'],
  [['alwaysApply'], 'move text that always applies to CLAUDE.md or a rule'],
];
const FOR_AGENTS: Remedies = [
  [['when_to_use', 'trigger', 'triggers'], 'move the text to `description`'],
  [['prompt', 'system-prompt'], 'move the text below the frontmatter'],
  [
    ['disable-model-invocation', 'user-invocable', 'argument-hint', 'paths'],
    'remove the key: only skills read it',
  ],
  [['temperature', 'max-tokens'], 'remove the key'],
];

/** Words in their own right that happen to lie near one of the client's keys. */
const NOT_SLIPS = [
  'mode',
  'models',
  'agents',
  'content',
  'contexts',
  'colors',
  'names',
  'path',
  'books',
  'effect',
];

/** `argument: "Plot number or link"` describes what to type, while `arguments` would make a name of each word. */
function keyMeantBy(key: string, value: unknown, kind: ComponentKind): string | undefined {
  const meant = NOT_SLIPS.includes(key) ? undefined : nearest(key, Object.keys(keysOf(kind)));
  const isHint = meant === 'arguments' && typeof value === 'string' && !/^[a-z_\d-]+$/.test(value);
  return isHint ? 'argument-hint' : meant;
}

/** What these keys are when they are absent, so that a slip in one changes nothing. */
const DEFAULTS = new Map<string, unknown>([
  ['user-invocable', true],
  ['disable-model-invocation', false],
]);

function slipProblem(entry: Entry, kind: ComponentKind, field: Field): Problem | undefined {
  const value = entry.frontmatter.data[field.key];
  const meant = keyMeantBy(field.key, value, kind);
  const isReportedAsMissing = meant === 'description' || (meant === 'name' && lacksName(entry));
  if (meant === undefined || meant in entry.frontmatter.data || isReportedAsMissing) return undefined;
  const hasRival = entry.frontmatter.fields.some((other) => other !== field && nearest(other.key, [meant]));
  return {
    message: `Claude Code ignores the unknown key ${quoted(field.key)}. Did you mean \`${meant}\`?`,
    help: `rename the key to \`${meant}\``,
    severity: DEFAULTS.has(meant) && DEFAULTS.get(meant) === value ? 'info' : undefined,
    fix: hasRival ? undefined : renaming(field, meant),
    // One letter can make another word, and nobody may have noticed that a list approves every command.
    unsafe: !spelledAlike(field.key, meant) || (meant === 'allowed-tools' && toolsIn(value).includes('Bash')),
  };
}

/** Whether the phrases would tell Claude nothing: it is not shown the entry, or has them from its listing. */
function addNothing({ id, description, whenToUse, loading }: Entry, phrases: string[]): boolean {
  const shown = `${id} ${description} ${whenToUse}`.toLowerCase();
  const isKnown = (phrase: string): boolean =>
    /^\/[\w:-]+$/.test(phrase) || shown.includes(phrase.toLowerCase());
  return loading.listedAs === undefined || (phrases.length > 0 && phrases.every(isKnown));
}

/** Whether the entry would work just the same if the key did what it says. */
function losesNothing(entry: Entry, key: string, value: unknown): boolean {
  // A list in the author's own words describes the skill, and grants nothing.
  if (key === 'tools') return !toolsIn(value).every((item) => isKnownTool(item) || RETIRED_TOOLS.has(item));
  if (key.startsWith('trigger')) return addNothing(entry, stringsIn([value].flat()));
  // Nobody types an agent's name as a command.
  return key === 'argument-hint' || key === 'user-invocable';
}

function foreignProblem(entry: Entry, kind: ComponentKind, { key }: Field): Problem | undefined {
  const value = entry.frontmatter.data[key];
  const message = `Claude Code ignores ${quoted(key)} in ${kind === 'agent' ? 'an' : 'a'} ${kind}.`;
  if ((key === 'enabled' && value === false) || (key === 'disabled' && isOn(value))) {
    return { message: `${message} It loads all the same.`, help: 'move the file away to turn it off' };
  }
  const remedies = kind === 'agent' ? FOR_AGENTS : FOR_SKILLS;
  const [, help] = remedies.find(([keys]) => keys.some((each) => spelledAlike(each, key))) ?? [];
  // In a plugin's agent, `when_to_use` stands in for a missing description.
  const standsIn = entry.description === '' && spelledAlike(key, 'when_to_use');
  if (!help || value === false || standsIn) return undefined;
  return { message, help, severity: losesNothing(entry, key, value) ? 'info' : undefined };
}

export const keyIgnored: Rule = {
  id: 'key-ignored',
  severity: 'warning',
  summary:
    'A frontmatter key is a misspelling of one that Claude Code reads, or is known to do nothing in this kind of file.',
  fixable: true,
  example: () => ({
    wrong: skillWith('disable_model_invocation: true'),
    right: skillWith('disable-model-invocation: true'),
  }),
  markdown(entry, { report }) {
    const { kind } = entry;
    if (!isComponent(kind)) return;
    for (const field of fieldsRead(entry)) {
      if (typeOfKey(kind, field.key) || (kind === 'agent' && toolLimitOf(field.key))) continue;
      // A library may be written for other tools too, which have keys of their own.
      const problem =
        slipProblem(entry, kind, field) ??
        (entry.discovered ? foreignProblem(entry, kind, field) : undefined);
      if (problem) report({ ...problem, at: field.keySpan.start });
    }
  },
};
