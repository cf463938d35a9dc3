// Finds what the client starts: command hooks, the status line and local MCP servers.
import type { Launch } from '../../catalog/declared/launch';
import { eachHook } from './each-hook';
import { allOf, type Each } from './each-found';
import { originOf } from '../../catalog/declared/origin';
import { eachServer } from './each-server';
import { inSettings } from './settings-file';

export const eachLaunch: Each<Launch> = (check) =>
  allOf(
    eachHook((hook, context) => {
      const { handler: node, origin } = hook;
      const inShell = !node.has('args');
      const isPowerShell = inShell && node.get('shell').text === 'powershell';
      if (node.get('type').text === 'command' && !isPowerShell)
        check({ what: 'hook', node, origin, inShell, hook }, context);
    }),
    inSettings((root, context, file) => {
      const node = root.get('statusLine');
      if (!node.has('command')) return;
      check({ what: 'status line', node, origin: originOf(file, context.catalog), inShell: true }, context);
    }),
    eachServer(({ node, origin }, context) => {
      if (node.has('command')) check({ what: 'MCP server', node, origin, inShell: false }, context);
    }),
  );
