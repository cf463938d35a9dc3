// Real prompts as a trigger suite, in a shape that `eval` reads.
import { hideSecrets } from '../../platform/secrets';
import type { Usage } from '../../session/history/usage';
import { oneLine } from '../../platform/text';
import { yamlScalar } from '../../platform/yaml';

const MOST_PROMPTS = 20;
/** Past this a prompt is mostly pasted material. */
const LONGEST_PROMPT = 1000;

interface SuggestedSuite {
  version: 1;
  tests: { skill?: string; agent?: string; should_activate: string[] }[];
}

export function suggestedSuite({ entries, prompts }: Usage): SuggestedSuite {
  const tests = entries.flatMap(({ id, kind, path }) => {
    const own = (prompts.get(path) ?? []).slice(0, MOST_PROMPTS);
    const queries = own.map((prompt) => oneLine(hideSecrets(prompt), LONGEST_PROMPT));
    return own.length === 0 ? [] : { [kind === 'agent' ? 'agent' : 'skill']: id, should_activate: queries };
  });
  return { version: 1, tests };
}

export function suiteYaml({ version, tests }: SuggestedSuite): string {
  return [
    '# Your own prompts, each under the skill or agent that Claude then chose.',
    '# Before you keep or share this, remove wrong choices, follow-ups such as "go on", and anything private.',
    `version: ${version}`,
    tests.length === 0 ? 'tests: []' : 'tests:',
    ...tests.flatMap(({ skill, agent, should_activate: queries }) => [
      `  - ${agent === undefined ? 'skill' : 'agent'}: ${yamlScalar(agent ?? skill ?? '')}`,
      '    should_activate:',
      ...queries.map((query) => `      - ${yamlScalar(query)}`),
    ]),
  ].join('\n');
}
