import { GUARDED } from '../../../claude/hooks/protocol';
import type { Problem, Rule } from '../../rule';
import { hookWith } from '../../json/samples';
import { DECIDES, EXITS_2 } from './code/answer';
import { eachProgram, findIn, leadUpTo, problemAt, type Match, type Program } from './code/program';

/** An exit code that is worked out may be 2. */
const EXITS_UNSEEN = /\bexit(?: +"?\$|\((?![01]?\)|main\(|f?["']))/;
const EXITS_1 = /\b(?:exit(?:Code)?[ (=]+|SystemExit\()1\b|\bsys\.exit\(f?["']/g;
/** Such an exit reports that the hook cannot work, and is not meant to block. */
const OWN_FAILURE =
  /\b(?:except|catch|trap|command -v|which|cd|usage|isatty|argv)\b|not (?:found|installed)|invalid json|-z "|! -[dfx] /i;
const SAYS_BLOCKED = /\b(?:block(?:ed|ing|s)?|denied|refus\w+|forbidden|not allowed)\b/i;
/** Exit code 1 is also how a hook shows its user a warning. */
const ONLY_WARNS = /non-?blocking|(?:not|n't|never|without) block|advisory|warn(?:ing)?s?[ -]only|only warn/i;

function refusesWith1(program: Program): Match | undefined {
  const { hook, text, isWhole } = program;
  if (DECIDES.test(text) || EXITS_2.test(text)) return undefined;
  const returns = text.includes('exit(main(') ? findIn(program, /\breturn 1\b/g) : [];
  const exits = [...findIn(program, EXITS_1), ...returns].filter(
    ({ code }) => !ONLY_WARNS.test(code.written),
  );
  const isCalledBlocking = (exit: Match): boolean =>
    SAYS_BLOCKED.test(
      leadUpTo(exit, 3) + exit.code.written.slice(exit.at, exit.at + 80).replace(/\n[^]*/, ''),
    );
  const refusals = exits.filter((exit) => !OWN_FAILURE.test(leadUpTo(exit, 3)));
  // Before a tool call, a hook that can end in no other refusal has no other purpose.
  const hasNoOtherWay = hook.event === 'PreToolUse' && isWhole && !EXITS_UNSEEN.test(text);
  return (
    refusals.find(isCalledBlocking) ??
    (hasNoOtherWay ? refusals.find((exit) => !/warn/i.test(leadUpTo(exit, 3))) : undefined)
  );
}

function problemWith(program: Program): Problem | undefined {
  const { hook, parts, text, servesOtherEvents } = program;
  const { event, handler } = hook;
  const outcome = GUARDED.get(event);
  if (outcome === undefined || handler.get('onFailure').text === 'block') return undefined;
  const isGuard = event === 'PreToolUse' && !servesOtherEvents;
  if (handler.get('async').value === true) {
    if (!isGuard || handler.has('asyncRewake') || !(EXITS_2.test(text) || /permissionDecision/.test(text)))
      return undefined;
    const message = 'An `async` hook runs in the background, so it cannot block the tool call.';
    return { at: handler.get('async').at, message, help: 'remove `async`' };
  }
  const [command, ...scripts] = parts;
  const swallows = /(?:\|\| ?(?:true|:|exit 0)|; ?(?:true|exit 0))\s*$/.exec(command?.text ?? '')?.[0];
  if (swallows && isGuard && !DECIDES.test(text) && !/exit [$2]/.test(command?.text ?? '')) {
    if (scripts.some((script) => EXITS_2.test(script.text)))
      return {
        message: `The command ends in \`${swallows.trim()}\`, which hides its script's exit code 2, so ${outcome}.`,
        help: 'remove that ending',
      };
  }
  const exit = refusesWith1(program);
  return (
    exit &&
    problemAt(
      exit,
      `refuses with exit code 1, which is a non-blocking error, so ${outcome}.`,
      'use `exit 2` to block it',
    )
  );
}

const guard = (code: number): string => `"type": "command", "command": "echo Blocked >&2; exit ${code}"`;

export const hookCannotBlock: Rule = {
  id: 'hook-cannot-block',
  severity: 'warning',
  summary: 'A hook means to block, but exits with 1, has its exit code hidden or runs in the background.',
  example: () => ({
    wrong: hookWith(guard(1), 'PreToolUse', 'WebFetch'),
    right: hookWith(guard(2), 'PreToolUse', 'WebFetch'),
  }),
  ...eachProgram(problemWith),
};
