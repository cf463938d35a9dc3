// Plays the session's and the subagents' parts in commands/drift.md.
import { analysis, DRIFTED, REPORT } from '../../support/drift';
import { seenIn, text, textOf, toolResults, toolUse } from './model';

export const askedAgent = (request) => /BODY-([\w-]+)/.exec(textOf(request.system))?.[1];
export const isAnalyst = (request) => textOf(request.system).includes('Make three lists');
export const judgedAgent = (request) => /(?:Agent|Skill|Command): "(.*)"/.exec(seenIn(request))?.[1];

export const resultsIn = ({ run }, ...flags) =>
  Object.fromEntries(
    run(['drift', 'report', '--format', 'json', ...flags]).json.agents.map(({ id, verdict, failure }) => [
      id,
      failure ?? verdict,
    ]),
  );

/** A subagent's answer, in which only an entry named `drifted` has drifted. Undefined for the session. */
export function subagent(request) {
  if (askedAgent(request)) return [text(REPORT)];
  if (!isAnalyst(request)) return undefined;
  if (toolResults(request).length === 0)
    return [toolUse('Read', { file_path: /(?:case|instructions) in (.*)/.exec(seenIn(request))[1] })];
  if (!judgedAgent(request)) return [text(REPORT)];
  return [text(JSON.stringify(judgedAgent(request) === 'drifted' ? DRIFTED : analysis()))];
}

/**
 * The session's next move. After it has spawned a batch, one that `waits` ends its turn, and one that is
 * `hasty` has asked for the next in the same message.
 */
export function session(request, { habit, flags = '', shell = 'Bash', program = 'fingerpost' } = {}) {
  const run = (step) => toolUse(shell, { command: `${program} drift ${step}` });
  const next = run('session next');
  const last = request.messages.findLast(({ role }) => role === 'assistant')?.content.at(-1);
  if (!last) return [run(`session start --scope all ${flags}`)];
  if (last.name === 'Agent' && habit === 'waits') return [text('Waiting.')];
  if (last.name !== shell) return [next];

  const output = textOf(toolResults(request).find(({ tool_use_id }) => tool_use_id === last.id).content);
  if (!output.startsWith('{')) return [text(`Finished: ${output}`)];
  const { done, spawn, inline } = JSON.parse(output.slice(0, output.indexOf('\n}') + 2));
  if (done) return [run(`report --scope all --format markdown ${flags.replace('--force', '')}`)];
  if (inline) return [toolUse('Write', { file_path: inline.answerFile, content: JSON.stringify(DRIFTED) })];
  const { properties } = request.tools.find(({ name }) => name === 'Agent').input_schema;
  const calls = spawn.flatMap(({ agents, description, prompt }) =>
    agents.map((subagent_type) =>
      toolUse('Agent', {
        description,
        subagent_type,
        prompt,
        run_in_background: properties.run_in_background && false,
      }),
    ),
  );
  return calls.length === 0 || habit === 'hasty' ? [...calls, next] : calls;
}
