// Lets a rule about MCP servers be written once for all the places that declare them.
import { serversInAgent, serversInJson, type Server } from '../../catalog/declared/servers';
import type { Home } from '../../claude/layout';
import { validate } from '../../claude/mcp-server.schema.json';
import { eachFound, type Each } from './each-found';

/** The help for servers that are declared where the client does not look. */
export const whereServersBelong = (home: Home | undefined): string =>
  home?.type === 'user'
    ? 'add them with `claude mcp add --scope user`'
    : "move them to `.mcp.json` in the project's root";

/** Checks every server, well formed or not. */
export const eachDeclaredServer: Each<Server> = eachFound(serversInJson, serversInAgent);

/** Checks the servers that the client accepts. The others are `mcp-shape`'s. */
export const eachServer: Each<Server> = (check) =>
  eachDeclaredServer((server, context) => {
    if (validate(server.node.value)) check(server, context);
  });
