// The built-in tools of Claude Code 2.1.353. The client moves faster than this table.
import { stringsIn } from '../platform/values';

/** Offered only to some accounts, or on some surfaces. */
const RARE_TOOLS = `Brief ClaudeDesign DesignSync ListPeers Projects ProposeGoal ReadMcpResourceDirTool
  ReadNotifications REPL SendFeedback SendFile SendUserMessage ShowOnboardingRolePicker TeamCreate TeamDelete`;

export const TOOLS: ReadonlySet<string> = new Set(
  `Agent Artifact AskUserQuestion Bash CronCreate CronDelete CronList Edit EndConversation EnterPlanMode
  EnterWorktree ExitPlanMode ExitWorktree Glob Grep ListAgents ListMcpResourcesTool LSP Monitor NotebookEdit
  PowerShell PushNotification Read ReadMcpResourceTool RemoteTrigger ReportFindings ScheduleWakeup SendMessage
  SendUserFile ShareOnboardingGuide Skill StructuredOutput SubagentHandback Task TaskCreate TaskGet TaskList TaskStop
  TaskUpdate TodoWrite ToolSearch WaitForMcpServers WebFetch WebSearch Workflow Write
  ${RARE_TOOLS}`.split(/\s+/),
);

/** Former names of TaskStop. Unlike the retired tools, they still resolve. */
export const TOOL_ALIASES = ['KillShell', 'KillBash'];

/** Names that now resolve to nothing, each with the tool that took over its work. */
export const RETIRED_TOOLS: ReadonlyMap<string, string> = new Map([
  ['BashOutput', 'Read'],
  ['LS', 'Glob'],
  ['MultiEdit', 'Edit'],
  ['NotebookRead', 'Read'],
  ['SlashCommand', 'Skill'],
  ['TaskOutput', 'Read'],
  ['TodoRead', 'TodoWrite'],
]);

/** The items of a `tools` or `allowed-tools` value: a list, or text parted by commas or spaces outside brackets. */
export function toolsIn(value: unknown): string[] {
  return stringsIn(value).flatMap((text) => text.match(/(?:[^\s,(]|\([^)]*\)?)+/g) ?? []);
}

/** `Bash` for `Bash(git log *)`. */
export const toolNameOf = (item: string): string => item.replace(/\([^]*/, '');
