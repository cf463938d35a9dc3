import type { Catalog } from '../../../catalog/catalog';
import type { Entry } from '../../../catalog/entry';
import { isUsersFolder } from '../../../catalog/dotfiles';
import { isComponent } from '../../../catalog/kinds';
import { markdownOf } from '../../../catalog/markdown/markdown';
import type { Tree } from '../../../catalog/tree';
import { below, folderOf, joinPath } from '../../../claude/layout';
import { isInPlugin } from '../../markdown/kinds';
import { existsFrom, isMachinePath, MAX_PLACES, resolveFrom, resolveLink } from '../../markdown/paths';
import type { Problem, Rule } from '../../rule';
import { SKILL_FOLDER, skillSaying } from '../../markdown/samples';
import { isSupposed, lineAround } from '../../markdown/hedged-wording';
import { quoted } from '../../wording';
import { commandAt, commandsOf, isActedOn, isInstruction } from './prompt';
import { namesFile, relativePathsOf, type RelativePath } from './relative-paths';
import { folderFor, variablePathsOf } from './variable-paths';
import { matchesIn } from '../../../platform/text';
import { groupBy } from '../../../platform/values';

/** Claude is told where a skill lies, but not where a plugin does, and an inline command is told nothing. */
function startsInWorkingFolder(entry: Entry, { at, folder }: RelativePath): boolean {
  const inline = commandAt(entry, at);
  if (inline) return !/\bcd /.test(inline.command.slice(0, 500));
  // A text that gives the folder elsewhere has told Claude enough.
  return entry.kind !== 'skill' && folder === 'scripts' && variablePathsOf(entry).length === 0;
}

/** The variable that would lead to a bundled file. */
function variableFor(entry: Entry, catalog: Catalog, { written, folder }: RelativePath): string | undefined {
  // In a plugin that is a whole repository, other paths may well be meant for the user's.
  const variables = folder === 'scripts' ? ['CLAUDE_SKILL_DIR', 'CLAUDE_PLUGIN_ROOT'] : ['CLAUDE_SKILL_DIR'];
  return variables.find((name) => {
    const base = folderFor(name, entry, catalog);
    return base !== undefined && existsFrom(catalog.tree, base, written);
  });
}

function* fromWorkingFolder(entry: Entry, catalog: Catalog): Generator<Problem> {
  const { home } = entry;
  // Without an inline command, only a plugin's agent or command can be at fault.
  if (commandsOf(entry).length === 0 && (entry.kind === 'skill' || !isInPlugin(entry))) return;
  for (const path of relativePathsOf(entry)) {
    const { at, written } = path;
    if (!startsInWorkingFolder(entry, path) || !namesFile(path)) continue;
    if (home?.type === 'project' && existsFrom(catalog.tree, folderOf(home.dir), written)) continue;
    const variable = variableFor(entry, catalog, path);
    if (!variable) continue;
    // A plugin that is a whole repository may mean the scripts for working on it.
    const isSure = isActedOn(entry, at) && (commandAt(entry, at) !== undefined || home?.dir !== '');
    yield {
      at,
      severity: isSure ? undefined : 'info',
      message: `The relative path ${quoted(written)} is resolved from the user's working directory, where the bundled file does not exist.`,
      help: `write ${quoted(`\${${variable}}/${joinPath(written)}`)}`,
    };
  }
}

const leftBehind = (at: number, written: string, isBackground = false): Problem => ({
  at,
  // A link to a README is for people, who read it in the repository.
  severity: isBackground || /readme\.md$/i.test(written) ? 'info' : undefined,
  message: `${quoted(written)} lies outside the plugin, and does not exist once the plugin is installed: only its own folder is copied.`,
  help: 'move the file into the plugin',
});

