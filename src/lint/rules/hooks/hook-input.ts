import { exactNamesIn } from '../../../claude/hooks/matchers';
import { hasEnvFile, SENT_ON } from '../../../claude/hooks/protocol';
import type { Problem, Rule } from '../../rule';
import { hookWith } from '../../json/samples';
import { eachProgram, findIn, problemAt, servesOtherClients, type Program } from './code/program';
import { fieldsReadBy, readsStdin } from './code/stdin';
import { TAUGHT, unsetVariableIn } from './input-variables';

/** Names that guides and other clients teach, by the field that is sent. The first that the event has wins. */
const LOOKALIKES: [written: RegExp, field: string][] = [
  [/^(tool_?(result|output)|toolResponse|result|output|response|stdout)$/i, 'tool_response'],
  [
    /^(toolInput|tool_?(args|arguments|params|parameters)|input|params|parameters|arguments|args)$/i,
    'tool_input',
  ],
  [/^(toolName|tool)$/, 'tool_name'],
  [/^(file_path|filePath|file|path)$/, 'tool_input.file_path'],
  [/^command$/, 'tool_input.command'],
  [/^(user_?(prompt|message|input)|prompt_?text|message|input|text|content)$/i, 'prompt'],
  [/^(response|assistant_?(response|message)|last_?message|output)$/i, 'last_assistant_message'],
  [/^(sub_?agent_?(type|name)|agent_?name)$/i, 'agent_type'],
  [/^(worktree_?(name|path)|branch(_?name)?)$/i, 'name'],
  [/^(transcript|transcriptPath)$/, 'transcript_path'],
  [/^sessionId$/, 'session_id'],
  [/^(hookEventName|hook_?(type|event|name)|event_?(name|type))$/i, 'hook_event_name'],
];

