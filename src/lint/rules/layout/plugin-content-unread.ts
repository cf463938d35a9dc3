import type { Catalog } from '../../../catalog/catalog';
import type { Entry } from '../../../catalog/entry';
import { isSetAside } from '../../../catalog/intent';
import { below, folderOf, joinPath, nameOf, type Home } from '../../../claude/layout';
import type { Problem, Rule } from '../../rule';
import { ABOUT_NOTES, PLUGIN, skillText, skillWith } from '../../markdown/samples';

const CONTENT_FILES = [
  'skills',
  'agents',
  'commands',
  'hooks',
  'output-styles',
  'bin',
  'SKILL.md',
  '.mcp.json',
  '.lsp.json',
];
const CONTENT_KEYS = [
  'skills',
  'agents',
  'commands',
  'hooks',
  'outputStyles',
  'mcpServers',
  'lspServers',
  'dependencies',
];

const shipsNothing = ({ dir, manifest }: Home, { tree }: Catalog): boolean =>
  !CONTENT_FILES.some((name) => tree.list(dir).has(name)) && !CONTENT_KEYS.some((key) => key in manifest);

/** A plugin's `.claude` folder is for working on it, unless the plugin has nothing else. */
function inProjectFolder({ home, path, kind, discovered }: Entry, catalog: Catalog): Problem | undefined {
  if (!discovered || home?.type !== 'project' || home.dir === '') return undefined;
  const plugin = catalog.homeOf(home.dir);
  if (plugin?.type !== 'plugin' || plugin.dir !== folderOf(home.dir) || !shipsNothing(plugin, catalog)) {
    return undefined;
  }
  return {
    message: `A plugin's \`.claude/\` folder is not loaded, so those who install this one get neither this ${kind} nor anything else.`,
    help: `move it to the plugin's root, as \`${joinPath(plugin.dir, below(home.dir, path) ?? '')}\``,
  };
}

/** Likewise a skill elsewhere in a plugin may be a library's or an example, unless the plugin has nothing else. */
function outsideSkills({ home, path, kind, discovered }: Entry, catalog: Catalog): Problem | undefined {
  if (discovered || kind !== 'skill' || home?.type !== 'plugin' || !shipsNothing(home, catalog)) {
    return undefined;
  }
  const route = below(home.dir, path) ?? '';
  // A slip in the name of `skills` has a rule of its own.
  if (isSetAside(route) || /^skill?[sz]?\//i.test(route)) return undefined;
  return {
    message:
      'This skill is outside `skills/` and is not loaded, so those who install the plugin get nothing.',
    help: `move it to \`${joinPath(home.dir, 'skills', nameOf(folderOf(path)))}\`, or list its folder under \`skills\` in plugin.json`,
  };
}

function asInstructions({ home, path, frontmatter }: Entry, { tree }: Catalog): Problem | undefined {
  const route = home?.type === 'plugin' ? below(home.dir, path) : undefined;
  const isRule = route?.startsWith('rules/') === true && 'paths' in frontmatter.data;
  // At the repository's root, CLAUDE.md is for those who work on the plugin.
  const isInstructions = route === 'CLAUDE.md' && home?.dir !== '';
  if (!isRule && !isInstructions) return undefined;
  // Its own script, or its README's steps, may copy the rules to where they load.
  const hasInstaller = (): boolean =>
    [...tree.list(home?.dir ?? '').keys()].some((name) => /^(install|setup)\./.test(name)) ||
    tree.read(joinPath(home?.dir ?? '', 'README.md')).text.includes('.claude/rules');
  return {
    severity: isRule && !hasInstaller() ? 'warning' : 'info',
    message: `A plugin's ${isRule ? '`rules/` folder' : nameOf(path)} is not loaded for those who install it.`,
    help: 'move what they need to a skill',
  };
}

export const pluginContentUnread: Rule = {
  id: 'plugin-content-unread',
  severity: 'warning',
  summary:
    'A plugin keeps its content where only a project or a library would, such as `.claude/` or `rules/`.',
  example: () => ({
    given: PLUGIN,
    wrong: skillWith(),
    right: { 'skills/release-notes/SKILL.md': skillText(ABOUT_NOTES) },
  }),
  markdown(entry, { catalog, report }) {
    const problem =
      inProjectFolder(entry, catalog) ?? outsideSkills(entry, catalog) ?? asInstructions(entry, catalog);
    if (problem) report(problem);
  },
};
