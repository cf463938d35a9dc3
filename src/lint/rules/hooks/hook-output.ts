import { HOOK_EVENTS } from '../../../claude/hooks/events';
import {
  DECISIONS,
  GUARDED,
  PERMISSION_DECISIONS,
  refusesSpecificOutput,
} from '../../../claude/hooks/protocol';
import type { Problem, Rule } from '../../rule';
import { hookWith } from '../../json/samples';
import { listed } from '../../wording';
import { DECIDES, EXITS_2, isPrinted, keysIn, valuesOf } from './code/answer';
import {
  eachProgram,
  findIn,
  leadUpTo,
  problemAt,
  servesOtherClients,
  type Match,
  type Program,
} from './code/program';

const wrapper = (event: string): string => `\`"hookSpecificOutput": {"hookEventName": "${event}", …}\``;

function unwrapped(program: Program): Problem | undefined {
  if (program.text.includes('hookSpecificOutput') || servesOtherClients(program)) return undefined;
  const keys = keysIn(program, 'additionalContext|additional_context|permissionDecision|updatedInput');
  const printed = keys.find(isPrinted);
  const match = printed ?? (program.isWhole ? keys[0] : undefined);
  if (!match) return undefined;
  const { event } = program.hook;
  const message = `prints \`${match.found}\` outside \`hookSpecificOutput\`, where Claude Code ignores it.`;
  const help = refusesSpecificOutput(event)
    ? `use another event: \`${event}\` takes none`
    : `put it inside ${wrapper(event)}`;
  return { ...problemAt(match, message, help), severity: printed ? 'error' : 'warning' };
}

function misaddressed(program: Program): Problem | undefined {
  const { hook, text, isWhole, servesOtherEvents } = program;
  const [match] = keysIn(program, 'hookSpecificOutput');
  if (!match) return undefined;
  const lost = 'so Claude Code rejects the whole answer.';
  if (refusesSpecificOutput(hook.event) && !servesOtherEvents) {
    const message = `prints \`hookSpecificOutput\`, which \`${hook.event}\` does not take, ${lost}`;
    return problemAt(
      match,
      message,
      'remove it, or move the hook to an event that adds context, such as `SessionStart`',
    );
  }
  if (!text.includes('hookEventName') && (isWhole || isPrinted(match))) {
    const message = `prints \`hookSpecificOutput\` without \`hookEventName\`, ${lost}`;
    return problemAt(match, message, `add \`"hookEventName": "${hook.event}"\` to it`);
  }
  const names = valuesOf(program, 'hookEventName');
  const isAlwaysLiteral = names.length === findIn(program, /hookEventName/g).length;
  if (!names[0] || !isAlwaysLiteral || names.some(({ found }) => found === hook.event)) return undefined;
  if (servesOtherEvents && HOOK_EVENTS.has(names[0].found)) return undefined;
  const message = `answers a \`${hook.event}\` event with the \`hookEventName\` \`${names[0].found}\`, ${lost}`;
  return problemAt(names[0], message, `write \`${hook.event}\``);
}

function unknownDecision(program: Program): Problem | undefined {
  const { event } = program.hook;
  const permission = valuesOf(program, 'permissionDecision').find(
    ({ found }) => !PERMISSION_DECISIONS.includes(found),
  );
  if (permission) {
    const message = `prints the unknown \`permissionDecision\` \`${permission.found}\`, so Claude Code rejects the whole answer.`;
    return problemAt(permission, message, `use ${listed(PERMISSION_DECISIONS)}`);
  }
  const isRefusal = ({ found }: Match): boolean => /^(deny|ask|reject)$/.test(found);
  // Exit code 2 blocks whatever is printed.
  const wrong = valuesOf(program, 'decision').filter(
    (match) =>
      !DECISIONS.includes(match.found) &&
      !(isRefusal(match) && EXITS_2.test(program.text)) &&
      isPrinted(match),
  );
  const refusal = wrong.find(isRefusal);
  const match = refusal ?? wrong[0];
  if (!match || servesOtherClients(program)) return undefined;
  const outcome = refusal && GUARDED.has(event) ? `and ${GUARDED.get(event) ?? ''}` : 'as a hook error';
  const message = `prints the unknown \`decision\` \`${match.found}\`, so Claude Code rejects the answer ${outcome}.`;
  const help =
    event === 'PreToolUse'
      ? `set \`permissionDecision\` inside ${wrapper(event)}, or print nothing to leave the call alone`
      : 'print `"decision": "block"` to block, and no `decision` otherwise';
  return { ...problemAt(match, message, help), severity: refusal ? 'error' : 'warning' };
}

function nestedDecision(program: Program): Problem | undefined {
  const [match] = findIn(program, /hookSpecificOutput\W{1,40}\{[^{}]{0,300}?\bdecision\W{1,6}block\b/g);
  if (!match || EXITS_2.test(program.text) || program.text.includes('permissionDecision')) return undefined;
  const message = 'prints `decision` inside `hookSpecificOutput`, where it blocks nothing.';
  return problemAt(match, message, 'move `decision` and `reason` to the top level');
}

/** With exit code 2, only stderr is passed on. */
function reasonOnStdout(program: Program): Problem | undefined {
  const { hook, text, isWhole } = program;
  const isHeard = GUARDED.has(hook.event) || hook.event === 'PostToolUse';
  if (
    !isHeard ||
    !isWhole ||
    /stderr|>&2|console\.(error|warn)|\]::Error|Write-Error/i.test(text) ||
    DECIDES.test(text)
  )
    return undefined;
  const match = findIn(program, /\bexit[ (]+2\b/g).find((exit) =>
    /\b(?:echo |print\(|console\.log\(|Write-(?:Host|Output) )[^>]*$/.test(leadUpTo(exit, 1)),
  );
  if (!match) return undefined;
  const message =
    'prints its reason to stdout before exit code 2, so the reason is lost: only stderr is passed on.';
  return { ...problemAt(match, message, 'print it to stderr'), severity: 'warning' };
}

const reminding = (answer: object): string =>
  `"type": "command", "command": ${JSON.stringify(`echo '${JSON.stringify(answer)}'`)}`;

export const hookOutput: Rule = {
  id: 'hook-output',
  severity: 'error',
  summary: "A hook's command or script prints an answer that Claude Code ignores or rejects.",
  example: () => {
    const additionalContext = 'The release is frozen.';
    return {
      wrong: hookWith(reminding({ additionalContext }), 'SessionStart'),
      right: hookWith(
        reminding({ hookSpecificOutput: { hookEventName: 'SessionStart', additionalContext } }),
        'SessionStart',
      ),
    };
  },
  ...eachProgram(
    (program) =>
      unwrapped(program) ??
      misaddressed(program) ??
      unknownDecision(program) ??
      nestedDecision(program) ??
      reasonOnStdout(program),
  ),
};
