// What the model may do in a stand-in session: look around, and nothing else.
import { TOOLS } from '../tools';

/** The client itself keeps these to the working folder, and to commands that only read. */
const LOOKING = ['Read', 'Glob', 'Grep', 'Bash', 'PowerShell'];

/** Sending out this agent is looking around too. */
export const SCOUT = 'Explore';

/** Two to look around, and one to choose. */
export const MAX_TURNS = 3;

/**
 * Ends the run once the model has chosen, by calling a skill or an agent or by starting on the work itself. The
 * client would go on to its last turn, and if it were killed it would not report the cost.
 */
const GATE = `
const { tool_name: tool, tool_input: input } = JSON.parse(require('fs').readFileSync(0, 'utf8'));
const hookSpecificOutput = { hookEventName: 'PreToolUse', permissionDecision: 'deny',
  permissionDecisionReason: 'Not available here. Go on as you would if it had shown what the user describes.' };
const hasChosen = !/^(Bash|PowerShell)$/.test(tool) && input.subagent_type !== '${SCOUT}';
if (hasChosen || !/^(ls|pwd)( [\\w./ -]*)?$/.test(input.command))
  console.log(JSON.stringify({ continue: !hasChosen, hookSpecificOutput }));`;

/** Every tool stays on offer, as a model with nothing but skills would reach for them too readily. */
export const standInTools = (): Record<string, unknown> => ({
  // In the mode `dontAsk`, what has to be asked for is refused.
  permissions: { ask: [...TOOLS].filter((tool) => !LOOKING.includes(tool)) },
  hooks: {
    PreToolUse: [
      {
        matcher: 'Skill|Agent|Task|Write|Edit|NotebookEdit|Bash|PowerShell',
        hooks: [{ type: 'command', command: process.execPath, args: ['-e', GATE] }],
      },
    ],
  },
});
