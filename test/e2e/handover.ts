import { seenIn, text, textOf, toolResults, toolUse } from './support/model';

/** The client keeps this variable from the commands that it runs. */
export const TOKEN_SIGN_IN = { ANTHROPIC_API_KEY: undefined, CLAUDE_CODE_OAUTH_TOKEN: 'not-a-token' };

/** A script for a session that runs a command and starts the subagents that it asks for, which answer `replyTo(prompt)`. */
export const followingHandover = (command, replyTo) => (request) => {
  if (seenIn(request).includes('Ticket: fingerpost-'))
    return [text(JSON.stringify(replyTo(seenIn(request))))];
  if (!request.tools?.some(({ name }) => name === 'Bash')) return [text('ok')];
  const output = textOf(toolResults(request).at(-1)?.content);
  const calls = request.messages.flatMap(({ content }) => content).filter(({ type }) => type === 'tool_use');
  if (calls.at(-1)?.name !== 'Bash') return [toolUse('Bash', { command })];
  if (!output.includes('Not finished')) return [text(`\`\`\`\n${output}\n\`\`\`\nThe end:`)];
  return output
    .match(/^\{.*\}$/gm)
    .map((line) => toolUse('Agent', { description: 'd', ...JSON.parse(line) }));
};

/** Whether such a session's turn is over, its Stop hook included. */
export const hasEnded = (screen) => screen.includes('The end:') && !screen.includes('esc to interrupt');
