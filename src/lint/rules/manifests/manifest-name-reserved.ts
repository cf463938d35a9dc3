import {
  isAnthropicsMarketplaceName,
  isRefusedMarketplaceName,
  isReservedPluginName,
} from '../../../claude/plugins/reserved-names';
import { DataNode } from '../../../platform/data-node';
import type { Problem, Rule } from '../../rule';
import { marketplaceWith } from '../../json/samples';
import { quoted } from '../../wording';

const TEAM_NAME = 'choose a name of your own, such as `<team>-plugins`';

const namesAnthropic = (node: DataNode): boolean =>
  node.strings.some(({ text = '' }) => /anthropic/i.test(text));

function marketplaceProblem(name: string, root: DataNode): Problem | undefined {
  if (isRefusedMarketplaceName(name))
    return {
      message: `The name ${quoted(name)} is reserved or impersonates an official marketplace, so this one cannot be added.`,
      help: TEAM_NAME,
      stopsLoading: true,
    };
  if (!isAnthropicsMarketplaceName(name) || namesAnthropic(root.get('owner'))) return undefined;
  return {
    severity: 'warning',
    message: `The name ${quoted(name)} is reserved, so the marketplace can be added only from github.com/anthropics.`,
    help: TEAM_NAME,
  };
}

function pluginProblem(name: string, root: DataNode): Problem | undefined {
  if (!isReservedPluginName(name) || namesAnthropic(root.get('author'))) return undefined;
  return {
    // Many published plugins have such a name, and a new one would break their users' settings.
    severity: 'info',
    message: `The name ${quoted(name)} is reserved for Anthropic's plugins, so \`claude plugin validate\` fails, although the plugin loads.`,
    help: 'name the plugin for what it does, before it is published',
  };
}

export const manifestNameReserved: Rule = {
  id: 'manifest-name-reserved',
  severity: 'error',
  summary: "The name of a marketplace or a plugin is reserved, or passes for one of Anthropic's.",
  example: () => ({
    wrong: marketplaceWith('', 'claude-plugins'),
    right: marketplaceWith('', 'acme-plugins'),
  }),
  json({ kind, json }, { report }) {
    if (kind !== 'marketplace' && kind !== 'manifest') return;
    const root = DataNode.of(json);
    const name = root.get('name');
    const problemWith = kind === 'marketplace' ? marketplaceProblem : pluginProblem;
    const problem = problemWith(name.text ?? '', root);
    if (problem) report({ ...problem, at: name.at });
  },
};
