// The settings and policies that turn an MCP server off.
import { join } from 'node:path';
import type { Home } from '../../claude/layout';
import type { Given } from '../../claude/settings/layers';
import { managedFolder, userStateFile } from '../../claude/settings/user-setup';
import type { DataNode } from '../../platform/data-node';
import { isRecord, stringsIn } from '../../platform/values';
import { bareMode, fileOf, pluginOnlyPolicy } from '../bars';
import type { Session } from '../session';
import type { Cause } from '../standing';

export interface Declared {
  id: string;
  node: DataNode;
  path: string;
  scope: 'managed' | 'local' | 'project' | 'user' | 'plugin';
  /** The node's offsets are those of the file. */
  isPlaced?: boolean;
  home?: Home;
}

export const exclusiveFile = (): string => join(managedFolder(), 'managed-mcp.json');

export const toolPrefixOf = (id: string): string => `mcp__${id.replace(/[^\w-]/g, '_')}`;

/** A rule by address or command may be a pattern, so one that could apply counts as allowing and not as denying. */
function policyOn(session: Session, { id, node }: Declared): Given | undefined {
  const { settings } = session;
  const command = JSON.stringify([node.get('command').value, ...stringsIn(node.get('args').value)]);
  const names = ({ value }: Given): boolean =>
    isRecord(value) &&
    (value.serverName === id ||
      JSON.stringify(value.serverCommand) === command ||
      (node.has('url') && value.serverUrl === node.get('url').text));
  const mayName = (given: Given): boolean =>
    names(given) || (node.has('url') && isRecord(given.value) && 'serverUrl' in given.value);
  const scope = settings.on('allowManagedMcpServersOnly', 'managed') && 'managed';
  const isAllowed = settings.list('allowedMcpServers', scope).some(mayName);
  return (
    settings.list('deniedMcpServers').find(names) ??
    (isAllowed ? undefined : settings.get('allowedMcpServers', scope))
  );
}

export function switchesOn(session: Session, server: Declared): Cause[] {
  const { settings, catalog } = session;
  const { id, scope } = server;
  const causes = [
    ...bareMode(session),
    ...(scope === 'plugin' || scope === 'managed' ? [] : pluginOnlyPolicy(session, 'mcp')),
  ];
  const add = (given: Pick<Given, 'file'> | false | undefined, cause: Omit<Cause, 'path'>): void => {
    if (given) causes.push({ ...cause, path: fileOf(session, given) });
  };
  const inState = (key: string): { file: string } | false =>
    stringsIn(settings.projectState[key]).includes(id) && { file: userStateFile() };
  const off = { step: 'enabled', reason: 'disabled', onPurpose: true } as const;
  add(inState('disabledMcpServers'), {
    ...off,
    message: 'It is disabled for this project, in `disabledMcpServers`.',
    help: 'enable it in /mcp',
  });
  add(
    scope === 'project' &&
      (settings.list('disabledMcpjsonServers').find(({ value }) => value === id) ??
        inState('disabledMcpjsonServers')),
    {
      ...off,
      message: 'It is listed in `disabledMcpjsonServers`, as happens when its approval is declined.',
      help: 'remove it from that list',
    },
  );
  const policy = {
    step: 'enabled',
    reason: 'policy',
    help: 'change that policy, or ask your administrator',
  } as const;
  add(scope !== 'managed' && catalog.tree.stats(exclusiveFile()) && { file: exclusiveFile() }, {
    ...policy,
    message: "Your organisation's managed-mcp.json has exclusive control, so no other server starts.",
  });
  add(policyOn(session, server), {
    ...policy,
    message: 'It is blocked by `deniedMcpServers`, or missing from `allowedMcpServers`.',
  });
  const prefix = toolPrefixOf(id);
  const denial = settings.denyRules.find(({ value }) => [prefix, `${prefix}__*`, 'mcp__*'].includes(value));
  add(denial, {
    step: 'allowed',
    reason: 'denied',
    message: `The rule \`${denial?.value ?? ''}\` in \`permissions.deny\` denies all its tools.`,
    help: 'remove the rule, or narrow it',
  });
  return causes;
}