/** Members that are sought in vain, where the matcher names these tools alone. */
const ABSENT_MEMBERS: { tools: RegExp; read: RegExp; real: RegExp; help: string }[] = [
  {
    tools: /^(Read|Write|Edit|MultiEdit)$/,
    read: /\b(tool_input(?:\.get\(["']|\[["']|\??\.)(?:filePath|path|file|file_?name))\b/g,
    real: /file_path["'\s)|,;\]]/,
    help: 'read `tool_input.file_path`',
  },
  {
    tools: /^Bash$/,
    read: /\b(tool_response(?:\.get\(["']|\[["']|\??\.)(?:exit_?[cC]ode|return_?[cC]ode))\b/g,
    real: /PostToolUseFailure|\bstderr["'\s)|,;\]]/,
    help: 'use `PostToolUseFailure` for commands that fail: `PostToolUse` follows only those that succeed',
  },
  {
    tools: /^Bash$/,
    read: /\b(tool_response(?:\.get\(["']|\[["']|\??\.)(?:output|content))\b/g,
    real: /(?<!process|sys)\W+stdout\b/,
    help: 'read `tool_response.stdout`',
  },
];

const EMPTY = 'so it always finds nothing there.';

const rootOf = (field: string): string => field.replace(/\..*/, '');

function fieldProblem(program: Program): Problem | undefined {
  const { event } = program.hook;
  const reads = fieldsReadBy(program);
  const isSent = (field: string): boolean => SENT_ON.get(rootOf(field))?.(event) ?? false;
  // A guess beside the real name is a fallback.
  const isRead = (field: string): boolean =>
    findIn(program, new RegExp(String.raw`\.${rootOf(field)}\b|["']${rootOf(field)}\\?["'](?!\s*:)`, 'g'))
      .length > 0 || reads.some(({ found }) => field.startsWith(found) && isSent(found));
  for (const read of reads) {
    const meant = LOOKALIKES.find(([written, field]) => written.test(read.found) && isSent(field))?.[1];
    if (meant !== undefined && !isRead(meant) && !program.servesOtherEvents) {
      const message = `reads \`${read.found}\` from stdin, a field that \`${event}\` never sends, ${EMPTY}`;
      return problemAt(read, message, `read \`${meant}\``);
    }
    if (/^(tool_\w+|prompt)$/.test(read.found) && SENT_ON.get(read.found)?.(event) === false) {
      if (program.servesOtherEvents || reads.some(({ found }) => found !== read.found && isSent(found)))
        continue;
      const message = `reads \`${read.found}\` from stdin, which \`${event}\` does not send, ${EMPTY}`;
      return problemAt(read, message, 'read a field of this event, or move the hook to one that sends it');
    }
  }
  return undefined;
}

function memberProblem(program: Program): Problem | undefined {
  const names = exactNamesIn(program.hook.group.get('matcher').text ?? '') ?? [];
  for (const { tools, read, real, help } of ABSENT_MEMBERS) {
    if (names.length === 0 || !names.every((name) => tools.test(name))) continue;
    const [match] = findIn(program, read);
    if (!match || real.test(program.text.replace(/\bfile_path\s*=/g, ''))) continue;
    const field = match.found.replace(/\W+(get\W+)?/, '.');
    return problemAt(match, `reads \`${field}\`, which ${names.join(' and ')} never sends, ${EMPTY}`, help);
  }
  return undefined;
}

/** Variables of the client's that a hook does not get, or not on this event. */
function variableProblem(program: Program): Problem | undefined {
  const { hook, text, isWhole, servesOtherEvents } = program;
  const hasFallback =
    !isWhole || /CLAUDE_CODE_SESSION_ID|\.session_id\b|["']session_id["'](?!\s*:)/.test(text);
  // A skill's text has the variable filled in.
  const session =
    hasFallback || hook.place === 'skill' ? undefined : unsetVariableIn(program, 'CLAUDE_SESSION_ID');
  if (session) {
    const message =
      'reads the variable `CLAUDE_SESSION_ID`, which a hook is not given, so it cannot tell sessions apart.';
    return problemAt(session, message, 'read `session_id` from stdin');
  }
  const file =
    servesOtherEvents || hasEnvFile(hook.event) ? undefined : unsetVariableIn(program, 'CLAUDE_ENV_FILE');
  const message = `uses \`CLAUDE_ENV_FILE\`, which is not set on \`${hook.event}\`.`;
  return file && problemAt(file, message, 'export variables from a `SessionStart` hook');
}

/** A script that never looks at stdin, and expects its input in some other way. */
function channelProblem(program: Program): Problem | undefined {
  if (!program.isWhole || readsStdin(program)) return undefined;
  const help = 'read the JSON on stdin instead';
  const variable = unsetVariableIn(program, TAUGHT);
  // One in the command itself is `hook-variable`'s.
  if (variable?.code.path !== undefined)
    return problemAt(
      variable,
      `reads the variable \`${variable.found}\`, which Claude Code never sets.`,
      help,
    );
  const [argument] = findIn(
    program,
    /^(?:\w*(?:FILE|PATH|COMMAND|CMD|TOOL|INPUT|PROMPT)\w*="?\$\{?1\b(?!:-[^}]))|\b\w*(?:file|path|command|tool|input|prompt)\w* = (?:sys\.argv\[1\]|process\.argv\[2\])/gim,
  );
  if (!argument?.code.path || program.hasArguments || !SENT_ON.get('tool_input')?.(program.hook.event))
    return undefined;
  return problemAt(argument, 'takes its input from an argument, and a hook is given none.', help);
}

const watching = (field: string): string =>
  `"type": "command", "command": "jq -r .${field}.stdout >> bash.log"`;

export const hookInput: Rule = {
  id: 'hook-input',
  severity: 'warning',
  summary: "A hook's command or script reads a field, a variable or an argument that it is never given.",
  example: () => ({
    wrong: hookWith(watching('tool_result'), 'PostToolUse', 'Bash'),
    right: hookWith(watching('tool_response'), 'PostToolUse', 'Bash'),
  }),
  ...eachProgram((program) =>
    servesOtherClients(program)
      ? undefined
      : (fieldProblem(program) ??
        memberProblem(program) ??
        channelProblem(program) ??
        variableProblem(program)),
  ),
};
