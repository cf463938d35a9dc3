// The text of new files. A description goes only into frontmatter: in a body, parts of it could be run or replaced.
import type { ComponentKind } from '../../claude/loading';
import { markdownFile } from '../../platform/markdown-file';
import { titleOf, wordsOf } from './request';

const SKILL = `1. Say what to read or run first.
2. Say what to do with it, and what to do when a step fails.
3. Name the command that checks the result.

## Output

Say what this produces, what it leaves alone, and who or what uses the result.
`;

const AGENT = `Say what the agent is given and what it does with it. It sees this file and its task, not the conversation.

## Report

Say what its last message holds: that is all its caller gets.
`;

const COMMAND = `Say what to do, in steps, and how to check the result.

The user's input: $ARGUMENTS
`;

/** `eval` knows the stand-in, and says that the suite is unwritten. */
export const testsText = (
  name: string,
): string => `# What users would type, in their own words. Aim for ten of each, then run \`fingerpost eval --judge\`.
should_activate:
  - help me with ${wordsOf(name)} # a stand-in: replace it
# Near misses: requests that share words with this skill but belong elsewhere.
should_not_activate: []
`;

const titled = (name: string, body: string): string => `\n# ${titleOf(name)}\n\n${body}`;

export function componentText(kind: ComponentKind, name: string, description: string): string {
  if (kind === 'skill') return markdownFile({ name, description }, titled(name, SKILL));
  // Without `tools` an agent gets every tool.
  if (kind === 'agent')
    return markdownFile({ name, description, tools: 'Read, Grep, Glob' }, titled(name, AGENT));
  const fields = { name, description, 'argument-hint': '[input]', 'disable-model-invocation': true };
  return markdownFile(fields, titled(name, COMMAND));
}

export const ruleText = (name: string, description: string | undefined, paths: string[]): string =>
  markdownFile(
    { description, paths },
    titled(name, '- State each convention as an instruction that can be checked.\n'),
  ).trimStart();

export const hookScript = (summary: string, event: string): string => `#!/usr/bin/env node
// ${summary}
import { json } from 'node:stream/consumers';

/** Returns the answer to one ${event} event, or nothing to stay silent. */
async function answer(event) {
  // On an event that takes context, this tells Claude something:
  // return { hookSpecificOutput: { hookEventName: event.hook_event_name, additionalContext: '...' } };
}

try {
  const output = await answer(await json(process.stdin));
  if (output) console.log(JSON.stringify(output));
} catch (error) {
  // Fail open: exit 1 reports the fault and lets the work go on, where exit 2 would block it.
  console.error(error);
  process.exitCode = 1;
}
`;

export const pluginReadme = (name: string): string => `# ${name}

A plugin for Claude Code. Say here what it does, when to use it and what it needs.

## Develop

From this folder:

\`\`\`sh
claude --plugin-dir .              # load it for one session
fingerpost lint .                  # find what will not load
claude plugin validate --strict .  # check it as the client does
fingerpost pack                    # write ${name}.zip
\`\`\`
`;
