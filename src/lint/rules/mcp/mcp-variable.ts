import type { DataNode } from '../../../platform/data-node';
import type { Problem, Rule } from '../../rule';
import { serverWith } from '../../json/samples';
import { undeclaredOption } from '../../json/user-config';
import { quoted } from '../../wording';
import { eachServer } from '../../json/each-server';
import type { Server } from '../../../catalog/declared/servers';

const SYNTAX = '`${NAME}` or `${NAME:-default}`';

/** Programs that expand variables themselves, or hand them to something that does. */
const SHELL = /(^|[\\/])((ba|z|da)?sh|cmd|pwsh|powershell|ssh|wsl)(\.exe)?$/;

const literal = (written: string): string =>
  `Claude Code does not expand ${quoted(written)}, so the server gets that literal text.`;

function syntaxProblem(node: DataNode, text: string): Problem | undefined {
  const editors = /\$\{env:(\w+)\}/.exec(text);
  if (editors) {
    const fix = node.replacedBy(text.replace(/\$\{env:(\w+)\}/g, '${$1}'));
    return { message: literal(editors[0]), help: `write \`\${${editors[1] ?? ''}}\``, fix };
  }
  const [foreign] = /\$\{(?:workspace(?:Folder|Root)|userHome)\}|\$\{\w+(?::(?!-)|[-=?])/.exec(text) ?? [];
  if (foreign !== undefined)
    return {
      message: literal(foreign.endsWith('}') ? foreign : `${foreign}…}`),
      help: `use an environment variable, as ${SYNTAX}`,
    };
  const [unclosed] = /\$\{[A-Z]\w*$/.exec(text.slice(-200)) ?? [];
  if (unclosed !== undefined) return { message: literal(unclosed), help: 'add the closing `}`' };
  return undefined;
}

/** Syntax that a shell or a template would expand. The server itself may know it. */
function lookalikeProblem(node: DataNode, text: string): Problem | undefined {
  if (/(^|[ =])\$\([a-z]/.test(text))
    return {
      severity: 'warning',
      message: literal('$(…)'),
      help: `export the value from your shell, and write ${SYNTAX}`,
    };
  // Only a whole word counts, as a password may hold a dollar sign.
  const [, bare, name = ''] =
    /(?:^|[ =/:])(\$([A-Z][A-Z\d_]+)|%[A-Z][A-Z_]+%|\{\{ ?[\w.]+ ?\}\})(?=$|[ /\\&@:])/.exec(text) ?? [];
  if (bare === undefined) return undefined;
  const isDollar = bare.startsWith('$');
  return {
    severity: 'warning',
    message: literal(bare),
    help: isDollar ? `add braces: \`\${${name}}\`` : `write ${SYNTAX}`,
    // The server itself may expand it, or it may be no variable.
    unsafe: true,
    fix: isDollar ? node.replacedBy(text.replace(new RegExp(`\\${bare}\\b`), `\${${name}}`)) : undefined,
  };
}

function pluginProblem(text: string): Problem | undefined {
  const [written, name] = /\$\{(CLAUDE_PLUGIN_(?:ROOT|DATA)):-[^${}]*\}/.exec(text) ?? [];
  if (written === undefined) return undefined;
  return {
    severity: 'warning',
    message: `${quoted(written)} always gives its default, even in the plugin: only the plain form stands for the plugin's folder.`,
    help: `write \`\${${name ?? ''}}\``,
  };
}

/** An agent's servers have variables expanded in their headers alone. */
function agentProblem(text: string): Problem | undefined {
  const [written] = /\$\{[^${}]+\}/.exec(text) ?? [];
  if (written === undefined) return undefined;
  return {
    message: `${quoted(written)} is not expanded in an agent's \`mcpServers\`, so the server gets that literal text.`,
    help: 'declare the server in `.mcp.json`, and list only its name here',
  };
}

function projectProblem(text: string): Problem | undefined {
  const [written, name] = /\$\{CLAUDE_(PROJECT_DIR|PLUGIN_ROOT|PLUGIN_DATA)\}/.exec(text) ?? [];
  if (written === undefined) return undefined;
  return {
    severity: 'warning',
    message: `\`${written}\` is not set when a project's .mcp.json is read, so it is not expanded: only a plugin has it there.`,
    help:
      name === 'PROJECT_DIR'
        ? 'give it a default: `${CLAUDE_PROJECT_DIR:-.}`'
        : 'write a path from the project',
  };
}

function problemWith(part: DataNode, key: string, { place, origin }: Server): Problem | undefined {
  const { text = '' } = part;
  if (place === 'agent' && key !== 'headers') return agentProblem(text);
  const scopeProblem =
    origin.type === 'plugin' ? (pluginProblem(text) ?? undeclaredOption(text, origin)) : projectProblem(text);
  return syntaxProblem(part, text) ?? lookalikeProblem(part, text) ?? scopeProblem;
}

export const mcpVariable: Rule = {
  id: 'mcp-variable',
  severity: 'error',
  summary: 'An MCP server has a variable in a form that Claude Code does not expand.',
  fixable: true,
  example: () => ({
    wrong: serverWith('"command": "tickets", "env": { "TEAM": "${env:TEAM}" }'),
    right: serverWith('"command": "tickets", "env": { "TEAM": "${TEAM}" }'),
  }),
  ...eachServer((server, { report }) => {
    const { node } = server;
    const isForShell = [node.get('command'), ...node.get('args').items].some(({ text = '' }) =>
      SHELL.test(text),
    );
    for (const key of ['command', 'env', 'url', 'headers', ...(isForShell ? [] : ['args'])]) {
      for (const part of node.get(key).strings) {
        const problem = problemWith(part, key, server);
        if (problem) report({ ...problem, at: part.at });
      }
    }
  }),
};
