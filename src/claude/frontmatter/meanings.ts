// What each frontmatter key does, in a line, for an editor to show.
import type { ComponentKind } from '../loading';

const SHARED: Record<string, string> = {
  model: 'The model to run on: an alias, a full id, or `inherit`.',
  effort: 'How hard the model thinks while this runs.',
  hooks: 'Hooks that apply while this runs, by event.',
};

const REFUSED_TOOLS = 'Tools that are refused while it runs.';

const SKILL: Record<string, string> = {
  name: 'Another name to call it by. Its folder or file gives its id.',
  description: 'What it does, and when to use it. Claude picks by this text.',
  when_to_use: 'More on when to use it. It is listed after the description.',
  'argument-hint': 'Shown to the user after the slash command, such as `[file]`.',
  arguments: 'Names for the arguments, which the body can use as `$name`.',
  'disable-model-invocation': 'With `true` it is unlisted, and only the user can start it.',
  'user-invocable': 'With `false` it has no slash command, and only Claude can start it.',
  'allowed-tools': 'Tools that run with no permission prompt. The others are still there.',
  'disallowed-tools': REFUSED_TOOLS,
  disallowedTools: REFUSED_TOOLS,
  context: '`fork` runs it in a subagent that has not seen the conversation.',
  agent: 'The agent that runs it, with `context: fork`.',
  background: 'Whether its subagent runs in the background, with `context: fork`.',
  paths: "Globs. A project's skill stays unlisted until Claude reads a file that matches.",
  shell: "The shell for the body's inline commands.",
};

const AGENT: Record<string, string> = {
  name: "The agent's id. A project's agent does not load without one.",
  description: 'When to delegate to it, and what to pass. Claude picks by this text.',
  tools: 'The only tools that it has. Without this key it has them all.',
  disallowedTools: 'Tools that are taken from those that it would have.',
  permissionMode: 'How it asks for permission.',
  maxTurns: 'The most turns that it may take.',
  skills: 'Skills whose bodies it is given at its start.',
  mcpServers: 'MCP servers that it can use, by name or defined here.',
  memory: 'Where it keeps notes from one session to the next.',
  background: 'With `true` it always runs in the background.',
  isolation: '`worktree` gives it a git worktree of its own.',
  color: 'Its colour in the interface.',
  initialPrompt: 'Sent as the first prompt when it is the main agent of a session.',
};

export const meaningOf = (kind: ComponentKind, key: string): string | undefined =>
  (kind === 'agent' ? AGENT : SKILL)[key] ?? SHARED[key];