function* outsidePlugin(entry: Entry, catalog: Catalog): Generator<Problem> {
  if (entry.home?.type !== 'plugin') return;
  const plugin = entry.home.dir;
  const isOutside = (file: string): boolean =>
    file !== plugin && below(plugin, file) === undefined && catalog.tree.exists(file);
  for (const { start, written, variable, route } of variablePathsOf(entry)) {
    const folder = folderFor(variable, entry, catalog);
    if (folder === undefined) continue;
    const target = resolveFrom(folder, route);
    if (target === undefined || isOutside(target)) yield leftBehind(start, written);
  }
  if (!entry.body.includes('../')) return;
  const markdown = markdownOf(entry);
  for (const link of markdown.links.filter(({ path }) => path.startsWith('../'))) {
    const target = resolveLink(entry.path, link.path);
    if (target !== undefined && isOutside(target) && markdown.isRealLink(link)) {
      // A bullet that is a link and little more belongs to a list of further reading.
      const at = entry.source.text.lastIndexOf('[', link.start) + 1;
      const [before] = lineAround(entry.source.text, at);
      yield leftBehind(
        link.start,
        link.path,
        /^\s*[-*+] (?:\S+ )?\[$/.test(before) && !isActedOn(entry, at - 1),
      );
    }
  }
}

/** The start of a path into a `.claude` folder, or into one person's home folder. */
const FIXED_START = /(?:\.claude\/|\/(?<![\w.~]\/)(?:Users|home)\/)[\w./-]{1,300}/g;

/** A script or a page where the client keeps them. Any other folder is an installer's choice, and data may be the user's. */
const INSTALLED_BY_HAND = /^\.claude\/(?:skills|scripts|plugins)\/(?!.*\.(?:json|ya?ml|toml|csv|txt)$)/;

/** The longest end of a path, two steps or more, that names a file in a folder. */
function routeWithin(tree: Tree, folder: string, path: string): string | undefined {
  const steps = path.split('/');
  const routes = steps.slice(2).map((_, index) => steps.slice(index + 1).join('/'));
  return routes.find((route) => !route.includes('..') && tree.typeOf(joinPath(folder, route)) === 'file');
}

function* hardCoded(entry: Entry, catalog: Catalog): Generator<Problem> {
  const { text } = entry.source;
  const variable = isInPlugin(entry) ? 'CLAUDE_PLUGIN_ROOT' : 'CLAUDE_SKILL_DIR';
  const folder = folderFor(variable, entry, catalog);
  if (folder === undefined || isUsersFolder(entry.home, catalog.tree)) return;
  for (const { index: at, 0: match } of matchesIn(text, FIXED_START)) {
    const written = match.replace(/\.+$/, '');
    // Only a plugin is sure not to lie in `.claude/skills`. Its other `.claude` paths are the user's.
    const isFixed = isMachinePath(written) || (isInPlugin(entry) && /\/(?:skills|scripts)\//.test(written));
    const route = isFixed ? routeWithin(catalog.tree, folder, written) : undefined;
    if (route === undefined) continue;
    const isSetUp = /\b(?:cp|ln|copy|install)/i.test(lineAround(text, at)[0]) || isSupposed(text, at);
    if (isSetUp) continue;
    const where = isMachinePath(written) ? 'on other machines' : 'once the plugin is installed';
    // Beside a variable, the fixed path is a fallback for an install by hand.
    const isFallback = /CLAUDE_(?:PLUGIN_ROOT|SKILL_DIR)/.test(text) || route.endsWith('SKILL.md');
    const isSure = isMachinePath(written) || (!isFallback && INSTALLED_BY_HAND.test(written));
    yield {
      at,
      severity: isSure ? undefined : 'info',
      message: `The hard-coded path ${quoted(written)} does not exist ${where}.`,
      help: `write ${quoted(`\${${variable}}/${route}`)}`,
    };
  }
}

export const unreachableBundledFile: Rule = {
  id: 'unreachable-bundled-file',
  severity: 'warning',
  summary: 'A bundled file is named by a path that will not lead to it where the skill or plugin runs.',
  example: () => ({
    given: { [`${SKILL_FOLDER}/references/style.md`]: 'One line for each change.\n' },
    wrong: skillSaying('!`cat references/style.md`'),
    right: skillSaying('!`cat ${CLAUDE_SKILL_DIR}/references/style.md`'),
  }),
  markdown(entry, { catalog, report }) {
    if (!isComponent(entry.kind)) return;
    const problems = [
      ...fromWorkingFolder(entry, catalog),
      ...outsidePlugin(entry, catalog),
      ...hardCoded(entry, catalog),
    ];
    const meant = problems.filter(({ at = 0 }) => isInstruction(entry, at));
    for (const [first] of groupBy(
      meant.slice(0, MAX_PLACES),
      ({ message, severity }) => `${severity} ${message}`,
    ).values()) {
      if (first) report(first);
    }
  },
};
