// What went wrong in a recorded run of a hook or a server. Neither is ever started to find out.
import type { HookRun, ServerTrouble } from '../claude/transcripts/session-record';
import { hideSecrets } from '../platform/secrets';
import { parseRecord } from '../platform/json-record';
import { grouped, oneLine } from '../platform/text';
import { isRecord } from '../platform/values';
import type { Cause, Part } from '../session/standing';

/** Plain output reaches Claude on these, or is what the event asks for. */
const TAKES_TEXT = /^(SessionStart|UserPromptSubmit|UserPromptExpansion|WorktreeCreate|PreCompact)$/;
const MAX_CONTEXT_CHARS = 10_000;
const TOP_LEVEL_KEYS = [
  'continue',
  'stopReason',
  'suppressOutput',
  'systemMessage',
  'decision',
  'reason',
  'hookSpecificOutput',
  'terminalSequence',
  'async',
];

export const quote = (text: string): string => `"${oneLine(hideSecrets(text.slice(0, 4000)), 240)}"`;

/** Some clients record a command with its variables filled in. */
function isRecordedAs(written: string, recorded: string): boolean {
  const unquoted = (command: string): string => command.trim().replace(/["']/g, '');
  const pieces = unquoted(written).split(/\$\{?CLAUDE_\w+\}?/);
  const pattern = pieces.map((piece) => piece.replace(/[.*+?^${}()|[\]\\]/g, '\\$&')).join('.*');
  return new RegExp(`^${pattern}$`).test(unquoted(recorded));
}

export const isRunOf = ({ id, commands = [] }: Part, { event, command }: HookRun): boolean =>
  event === id && commands.some((written) => isRecordedAs(written, command));

type Fault = Pick<Cause, 'reason' | 'message' | 'help' | 'onPurpose'>;

function discarded({ event, stdout }: HookRun): Fault | undefined {
  if (stdout === '') return undefined;
  const answer = parseRecord(stdout);
  const wrapper = `\`{"hookSpecificOutput": {"hookEventName": "${event}", "additionalContext": "…"}}\``;
  const fault = { reason: 'hook-output-discarded', help: `print ${wrapper}, and nothing else` };
  const specific = answer?.hookSpecificOutput;
  if (isRecord(specific) && specific.hookEventName !== event)
    return {
      ...fault,
      message: `ran, and its output was thrown away: its \`hookEventName\` is missing, or is not "${event}". It printed ${quote(stdout)}`,
    };
  const context = isRecord(specific)
    ? specific.additionalContext
    : !answer && TAKES_TEXT.test(event) && stdout;
  if (typeof context === 'string' && context.length > MAX_CONTEXT_CHARS)
    return {
      reason: 'hook-output-cut',
      message: `gave ${grouped(context.length)} characters, and past the limit of 10,000 its output is cut to a preview of 2,000 and the path of a file`,
      help: 'print less, or split it over several hooks',
    };
  if (answer) {
    const keys = Object.keys(answer);
    const stray = keys.find((key) => !TOP_LEVEL_KEYS.includes(key));
    // Scripts that serve several tools print an answer for each.
    if (stray === undefined || keys.includes('hookSpecificOutput') || keys.includes('decision'))
      return undefined;
    return {
      ...fault,
      message: `ran, and its output was thrown away: Claude Code ignores \`${oneLine(stray, 40)}\` at the top level. It printed ${quote(stdout)}`,
    };
  }
  if (TAKES_TEXT.test(event)) return undefined;
  const holdsAnswer = /"(hookSpecificOutput|decision)"/.test(stdout);
  const why = holdsAnswer
    ? 'it is not one JSON object'
    : `plain text from a ${event} hook never reaches Claude`;
  // A formatter's chatter is not meant for Claude.
  return {
    ...fault,
    message: `ran, and its output was thrown away: ${why}. It printed ${quote(stdout)}`,
    onPurpose: !holdsAnswer,
  };
}

export function faultOfServer({ state, error }: ServerTrouble): Fault {
  const reason = 'server-failed';
  if (state === 'needs-auth')
    return {
      reason,
      message: 'It needed authentication in your last session here.',
      help: 'sign in to it in /mcp',
    };
  const help = 'run its command by hand, or start Claude Code with --debug, to see why';
  // A short session may end before a sound server has connected.
  if (state === 'pending')
    return {
      reason: 'server-pending',
      message: 'It was still pending in your last session here, so Claude got none of its tools.',
      help,
      onPurpose: true,
    };
  return {
    reason,
    message: `It failed to connect in your last session here${error ? `: ${quote(error)}` : ''}.`,
    help,
  };
}

/** What went wrong in a run, as a clause about the hook. */
export function faultIn(run: HookRun): Fault | undefined {
  const { ending, exitCode, stderr, stdout, event } = run;
  if (ending === 'ok') return discarded(run);
  if (ending === 'timed out')
    return {
      reason: 'hook-timed-out',
      message: 'timed out and was cancelled',
      help: 'raise its `timeout`, which is in seconds, or make it faster',
    };
  const said = stderr || stdout ? `: ${quote(stderr || stdout)}` : ' and no message';
  if (exitCode === 0)
    return {
      reason: 'hook-output-discarded',
      message: `ran, and its output was thrown away as invalid${said}`,
      help: 'correct what it prints',
    };
  const blocks =
    exitCode === 1 && /^(PreToolUse|UserPromptSubmit|Stop)$/.test(event) ? '; to block, exit with 2' : '';
  return {
    reason: 'hook-failed',
    message: `failed with exit code ${exitCode ?? 'unknown'}${said}`,
    help: `run its command by hand to see why${blocks}`,
  };
}
