import type { Rule } from '../../rule';
import { serverWith } from '../../json/samples';
import { quoted } from '../../wording';
import { eachServer } from '../../json/each-server';

/** This machine, a private network, or a name without a dot, such as a container's. */
const NEARBY =
  /^(127\.|10\.|192\.168\.|172\.(1[6-9]|2\d|3[01])\.|0\.0\.0\.0$)[\d.]*$|^[^.]*$|\.(localhost|local|internal|test)$/;

export const mcpUrl: Rule = {
  id: 'mcp-url',
  severity: 'warning',
  summary: "An MCP server's `url` is not a URL, or reaches a remote host without encryption.",
  example: () => ({
    wrong: serverWith('"type": "http", "url": "http://example.com/mcp"'),
    right: serverWith('"type": "http", "url": "https://example.com/mcp"'),
  }),
  ...eachServer(({ node }, { report }) => {
    const url = node.get('url');
    // An empty URL is how a plugin leaves a server for its user to set up.
    if (!url.text || (node.get('type').text ?? 'stdio') === 'stdio' || url.text.startsWith('$')) return;
    const [, scheme, authority = ''] = /^(https?|wss?):\/\/([^/?#]*)/i.exec(url.text) ?? [];
    if (scheme === undefined) {
      const message =
        'The `url` is invalid without a scheme such as `https://`, so the server cannot connect.';
      report({ at: url.at, message, help: 'write the full URL' });
      return;
    }
    const host = authority
      .slice(authority.lastIndexOf('@') + 1)
      .split(':', 1)
      .join('');
    if (/s$/i.test(scheme) || host.includes('$') || NEARBY.test(host)) return;
    report({
      at: url.at,
      message: `The server at ${quoted(host)} is reached over plain \`${scheme}://\`, so credentials and tool calls travel unencrypted.`,
      help: `use \`${scheme}s://\``,
    });
  }),
};
