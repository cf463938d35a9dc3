// The hook events of Claude Code 2.1.353. test/e2e/tables.test.ts holds this table to the client's.

export interface HookEvent {
  /** What a matcher is compared with. An event without one ignores its matcher. */
  subject?: string;
  /** The values of the subject, where they are few and fixed. */
  values?: readonly string[];
  /** The handler types that the client does not run on this event. */
  refuses?: readonly string[];
}

const NO_MODEL = ['prompt', 'agent'];
const TOOL_NAME = 'tool name';

const observing = (subject?: string, values?: string): HookEvent => ({
  subject,
  values: values?.split(/\s+/),
  refuses: NO_MODEL,
});

export const HOOK_EVENTS: ReadonlyMap<string, HookEvent> = new Map<string, HookEvent>([
  ['PreToolUse', { subject: TOOL_NAME }],
  ['PostToolUse', { subject: TOOL_NAME }],
  ['PostToolUseFailure', { subject: TOOL_NAME }],
  ['PermissionRequest', { subject: TOOL_NAME, refuses: ['agent'] }],
  ['PermissionDenied', { subject: TOOL_NAME }],
  ['PostToolBatch', {}],
  [
    'Notification',
    observing(
      'notification type',
      `permission_prompt idle_prompt auth_success auth_storage_failure elicitation_dialog elicitation_url_dialog
      elicitation_complete elicitation_response agent_needs_input agent_completed quota_auto_resume_fired
      quota_auto_resume_stale quota_auto_resume_disabled plugin_notification`,
    ),
  ],
  ['UserPromptSubmit', {}],
  ['UserPromptExpansion', { subject: 'command name' }],
  [
    'SessionStart',
    { ...observing('source', 'startup resume clear compact fork'), refuses: [...NO_MODEL, 'http'] },
  ],
  ['SessionEnd', observing('reason', 'clear resume logout prompt_input_exit other')],
  ['Stop', {}],
  ['StopFailure', observing('error type')],
  ['Interrupt', {}],
  ['SubagentStart', observing('agent type')],
  ['SubagentStop', { subject: 'agent type' }],
  ['PreCompact', observing('trigger', 'manual auto')],
  ['PostCompact', observing('trigger', 'manual auto')],
  ['PreModelSwitch', observing('model')],
  ['PostModelSwitch', observing('model')],
  ['Setup', { ...observing('trigger', 'init maintenance'), refuses: [...NO_MODEL, 'http', 'mcp_tool'] }],
  ['TeammateIdle', {}],
  ['TaskCreated', {}],
  ['TaskCompleted', {}],
  ['Elicitation', observing('MCP server name')],
  ['ElicitationResult', observing('MCP server name')],
  [
    'ConfigChange',
    observing('source', 'user_settings project_settings local_settings policy_settings skills'),
  ],
  ['WorktreeCreate', observing()],
  ['WorktreeRemove', observing()],
  [
    'InstructionsLoaded',
    observing('load reason', 'session_start nested_traversal path_glob_match include compact'),
  ],
  ['CwdChanged', observing()],
  ['FileChanged', observing('file name')],
  ['DirectoryAdded', observing('source', 'slash_command register_repo_root')],
  ['MessageDisplay', observing()],
  ['PreSkillShellCommand', { subject: 'skill name' }],
]);

/** Whether the event is about one tool call. Only these have a tool name to match, and obey `if`. */
export const isToolEvent = (event: string): boolean => HOOK_EVENTS.get(event)?.subject === TOOL_NAME;

/** A malformed hook on one of these may have been a safeguard, so the client drops all that came with it. */
export const isGuardEvent = (event: string): boolean =>
  ['PreToolUse', 'PermissionRequest', 'PreSkillShellCommand'].includes(event);

/** Events that guides and other tools teach, by the event that does their work. The first match wins. */
const LOOKALIKES: [written: RegExp, event: string, matcher?: string][] = [
  [/^(pre|before)(git)?(commit|push|bash|shell|command)/, 'PreToolUse', 'Bash'],
  [/^(post|after)(git)?(commit|push|bash|shell|command)/, 'PostToolUse', 'Bash'],
  [/^(pre|before)(file)?(edit|write|save)/, 'PreToolUse', 'Edit|Write'],
  [/^(post|after|on)(file)?(edit|write|save)/, 'PostToolUse', 'Edit|Write'],
  [/^(on|post)?(tool)?(use)?(error|fail)/, 'PostToolUseFailure'],
  [/^(pre|before)(tool|mcp|read)/, 'PreToolUse'],
  [/^(post|after)(tool|mcp|read)/, 'PostToolUse'],
  [/^(sub)?agent(end|complete|finish)/, 'SubagentStop'],
  [/session(stop|close|exit|end)|^postsession|^(on)?(exit|shutdown)$/, 'SessionEnd'],
  [/session(start|begin|init)|^presession|^(on)?(start|startup|init)$/, 'SessionStart'],
  [/^(post|after|on)(response|message|turn)/, 'Stop'],
  [/prompt/, 'UserPromptSubmit'],
];

/** The real event for a name that the client does not have. */
export function eventBehind(name: string): { event: string; matcher?: string } | undefined {
  const bare = name.toLowerCase().replace(/[^a-z]/g, '');
  const [, event, matcher] = LOOKALIKES.find(([written]) => written.test(bare)) ?? [];
  return event === undefined ? undefined : { event, matcher };
}
