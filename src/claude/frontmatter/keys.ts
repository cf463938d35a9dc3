// The frontmatter keys that Claude Code 2.1.353 reads, and their values. The client moves faster than this table.
import type { ComponentKind } from '../loading';

/** `switch` also takes yes, no, on, off, 1 and 0. `names` is a list, or text parted by commas or spaces. */
export type ValueType = 'any' | 'text' | 'hint' | 'names' | 'switch' | 'count' | 'effort' | readonly string[];

export const EFFORTS = ['low', 'medium', 'med', 'high', 'xhigh', 'max'];

const SKILL_KEYS: Record<string, ValueType> = {
  name: 'any',
  description: 'any',
  when_to_use: 'hint',
  'argument-hint': 'hint',
  arguments: 'names',
  'disable-model-invocation': 'switch',
  'user-invocable': 'switch',
  'allowed-tools': 'names',
  'disallowed-tools': 'names',
  disallowedTools: 'names',
  model: 'text',
  effort: 'effort',
  context: ['fork', 'inline'],
  agent: 'text',
  background: 'switch',
  hooks: 'any',
  paths: 'any',
  shell: ['bash', 'powershell'],
};

const AGENT_KEYS: Record<string, ValueType> = {
  name: 'any',
  description: 'any',
  tools: 'names',
  disallowedTools: 'names',
  model: 'text',
  permissionMode: ['default', 'manual', 'acceptEdits', 'auto', 'dontAsk', 'bypassPermissions', 'plan'],
  maxTurns: 'count',
  skills: 'names',
  mcpServers: 'any',
  hooks: 'any',
  memory: ['user', 'project', 'local'],
  background: ['true', 'false'],
  effort: 'effort',
  isolation: ['worktree', 'remote'],
  color: ['red', 'blue', 'green', 'yellow', 'purple', 'orange', 'pink', 'cyan'],
  initialPrompt: 'text',
};

/** Each key with its type. `license`, `compatibility` and `metadata` are accepted too, and do nothing. */
export const keysOf = (kind: ComponentKind): Readonly<Record<string, ValueType>> =>
  kind === 'agent' ? AGENT_KEYS : SKILL_KEYS;

/** Undefined for a key that the kind does not read. */
export const typeOfKey = (kind: ComponentKind, key: string): ValueType | undefined =>
  Object.hasOwn(keysOf(kind), key) ? keysOf(kind)[key] : undefined;

export const IGNORED_IN_PLUGIN_AGENTS = ['permissionMode', 'mcpServers', 'hooks', 'initialPrompt'];

/** The keys whose values name tools. */
export const toolKeysOf = (kind: ComponentKind): string[] =>
  kind === 'agent' ? ['tools', 'disallowedTools'] : ['allowed-tools', 'disallowed-tools', 'disallowedTools'];
