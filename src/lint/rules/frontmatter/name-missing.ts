import type { Entry } from '../../../catalog/entry';
import { fieldOf } from '../../../claude/frontmatter/frontmatter';
import { isAgentName } from '../../../claude/loading';
import { nearest } from '../../../platform/nearest';
import { lineEndOf, type TextEdit } from '../../../platform/text';
import { yamlScalar } from '../../../platform/yaml';
import { keyAt } from '../../markdown/fields';
import { lacksName } from '../../markdown/consequences';
import type { Rule } from '../../rule';
import { ABOUT_REVIEWS, AGENT_PATH, agentText } from '../../markdown/samples';
import { mends } from '../../markdown/yaml-mistakes';

function namingEdit({ name, frontmatter, source }: Entry): TextEdit | undefined {
  if (fieldOf(frontmatter, 'name') || !isAgentName(name)) return undefined;
  const slip = frontmatter.fields.find(({ key }) => nearest(key, ['name']) !== undefined);
  if (slip) return { ...slip.keySpan, text: 'name' };
  const at = frontmatter.yaml?.start ?? 0;
  return { start: at, end: at, text: `name: ${yamlScalar(name)}${lineEndOf(source.text)}` };
}

export const nameMissing: Rule = {
  id: 'name-missing',
  severity: 'error',
  summary: 'An agent outside a plugin has no `name`, so it is not loaded.',
  fixable: true,
  example: () => ({
    wrong: { [AGENT_PATH]: agentText(ABOUT_REVIEWS) },
    right: { [AGENT_PATH]: agentText('name: reviewer', ABOUT_REVIEWS) },
  }),
  markdown(entry, { report }) {
    if (!lacksName(entry)) return;
    const edit = namingEdit(entry);
    report({
      at: edit?.start ?? keyAt(entry, 'name'),
      message: 'The `name` is missing, so this agent is not loaded: its file name does not stand in.',
      help: `add \`name: ${entry.name}\` to the frontmatter`,
      stopsLoading: entry.isLive,
      fix: edit && mends(entry.source.text, [edit]) ? { edits: [edit] } : undefined,
      // A key that is near `name` may be another word.
      unsafe: edit !== undefined && !/^(name)?$/i.test(entry.source.text.slice(edit.start, edit.end)),
    });
  },
};
