import { fieldOf } from '../../../claude/frontmatter/frontmatter';
import { toolsIn } from '../../../claude/tools';
import { findMismatch } from '../../../drift/tool-claims';
import type { Rule } from '../../rule';

const LACKS = {
  'cannot-edit': 'change a file',
  'cannot-run': 'run a command',
  'cannot-browse': 'reach the web',
};

const agent = (tools: string): string =>
  `---\nname: lint-fixer\ndescription: Finds and fixes lint errors. Use when the linter fails.\ntools: ${tools}\n---\n\nCorrect each error where it stands.\n`;

export const agentToolsMismatch: Rule = {
  id: 'agent-tools-mismatch',
  severity: 'warning',
  summary: "An agent's description promises what its tools forbid, or calls it read-only when it can write.",
  example: () => ({
    wrong: { '.claude/agents/lint-fixer.md': agent('Read, Grep') },
    right: { '.claude/agents/lint-fixer.md': agent('Read, Grep, Edit') },
  }),
  markdown({ kind, description, frontmatter }, { report }) {
    const mismatch = kind === 'agent' ? findMismatch(description, frontmatter.data) : undefined;
    if (!mismatch) return;
    const { words, tools } = mismatch;
    const field = fieldOf(frontmatter, 'tools');
    const at = (field ?? fieldOf(frontmatter, 'description'))?.keySpan.start;
    if (mismatch.kind !== 'can-write') {
      report({
        at,
        message: `The description says "${words}", but none of the agent's \`tools\` can ${LACKS[mismatch.kind]}.`,
        help: `add ${tools.join(' or ')} to \`tools\`, or take the promise out of the description`,
      });
      return;
    }
    const writers = tools.join(' and ');
    report({
      at,
      // An agent that "does not write code", or is denied Edit, may be given Write for its reports.
      severity:
        field && (/\bcode\b/i.test(words) || toolsIn(frontmatter.data.disallowedTools).includes('Edit'))
          ? 'info'
          : undefined,
      message: `The description says "${words}", but the agent can write: ${field ? `its \`tools\` allow ${writers}` : `with no \`tools\` key it gets ${writers}`}.`,
      help: field
        ? `take ${writers} out of \`tools\`, or correct the description`
        : 'add `tools: Read, Grep, Glob`',
    });
  },
};
