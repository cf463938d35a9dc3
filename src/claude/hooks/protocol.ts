// What a command hook is sent, and what it may answer. test/e2e/hook-protocol.test.ts holds this to the client.
import { isToolEvent } from './events';

const having =
  (events: string) =>
  (event: string): boolean =>
    events.split(/\s+/).includes(event);

const isAboutTool = (event: string): boolean => isToolEvent(event) || event === 'PreSkillShellCommand';

/** The fields of stdin that scripts most often depend on, each with the events that send it. */
export const SENT_ON: ReadonlyMap<string, (event: string) => boolean> = new Map([
  ['tool_name', isAboutTool],
  ['tool_input', isAboutTool],
  ['tool_response', having('PostToolUse')],
  ['prompt', having('UserPromptSubmit UserPromptExpansion')],
  ['last_assistant_message', having('Stop SubagentStop StopFailure')],
  ['stop_hook_active', having('Stop SubagentStop')],
  ['agent_type', having('SubagentStart SubagentStop')],
  ['name', having('WorktreeCreate')],
  ['session_id', () => true],
  ['transcript_path', () => true],
  ['hook_event_name', () => true],
]);

/** The events whose hooks are given `CLAUDE_ENV_FILE`. */
export const hasEnvFile = having('SessionStart Setup CwdChanged FileChanged');

/** What exit code 2 stops, on the events where hooks serve as guards. */
export const GUARDED: ReadonlyMap<string, string> = new Map([
  ['PreToolUse', 'the tool call goes ahead'],
  ['UserPromptSubmit', 'the prompt goes ahead'],
  ['Stop', 'Claude stops all the same'],
  ['SubagentStop', 'the subagent stops all the same'],
  ['TaskCompleted', 'the task is completed all the same'],
]);

/** On these events the client refuses an answer that has a `hookSpecificOutput`. */
export const refusesSpecificOutput = having(
  `ConfigChange DirectoryAdded InstructionsLoaded Interrupt PostCompact PreCompact SessionEnd StopFailure
  TaskCompleted TaskCreated TeammateIdle WorktreeRemove`,
);

/** The values of an answer's top-level `decision`. */
export const DECISIONS = ['approve', 'block'];
export const PERMISSION_DECISIONS = ['allow', 'deny', 'ask', 'defer'];
