import { typeOfKey } from '../../../claude/frontmatter/keys';
import { toolsIn } from '../../../claude/tools';
import { nearest } from '../../../platform/nearest';
import { fieldsRead, renaming } from '../../markdown/fields';
import type { Rule } from '../../rule';
import { agentWith } from '../../markdown/samples';
import { quoted } from '../../wording';
import { isKnownTool } from './tool-unknown';

/** The key that an agent reads, for one that is meant to limit its tools. */
export function toolLimitOf(key: string): 'tools' | 'disallowedTools' | undefined {
  const meant = nearest(key, ['allowed-tools', 'disallowedTools', 'denied-tools']);
  if (meant !== undefined) return meant === 'allowed-tools' ? 'tools' : 'disallowedTools';
  return /^tools?$/i.test(key) ? 'tools' : undefined;
}

export const agentToolsKey: Rule = {
  id: 'agent-tools-key',
  severity: 'error',
  summary: 'An agent limits its tools with a key that agents do not read, such as `allowed-tools`.',
  fixable: true,
  example: () => ({ wrong: agentWith('allowed-tools: Read, Grep'), right: agentWith('tools: Read, Grep') }),
  markdown(entry, { report }) {
    if (entry.kind !== 'agent') return;
    const present = new Set(Object.keys(entry.frontmatter.data));
    for (const field of fieldsRead(entry)) {
      const meant = typeOfKey('agent', field.key) ? undefined : toolLimitOf(field.key);
      if (meant === undefined) continue;
      const at = field.keySpan.start;
      const ignored = `Agents ignore ${quoted(field.key)}`;
      if (present.has(meant)) {
        report({
          at,
          severity: 'warning',
          message: `${ignored}: only \`${meant}\` counts.`,
          help: 'remove the key',
        });
        continue;
      }
      present.add(meant);
      const outcome =
        meant === 'tools' ? 'gets every tool, Write and Bash included' : 'keeps the tools that it names';
      report({
        at,
        message: `${ignored}, so this one ${outcome}.`,
        help: `rename the key to \`${meant}\``,
        fix: renaming(field, meant),
        // Under the right key, another tool's names would leave the agent with nothing.
        unsafe:
          !/^(allowed[-_]?tools|disallowed[-_]?tools|tools)$/i.test(field.key) ||
          !toolsIn(entry.frontmatter.data[field.key]).every(isKnownTool),
      });
    }
  },
};
