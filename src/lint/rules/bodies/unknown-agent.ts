import type { Entry } from '../../../catalog/entry';
import { isComponent } from '../../../catalog/kinds';
import { isBuiltInAgent } from '../../../claude/built-ins';
import { fieldOf } from '../../../claude/frontmatter/frontmatter';
import { textOf } from '../../../claude/loading';
import { lineAround } from '../../markdown/hedged-wording';
import type { Context, Rule } from '../../rule';
import { ABOUT_REVIEWS, AGENT_PATH, agentText, skillSaying } from '../../markdown/samples';
import { quoted } from '../../wording';
import { calleesIn, callsIn, isMeant, reportUnknown, type Call } from './components';

/** `subagent_type: "name"`. */
const AS_PARAMETER = /subagent_type[`"]?\s?[:=]\s?[`"']?([A-Za-z][\w:-]{0,80}\w)(?=[`"'),]|[ \t]*$)/gm;
/** "The `name` agent". It is found from its last word, as that is cheap to look for. */
const IN_A_SENTENCE = /agent\b(?<=(`[\w:-]{1,80}\w`|\*\*[\w:-]{1,80}\w\*\*) (?:sub-?)?agent)/g;
const AS_MENTION = /@agent-([a-z][\w:-]{0,80}\w)/g;

function forkedAgent({ kind, frontmatter }: Entry): Call[] {
  const name = textOf(frontmatter.data.agent);
  if (kind === 'agent' || frontmatter.data.context !== 'fork' || name === '') return [];
  return [{ at: fieldOf(frontmatter, 'agent')?.valueSpan.start ?? 0, name, exact: true, isSure: true }];
}

/** A role is one plain word, or is given to a built-in agent. An id has hyphens and stands in backticks. */
function isSpelledOut({ source }: Entry, { at, name }: Call): boolean {
  const line = lineAround(source.text, at).join('');
  return (
    name.includes('-') &&
    line.includes(`the \`${name}\``) &&
    !/general-purpose|subagent_type|Explore|plugin/.test(line)
  );
}

function callsInBody(entry: Entry): Call[] {
  // Setting up the patterns takes longer than this look.
  if (!entry.body.includes('agent')) return [];
  return [
    ...callsIn(entry, AS_PARAMETER, true),
    ...callsIn(entry, IN_A_SENTENCE, false).map((call) => ({
      ...call,
      isSure: call.isSure || isSpelledOut(entry, call),
    })),
    ...callsIn(entry, AS_MENTION, false).map((call) => ({ ...call, isSure: true })),
  ];
}

/** The refusal lists the right names, so Claude can put it right at the cost of a turn. */
function adviseOnPrefix(entry: Entry, calls: Call[], { catalog, report }: Context): void {
  if (entry.home?.type !== 'plugin') return;
  const agents = calleesIn(catalog, entry.home, 'agent');
  for (const call of calls.filter(({ exact, at }) => exact && at >= entry.frontmatter.bodyStart)) {
    const own = agents.find(({ name }) => name === call.name);
    if (!own || !isMeant(entry, call)) continue;
    report({
      at: call.at,
      severity: 'info',
      message: `The agent ${quoted(call.name)} is not found without its plugin's prefix, so the first call fails.`,
      help: `write ${quoted(own.id)}`,
    });
    return;
  }
}

export const unknownAgent: Rule = {
  id: 'unknown-agent',
  severity: 'warning',
  summary: 'A skill, command or agent hands work to an agent that does not exist under that name.',
  example: () => ({
    given: { [AGENT_PATH]: agentText('name: reviewer', ABOUT_REVIEWS) },
    wrong: skillSaying('Then launch the `proof-reader` agent.'),
    right: skillSaying('Then launch the `reviewer` agent.'),
  }),
  markdown(entry, context) {
    const { home, kind } = entry;
    const isLoaded = isComponent(kind) || (home?.type === 'project' && kind !== 'doc');
    if (!home || !isLoaded) return;
    const calls = [...forkedAgent(entry), ...callsInBody(entry)].filter(({ name }) => !isBuiltInAgent(name));
    reportUnknown(entry, 'agent', calls, context);
    if (context.wantsAdvice) adviseOnPrefix(entry, calls, context);
  },
};
