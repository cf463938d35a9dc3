// Finds what the client starts: command hooks, the status line, local MCP servers, language servers and monitors.
import type { Launch } from '../../catalog/declared/launch';
import { languageServersIn, monitorsIn } from '../../catalog/declared/plugin-programs';
import { eachHook } from './each-hook';
import { allOf, eachFound, type Each } from './each-found';
import { originOf } from '../../catalog/declared/origin';
import { eachServer } from './each-server';
import { inSettings } from './settings-file';

const eachLanguageServer = eachFound(languageServersIn);
const eachMonitor = eachFound(monitorsIn);

export const eachLaunch: Each<Launch> = (check) =>
  allOf(
    eachHook((hook, context) => {
      const { handler: node, origin } = hook;
      const inShell = !node.has('args');
      const inPowerShell = inShell && node.get('shell').text === 'powershell';
      if (node.get('type').text === 'command')
        check({ what: 'hook', node, origin, inShell, inPowerShell, hook }, context);
    }),
    inSettings((root, context, file) => {
      const node = root.get('statusLine');
      if (!node.has('command')) return;
      check({ what: 'status line', node, origin: originOf(file, context.catalog), inShell: true }, context);
    }),
    eachLanguageServer(({ node, origin }, context) => {
      // A space in its `command` is `lsp-shape`'s finding.
      if (node.get('command').text?.includes(' ') === false)
        check({ what: 'language server', node, origin, inShell: false }, context);
    }),
    eachMonitor(({ node, origin }, context) => {
      if (node.has('command')) check({ what: 'monitor', node, origin, inShell: true }, context);
    }),
    eachServer(({ node, origin }, context) => {
      if (node.has('command')) check({ what: 'MCP server', node, origin, inShell: false }, context);
    }),
  );
