import { schema as manifest } from '../../../claude/plugins/manifest.schema.json';
import { schema as entry } from '../../../claude/plugins/marketplace-entry.schema.json';
import { schema as marketplace } from '../../../claude/plugins/marketplace.schema.json';
import { DataNode } from '../../../platform/data-node';
import type { Rule } from '../../rule';
import { ignoredKeys, type Folklore } from '../../json/ignored-keys';
import { manifestWith } from '../../json/samples';
import { keysOf } from '../../json/schema-faults';
import { declarationsIn } from '../../../catalog/declared/plugins';

const FOLKLORE: Folklore = [
  [
    /^(components|entry_?points?|claudeSkills|slash_?commands|sub_?agents)$/i,
    'remove it: `skills/`, `agents/` and `commands/` are found by themselves, and the top-level keys `skills`, `agents` and `commands` name other places',
  ],
  [/^(mcp|servers)$/, 'declare servers under `mcpServers`, or in `.mcp.json`'],
  [/^lsp$/, 'declare language servers under `lspServers`'],
  [/^(permissions|statusLine)$/, "set it in the project's `.claude/settings.json`; a plugin cannot"],
  [/^(rules|instructions)$/, 'ship the text as a skill; a plugin has no rules'],
  [/^(config|configuration)$/, 'declare options under `userConfig`'],
  [/^(post_?install|install_?script)$/i, 'do the work in a `SessionStart` hook'],
];

export const manifestKey: Rule = {
  id: 'manifest-key',
  severity: 'warning',
  summary: 'A manifest has a misspelt key, or one from a format that Claude Code does not have.',
  fixable: true,
  example: () => ({
    wrong: manifestWith('"components": { "skills": ["release-notes"] }'),
    right: manifestWith('"version": "1.0.0"'),
  }),
  json(file, { catalog, report }) {
    // A missing required key is the schema rules' to report, under whatever name it was written.
    for (const { node, isEntry } of declarationsIn(file, catalog).filter(({ node }) => node.has('name'))) {
      const known = [...keysOf(manifest), ...keysOf(entry)];
      ignoredKeys(node, known, FOLKLORE, isEntry ? 'in a marketplace entry' : 'in plugin.json').forEach(
        report,
      );
    }
    const root = DataNode.of(file.json);
    if (file.kind !== 'marketplace' || !root.has('plugins')) return;
    ignoredKeys(
      root,
      keysOf(marketplace),
      [[/^pluginRoot$/, 'move it into `metadata`']],
      'in marketplace.json',
    ).forEach(report);
  },
};
