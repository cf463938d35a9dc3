// Whether a file is there for Claude Code to use, or only looks like one that is.
import { isAbsolute } from 'node:path';
import { below, folderOf, joinPath, nameOf, type Home } from '../claude/layout';
import { nearest } from '../platform/nearest';
import { isFixture } from './intent';
import type { Placement } from './kinds';
import { sampleOf } from './library';
import type { Tree } from './tree';

/** Why a file is not live. `bundled` is material inside a skill, and `application` a program's own prompt. */
export type Inertness =
  'fixture' | 'translation' | 'archive' | 'example' | 'bundled' | 'other-tool' | 'application';

const TEST_DATA = /(^|\/)(__)?(fixtures?|test-?data|test-fixtures|snapshots)(__)?\//i;
const LANGUAGE = /(^|\/)(ar|de|es|fr|it|ja|ko|nl|pl|pt|ru|th|tr|uk|vi|zh)([-_][a-z]{2,4})?\//i;
const ARCHIVE =
  /(^|\/)[_.]?(archived?|archives|deprecated|disabled|backups?|old|attic|trash)([-_][\d_-]+)?\/|[.-](bak|backup|old)\//i;
const EXAMPLE = /(^|\/)(docs?|examples?|samples?|demos?|vendor|third[-_]party)\//i;
const SOURCE_CODE = /(^|\/)(src|app|lib|server|backend|internal|pkg)\//;
const BUILD_FILES = [
  'package.json',
  'pyproject.toml',
  'requirements.txt',
  'Cargo.toml',
  'go.mod',
  'pom.xml',
  'build.gradle',
  'Gemfile',
  'composer.json',
];

function byFolders(folders: string): Inertness | undefined {
  if (isFixture(folders)) return 'fixture';
  if (LANGUAGE.test(folders)) return 'translation';
  return ARCHIVE.test(folders) ? 'archive' : undefined;
}

/** Why nothing in a home is live. A plugin's own folder may have any name, and the root's marketplace ships it from any. */
export function inertnessOfHome({ type, dir, manifest }: Home): Inertness | undefined {
  if (isAbsolute(dir)) return undefined;
  const isListed = 'source' in manifest;
  if (type === 'plugin' && !isListed && /(^|[/_-])(template|skeleton|boilerplate)([_-][^/]*)?$/i.test(dir))
    return 'example';
  const why = byFolders(`${type === 'plugin' ? folderOf(dir) : dir}/`);
  return isListed && why !== 'fixture' ? undefined : why;
}

/** `.agents` is shared by many tools, so it is a library unless Claude Code has a folder of its own beside it. */
function isOtherTools(path: string, tree: Tree): boolean {
  const [, above, folder] = /^(|.*?\/)(\.[\w-]+)\//.exec(path) ?? [];
  if (above === undefined || folder === undefined || /(^|\/)skills\//.test(above)) return false;
  const own = ['.claude', '.claude-plugin'];
  if (folder === '.agents') return own.some((name) => tree.exists(joinPath(above, name)));
  return nearest(folder, [...own, '.claude-code']) === undefined;
}

/** A marketplace may keep, beside its own plugins, one that has only another tool's manifest. */
const isOtherToolsPlugin = (folder: string, { exists }: Tree): boolean =>
  exists('.claude-plugin') &&
  !exists(joinPath(folder, '.claude-plugin/plugin.json')) &&
  ['.codex-plugin', '.cursor-plugin', 'gemini-extension.json'].some((name) => exists(joinPath(folder, name)));

/** Whether a skill's folder holds this one. A `skills` folder starts afresh, as a library may have a SKILL.md at its top. */
function isInsideSkill(start: string, { exists }: Tree, home: Home | undefined): boolean {
  for (let folder = start; folder !== '' && folder !== home?.dir; folder = folderOf(folder)) {
    if (nameOf(folder) === 'skills') return false;
    if (exists(joinPath(folder, 'SKILL.md'))) return true;
  }
  return false;
}

/** An application keeps prompts among its source, or as skills of which none has frontmatter. */
function isApplications(path: string, shelf: string, tree: Tree): boolean {
  const [top = ''] = path.split('/');
  if (!BUILD_FILES.some((name) => tree.exists(name) || tree.exists(joinPath(top, name)))) return false;
  if (SOURCE_CODE.test(shelf)) return true;
  if (nameOf(path) !== 'SKILL.md') return false;
  return sampleOf(tree, folderOf(folderOf(path)), 'skill').every(({ yaml, fault }) => !yaml && !fault);
}

function ofUnloadedComponent(path: string, { kind, home }: Placement, tree: Tree): Inertness | undefined {
  const folder = kind === 'skill' ? folderOf(folderOf(path)) : folderOf(path);
  if (isInsideSkill(folder, tree, home)) return 'bundled';
  const route = `${below(home?.dir ?? '', folder) ?? ''}/`;
  // Below `skills` or `agents`, a folder such as `docs` or `tests` names a topic.
  const [shelf = '', topics = ''] = route.split(/(?<=^|\/)(?:skills|(?:sub)?agents)\/(.*)/);
  if (TEST_DATA.test(topics)) return 'fixture';
  if (ARCHIVE.test(topics) || (home && /(^|\/)_/.test(topics))) return 'archive';
  const why = byFolders(shelf);
  if (why) return why;
  if (isOtherTools(route, tree) || isOtherToolsPlugin(joinPath(home?.dir ?? '', shelf), tree))
    return 'other-tool';
  if (EXAMPLE.test(shelf)) return 'example';
  return !home && isApplications(path, shelf, tree) ? 'application' : undefined;
}

/** A CLAUDE.md in `tests` or `backup` is about the code there. */
function ofInstructions(path: string, tree: Tree, home: Home | undefined): Inertness | undefined {
  if (TEST_DATA.test(path)) return 'fixture';
  if (LANGUAGE.test(path)) return 'translation';
  if (isInsideSkill(folderOf(path), tree, home)) return 'bundled';
  return nameOf(path) === 'AGENTS.md' && isOtherTools(path, tree) ? 'other-tool' : undefined;
}

/** Undefined for a file that is live. A skill in the wrong folder is: its author wants it loaded. */
export function inertnessOf(path: string, placement: Placement): Inertness | undefined {
  const { kind, home, slot, tree } = placement;
  if (isAbsolute(path)) return undefined;
  const ofHome = home && inertnessOfHome(home);
  if (ofHome || slot || kind === 'rule' || !tree) return ofHome;
  if (kind === 'instructions') return ofInstructions(path, tree, home);
  if (kind !== 'doc') return ofUnloadedComponent(path, placement, tree);
  return TEST_DATA.test(path) ? 'fixture' : undefined;
}
