import { validate } from '../../../claude/mcp-server.schema.json';
import { isReservedServerName } from '../../../claude/plugins/reserved-names';
import { DataNode } from '../../../platform/data-node';
import type { Rule } from '../../rule';
import { allOf } from '../../json/each-found';
import { originOf, type Origin } from '../../../catalog/declared/origin';
import { serverWith } from '../../json/samples';
import { problemOf, schemaFaults, type Fault } from '../../json/schema-faults';
import { quoted, sortOf } from '../../wording';
import { eachDeclaredServer } from '../../json/each-server';
import { foreignWrapperOf, serverListOf, type Server } from '../../../catalog/declared/servers';

/** What is wrong around the servers of a `.mcp.json`. */
function wrapperFault(root: DataNode, origin: Origin): Fault | undefined {
  const map = root.get('mcpServers');
  if (map.isObject) return undefined;
  if (map.exists) {
    const cause = `\`mcpServers\` is ${sortOf(map.value)} but must be an object keyed by server name`;
    return { node: map, cause, help: 'write `"mcpServers": {"<name>": {…}}`' };
  }
  const foreign = foreignWrapperOf(root);
  if (foreign) {
    const cause = `The servers are under ${quoted(foreign.key)}, but Claude Code reads only \`mcpServers\``;
    // The other tool may read this very file.
    const fix = foreign.key === 'mcp' ? undefined : foreign.renamedTo('mcpServers');
    return { node: foreign, cause, help: 'rename the key to `mcpServers`', fix, unsafe: true };
  }
  const first = root.members.find(({ isObject }) => isObject);
  if (origin.type === 'plugin' || !first) return undefined;
  const cause = 'The top-level `mcpServers` key is missing';
  return { node: first, cause, help: 'wrap the servers in `"mcpServers": {…}`' };
}

/** What is wrong around the servers of an agent. */
function listFaults(list: DataNode): Fault[] {
  const help = "write a list, each item a server's name or `- <name>:` with its settings indented below";
  if (!list.isArray)
    return [
      { node: list, cause: `An agent's \`mcpServers\` is ${sortOf(list.value)} but must be a list`, help },
    ];
  const cause = 'An item of `mcpServers` must be a name, or an object whose only key is the name';
  return list.items
    .filter((item) => item.text === undefined && item.members.length !== 1)
    .map((node) => ({ node, cause, help }));
}

/** The usual reasons why a server has neither `type` nor `command`, which the schema would word badly. */
function untypedFault(node: DataNode): Fault | undefined {
  if (node.has('type') || node.has('command')) return undefined;
  if (node.key === 'mcpServers')
    return {
      node,
      cause: 'The servers are nested in a second `mcpServers` key',
      help: 'remove the inner wrapper',
    };
  const transport = node.get('transport');
  if (transport.exists) {
    const cause = `The server ${quoted(node.key)} has \`transport\` where Claude Code reads \`type\``;
    const fix = /^(http|sse)$/.test(transport.text ?? '') ? transport.renamedTo('type') : undefined;
    return { node: transport, cause, help: 'write `"type": "http"`, beside `url`', fix };
  }
  const url = node.members.find(({ key }) => /^(server|http)?url$/i.test(key));
  if (!url) return undefined;
  const cause = `The server ${quoted(node.key)} has a ${quoted(url.key)} but its \`type\` is missing`;
  return { node, cause, help: 'give it `"type": "http"` (or `sse`, or `ws`) and a `url`' };
}

function serverFaults({ node, place, origin }: Server): Fault[] {
  if (place === 'servers file' && origin.type !== 'plugin' && isReservedServerName(node.key))
    return [{ node, cause: `The name ${quoted(node.key)} is reserved`, help: 'rename the server' }];
  const untyped = untypedFault(node);
  return untyped ? [untyped] : schemaFaults(validate, node);
}

export const mcpShape: Rule = {
  id: 'mcp-shape',
  severity: 'error',
  summary:
    'An MCP server lacks what its transport needs, has a value of the wrong type, or is not under `mcpServers`.',
  fixable: true,
  example: () => ({
    wrong: serverWith('"transport": "http", "url": "https://example.com/mcp"'),
    right: serverWith('"type": "http", "url": "https://example.com/mcp"'),
  }),
  ...allOf(
    {
      json(file, { catalog, report }) {
        const fault = file.kind === 'mcp' && wrapperFault(DataNode.of(file.json), originOf(file, catalog));
        if (fault) report(problemOf(fault, 'no server is loaded'));
      },
      declared(entry, { report }) {
        const list = serverListOf(entry);
        for (const fault of list ? listFaults(list) : []) report(problemOf(fault, 'it is ignored'));
      },
    },
    eachDeclaredServer((server, { report }) => {
      const stopsLoading = server.place === 'manifest';
      const outcome = stopsLoading ? 'the whole plugin fails to load' : 'the server is skipped';
      for (const fault of serverFaults(server)) report({ ...problemOf(fault, outcome), stopsLoading });
    }),
  ),
};
