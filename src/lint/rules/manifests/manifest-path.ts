import type { Tree } from '../../../catalog/tree';
import { joinPath, leavesRoot } from '../../../claude/layout';
import type { DataNode } from '../../../platform/data-node';
import type { Problem, Rule } from '../../rule';
import { PLUGIN_AGENT, manifestWith } from '../../json/samples';
import { quoted } from '../../wording';
import { declarationsIn, pathNodesOf, type Declaration } from '../../../catalog/declared/plugins';
import { rejectionOf } from './rejection';

const KEYS = [
  'skills',
  'agents',
  'commands',
  'hooks',
  'mcpServers',
  'lspServers',
  'outputStyles',
  'workflows',
  'themes',
  'monitors',
];
const JSON_KEYS = ['hooks', 'mcpServers', 'lspServers', 'monitors'];

interface ComponentPath {
  key: string;
  node: DataNode;
  path: string;
}

function pathsUnder(manifest: DataNode, key: string): ComponentPath[] {
  const value = manifest.has(key) ? manifest.get(key) : manifest.get('experimental').get(key);
  return pathNodesOf(value).flatMap((node) =>
    node.text === undefined ? [] : { key, node, path: node.text },
  );
}

const isRemoteBundle = ({ key, path }: ComponentPath): boolean =>
  key === 'mcpServers' && /^https?:\/\/.*\.(mcpb|dxt)$/.test(path);

/** A path that the client's schema refuses, which costs the whole plugin. */
function refusal({ key, node, path }: ComponentPath, { dir }: Declaration, tree: Tree): Problem | undefined {
  if (key === 'agents' && !path.endsWith('.md')) {
    return {
      message: 'is not a `.md` file: `agents` takes files, not a directory',
      help: 'list each agent file, or remove the key so that `agents/` is scanned',
    };
  }
  if (JSON_KEYS.includes(key) && !(key === 'mcpServers' ? /\.(json|mcpb|dxt)$/ : /\.json$/).test(path))
    return { message: 'is not a `.json` file', help: 'name the file itself, not a directory or a server' };
  if (path.startsWith('./') || (key === 'skills' && path === '.')) return undefined;
  const route = path.replace(/^\$\{CLAUDE_PLUGIN_ROOT\}\//, '');
  if (leavesRoot(route)) {
    return {
      message:
        "is absolute or escapes the plugin: a path must start with `./` and be relative to the plugin's root",
      help: 'name a place inside the plugin, as `./…`; paths do not start from `.claude-plugin/`',
    };
  }
  const isThere = dir !== undefined && tree.exists(joinPath(dir, route));
  return {
    message: 'does not start with `./`',
    help: isThere
      ? `write ${quoted(`./${joinPath(route)}`)}`
      : "write a path relative to the plugin's root, as `./…`",
    fix: isThere ? node.replacedBy(`./${joinPath(route)}`) : undefined,
  };
}

/** A path that is well formed but gives nothing. The rest of the plugin loads. */
function deadEnd({ key, node, path }: ComponentPath, { dir }: Declaration, tree: Tree): Problem | undefined {
  if (path.includes('\\'))
    return {
      message: 'has a backslash',
      help: 'use forward slashes',
      fix: node.replacedBy(path.replaceAll('\\', '/')),
    };
  if (leavesRoot(path))
    return { message: 'escapes to outside the plugin', help: 'move what it names into the plugin' };
  if (dir === undefined) return undefined;
  const type = tree.typeOf(joinPath(dir, path));
  if (type === undefined) {
    const help = path.includes('*')
      ? 'name each one: globs are not expanded'
      : "correct the path, which starts from the plugin's root, or add what is missing";
    return { message: 'does not exist', help };
  }
  if (key === 'skills' && type === 'file') {
    const fix = path.endsWith('/SKILL.md') ? node.replacedBy(`./${joinPath(path, '..')}`) : undefined;
    return { message: 'is a file, not a directory', help: 'name the folder that holds the SKILL.md', fix };
  }
  if (key === 'commands' && type === 'file' && !/\.md$/i.test(path))
    return { message: 'is not a Markdown file', help: 'name a `.md` file or a directory of them' };
  return undefined;
}

function problemWith(component: ComponentPath, declaration: Declaration, tree: Tree): Problem | undefined {
  const refused = refusal(component, declaration, tree);
  const fault = refused ?? deadEnd(component, declaration, tree);
  if (!fault || isRemoteBundle(component)) return undefined;
  const outcome = refused ? rejectionOf(declaration) : 'nothing is loaded from it';
  return {
    ...fault,
    at: component.node.at,
    message: `The \`${component.key}\` path ${quoted(component.path)} ${fault.message}, so ${outcome}.`,
    stopsLoading: refused !== undefined,
  };
}

export const manifestPath: Rule = {
  id: 'manifest-path',
  severity: 'error',
  summary: 'A component path lacks its `./`, is missing, leaves the plugin or is of the wrong sort.',
  fixable: true,
  example: () => ({
    given: PLUGIN_AGENT,
    wrong: manifestWith('"agents": ["./agents"]'),
    right: manifestWith('"agents": ["./agents/reviewer.md"]'),
  }),
  json(file, { catalog, report }) {
    for (const declaration of declarationsIn(file, catalog)) {
      for (const component of KEYS.flatMap((key) => pathsUnder(declaration.node, key))) {
        const problem = problemWith(component, declaration, catalog.tree);
        if (problem) report(problem);
      }
    }
  },
};
