// The deferred and MCP tools of a session. Its transcript gives their names and nothing more.
import { termsOf } from '../../route/analyse';
import type { Candidate, Source } from '../candidate';

/** `mcp__plugin_shop_github__create_issue` is `shop github create issue`. */
function candidateNamed(tool: string): Candidate {
  const name = tool.replace(/^mcp__(plugin_|claude_ai_)?/, '').replace(/[_-]+|(?<=[a-z])(?=[A-Z])/g, ' ');
  return { path: tool, id: tool, name, summary: '', body: '' };
}

export function toolsSource(names: string[]): Source {
  const cards = names.map(candidateNamed);
  return {
    cards,
    ranked(request, limit) {
      const asked = new Set(termsOf(request));
      const scored = cards.map((card) => {
        const terms = [...new Set(termsOf(card.name))];
        return { card, size: terms.length, shared: terms.filter((term) => asked.has(term)).length };
      });
      // One word of several, such as `create`, says nothing of which tool is meant.
      return scored
        .filter(({ size, shared }) => shared > 1 || (shared === 1 && size === 1))
        .sort((a, b) => b.shared - a.shared || a.size - b.size)
        .slice(0, limit)
        .map(({ card }) => card);
    },
    open: ({ id }) => candidateNamed(id),
  };
}
