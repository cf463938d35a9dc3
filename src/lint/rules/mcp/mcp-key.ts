import type { DataNode } from '../../../platform/data-node';
import type { Rule } from '../../rule';
import { ignoredKeys, type Folklore } from '../../json/ignored-keys';
import { serverWith } from '../../json/samples';
import { eachServer } from '../../json/each-server';

const COMMON = ['type', 'timeout', 'alwaysLoad'];
const LOCAL = [...COMMON, 'command', 'args', 'env'];
const REMOTE = [...COMMON, 'url', 'headers', 'headersHelper', 'oauth'];

const ANYWHERE: Folklore = [
  [/^(disabled|enabled)$/, 'to switch the server off, list it under `disabledMcpjsonServers` in settings'],
  [/^transport(Type)?$/, 'name the transport with `type`'],
  [/^(autoApprove|alwaysAllow)$/, 'allow its tools under `permissions.allow` in settings'],
];
const IN_LOCAL: Folklore = [
  ...ANYWHERE,
  [/^(cwd|workingDirectory)$/, 'give the server whole paths: it starts in the project'],
  [/^(environment|envFile)$/, 'set variables under `env`, with `${NAME}` for secrets'],
  [/^arguments$/, 'rename it to `args`'],
  [/^(url|headers)$/, 'remove it, or make this a remote server with `"type": "http"`'],
];
const IN_REMOTE: Folklore = [
  ...ANYWHERE,
  [/^(env|apiKey|token|auth|authorization)$/, 'send credentials in `headers`'],
  [/^(command|args)$/, 'remove it, or make this a local server with `"type": "stdio"`'],
];

/** A key that is empty, or asks for what happens anyway, misleads nobody. */
const isIdle = ({ key, value }: DataNode): boolean =>
  /^(disabled=false|enabled=true|cwd="\."|\w+=(\[\]|\{\}))$/.test(`${key}=${JSON.stringify(value)}`);

export const mcpKey: Rule = {
  id: 'mcp-key',
  severity: 'warning',
  summary: "An MCP server has a misspelt key, or one from another tool's format.",
  fixable: true,
  example: () => ({
    wrong: serverWith('"command": "tickets", "environment": { "TZ": "UTC" }'),
    right: serverWith('"command": "tickets", "env": { "TZ": "UTC" }'),
  }),
  ...eachServer(({ node }, { report }) => {
    const isLocal = (node.get('type').text ?? 'stdio') === 'stdio';
    const idle = node.members.filter(isIdle).map(({ key }) => key);
    const [known, folklore] = isLocal ? [LOCAL, IN_LOCAL] : [REMOTE, IN_REMOTE];
    ignoredKeys(node, [...known, ...idle], folklore, `in a ${isLocal ? 'stdio' : 'remote'} server`).forEach(
      report,
    );
  }),
};
