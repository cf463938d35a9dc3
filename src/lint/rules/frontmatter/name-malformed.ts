import type { Entry } from '../../../catalog/entry';
import { isComponent } from '../../../catalog/kinds';
import { isAgentName, MAX_AGENT_NAME, textOf } from '../../../claude/loading';
import type { Severity } from '../../../config/config';
import { valueAt } from '../../markdown/fields';
import { isInPlugin, isTemplate } from '../../markdown/kinds';
import type { Rule } from '../../rule';
import { ABOUT_REVIEWS, AGENT_PATH, agentText } from '../../markdown/samples';
import { quoted } from '../../wording';

const MAX_LENGTH = 64;
const DOCUMENTED_FORM = /^[a-z0-9:-]+$/;

function whyRefused(name: unknown): string {
  if (typeof name !== 'string') return 'is not a string';
  if (name.length > MAX_AGENT_NAME) return `is over ${MAX_AGENT_NAME} characters`;
  return name.startsWith('-') ? 'starts with a hyphen' : 'holds a colon, which is kept for plugin names';
}

/** What is wrong with a name that the client loads all the same. */
function flawOf({ kind, frontmatter }: Entry): { flaw: string; severity: Severity } | undefined {
  const { name } = frontmatter.data;
  const text = textOf(name);
  if (typeof name === 'object') return { severity: 'warning', flaw: 'is a list or a map, not a string' };
  if (text.length > MAX_LENGTH) {
    return { severity: 'warning', flaw: `is too long: the documented limit is ${MAX_LENGTH} characters` };
  }
  if (DOCUMENTED_FORM.test(text)) return undefined;
  if (kind === 'skill' && text.includes(' ')) {
    return {
      severity: 'info',
      flaw: "is invalid: it holds a space, so it cannot be typed as a slash command, as the folder's name can",
    };
  }
  const hasOddSign = /[^\p{L}\p{M}\p{N} ._:&/()+-]/u.test(text);
  if (hasOddSign) return { severity: 'warning', flaw: 'is malformed: it holds signs that a name should not' };
  return { severity: 'info', flaw: 'loads, but is not in the documented form' };
}

export const nameMalformed: Rule = {
  id: 'name-malformed',
  severity: 'error',
  summary: 'A `name` is one that Claude Code refuses, or is not in the documented form.',
  example: () => ({
    wrong: { [AGENT_PATH]: agentText('name: sql:reviewer', ABOUT_REVIEWS) },
    right: { [AGENT_PATH]: agentText('name: sql-reviewer', ABOUT_REVIEWS) },
  }),
  markdown(entry, { report }) {
    const { name } = entry.frontmatter.data;
    if (!isComponent(entry.kind) || (name ?? '') === '' || isTemplate(entry)) return;
    const isRefused = entry.kind === 'agent' && !isInPlugin(entry) && !isAgentName(name);
    const found = isRefused
      ? { flaw: `${whyRefused(name)}, so this agent is not loaded`, severity: 'error' as const }
      : flawOf(entry);
    if (!found) return;
    const subject = textOf(name) === '' ? 'The `name`' : `The name ${quoted(textOf(name))}`;
    report({
      at: valueAt(entry, 'name'),
      severity: found.severity,
      message: `${subject} ${found.flaw}.`,
      help: `use up to ${MAX_LENGTH} lowercase letters, digits and hyphens`,
      stopsLoading: isRefused && entry.isLive,
    });
  },
};
