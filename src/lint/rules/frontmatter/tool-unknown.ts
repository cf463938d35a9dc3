import type { Entry } from '../../../catalog/entry';
import { isComponent } from '../../../catalog/kinds';
import { sampleOf } from '../../../catalog/library';
import type { Tree } from '../../../catalog/tree';
import { folderOf } from '../../../claude/layout';
import { toolKeysOf } from '../../../claude/frontmatter/keys';
import { RETIRED_TOOLS, TOOL_ALIASES, toolNameOf, TOOLS, toolsIn } from '../../../claude/tools';
import { nearest, spelledAlike } from '../../../platform/nearest';
import { replacing, valueAt } from '../../markdown/fields';
import type { Problem, Rule } from '../../rule';
import { agentWith } from '../../markdown/samples';
import { didYouMean, listed, quoted } from '../../wording';

/** After this many, the list is of some other kind, and more findings add nothing. */
const MAX_FINDINGS = 10;

export const isKnownTool = (item: string): boolean =>
  item === '*' || item.startsWith('mcp__') || TOOLS.has(toolNameOf(item)) || TOOL_ALIASES.includes(item);

const isStranger = (name: string): boolean =>
  name !== '' && !isKnownTool(name) && !RETIRED_TOOLS.has(name) && nearest(name, TOOLS) === undefined;

const isUnclosed = (item: string): boolean => item.includes('(') && !item.includes(')');

function helpFor(name: string): string {
  if (/^(all|inherit|default)$/i.test(name)) return 'remove the key: an agent then has every tool';
  if (/^none$/i.test(name)) return 'write `[]` for no tools';
  if (/[[\];"']/.test(name)) return 'part the names with commas, without brackets or quotes inside the value';
  return "remove it, or name a built-in tool such as `Read` or an MCP server's as `mcp__<server>__<tool>`";
}

/** Whether the other tools can do a retired one's work. */
const covers = (items: string[], successor: string): boolean =>
  items.includes(successor) ||
  successor === 'TodoWrite' ||
  (successor === 'Glob' && items.includes('Bash')) ||
  (successor === 'Edit' && items.includes('Write'));

/** A library may be written for another host, which has tools of its own. Its other agents show for which. */
function isForClaude({ path, kind, discovered }: Entry, tree: Tree): boolean {
  if (discovered || kind !== 'agent') return discovered;
  const lists = sampleOf(tree, folderOf(path), kind)
    .map(({ data }) => toolsIn(data.tools))
    .filter((list) => list.length > 0);
  return (
    lists.filter((list) => list.some(isKnownTool)).length * 2 >= lists.length &&
    lists.some((list) => list.some(isKnownTool))
  );
}

function problemOf(
  entry: Entry,
  tree: Tree,
  key: string,
  item: string,
  items: string[],
): Problem | undefined {
  const name = toolNameOf(item);
  if (name === '') {
    return {
      message: `A space before ${quoted(item)} parts the pattern from its tool, so \`${key}\` names the whole tool.`,
      help: 'remove the space before the parenthesis',
      fix: replacing(entry, key, ` ${item}`, item),
    };
  }
  if (isUnclosed(item)) {
    return {
      message: `${quoted(item)} in \`${key}\` has an unclosed parenthesis, so it matches nothing.`,
      help: 'add the closing `)`',
    };
  }

  const isFatal = key === 'tools' && !items.some(isKnownTool);
  const outcome = isFatal
    ? 'the agent is left with no tools and refuses to start'
    : `it has no effect in \`${key}\``;
  const successor = RETIRED_TOOLS.get(name);
  if (successor !== undefined) {
    const isHarmless = !isFatal && (key === 'allowed-tools' || covers(items, successor));
    return {
      message: `${quoted(name)} is no longer a tool, so ${outcome}.`,
      help: items.includes(successor) ? 'remove it' : `use \`${successor}\``,
      severity: isHarmless ? 'info' : undefined,
    };
  }
  const meant = nearest(name, TOOLS);
  if ((meant === undefined || name === name.toLowerCase()) && !isForClaude(entry, tree)) return undefined;
  // Names that are near no tool have one cause, so the first stands for them all.
  const strangers = items.map(toolNameOf).filter(isStranger);
  // An approval of a tool that does not exist costs nothing, unless it is a slip for one that does.
  const severity = meant === undefined && key === 'allowed-tools' && /^\w+$/.test(name) ? 'info' : undefined;
  if (meant === undefined && strangers.length > 1) {
    const message = `${listed(strangers, 'and')} are unknown tools, so ${isFatal ? outcome : `they have no effect in \`${key}\``}.`;
    return name === strangers[0] ? { message, help: helpFor(name), severity } : undefined;
  }
  return {
    severity,
    message: `${quoted(name)} is an unknown tool, so ${outcome}.${didYouMean(meant)}`,
    help: meant === undefined ? helpFor(name) : `write \`${meant}\`: tool names are case-sensitive`,
    fix: meant !== undefined && spelledAlike(name, meant) ? replacing(entry, key, name, meant) : undefined,
    // The right name grants the tool, and the file may also serve a host that spells it so.
    unsafe: key === 'allowed-tools' || !entry.discovered,
  };
}

export const toolUnknown: Rule = {
  id: 'tool-unknown',
  severity: 'warning',
  summary: 'A list of tools has an item that is misspelled, retired or malformed.',
  fixable: true,
  example: () => ({ wrong: agentWith('tools: Read, grep'), right: agentWith('tools: Read, Grep') }),
  markdown(entry, { catalog, report }) {
    if (!isComponent(entry.kind)) return;
    for (const key of toolKeysOf(entry.kind)) {
      const value = entry.frontmatter.data[key];
      if (value === undefined) continue;
      const items = [...new Set(toolsIn(value))];
      // Parentheses within a pattern end it early, and what follows is no attempt at a name.
      if (items.some((item) => item.indexOf('(') !== item.lastIndexOf('('))) continue;
      const faulty = items.filter((item) => !isKnownTool(item) || isUnclosed(item));
      for (const item of faulty.slice(0, MAX_FINDINGS)) {
        const problem = problemOf(entry, catalog.tree, key, item, items);
        if (problem) report({ ...problem, at: valueAt(entry, key, item) });
      }
    }
  },
};
