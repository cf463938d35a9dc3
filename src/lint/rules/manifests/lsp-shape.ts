import { validate } from '../../../claude/plugins/lsp-server.schema.json';
import { DataNode } from '../../../platform/data-node';
import type { Files, Rule } from '../../rule';
import { manifestWith } from '../../json/samples';
import { problemOf, schemaFaults, type Fault } from '../../json/schema-faults';
import { quoted } from '../../wording';

function faultsOf(server: DataNode): Fault[] {
  const isWrapper = !server.has('command') && server.members.some((member) => member.has('command'));
  if (!isWrapper) return schemaFaults(validate, server);
  const cause = `The servers are wrapped in ${quoted(server.key)}, which is taken for a server itself`;
  const help = 'put each server at the top level, with its `command` and `extensionToLanguage`';
  return [{ node: server, cause, help }];
}

const serving = (members: string): Files => ({
  '.lsp.json': `{ "go": { "command": "gopls", ${members} } }\n`,
});

export const lspShape: Rule = {
  id: 'lsp-shape',
  severity: 'error',
  summary: "A plugin's `.lsp.json` has a wrapper, or a server with a missing, unknown or wrong key.",
  fixable: true,
  example: () => ({
    given: manifestWith('"version": "1.0.0"'),
    wrong: serving('"extensions": [".go"]'),
    right: serving('"extensionToLanguage": { ".go": "go" }'),
  }),
  json(file, { report }) {
    if (file.kind !== 'lsp') return;
    for (const server of DataNode.of(file.json).members) {
      const [fault] = faultsOf(server);
      if (fault) report(problemOf(fault, 'no language server in this file starts'));
    }
  },
};
