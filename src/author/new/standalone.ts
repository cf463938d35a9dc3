// Turns a `.claude` folder into the contents of a plugin. The folder itself is not changed.
import { resolve } from 'node:path';
import { Catalog } from '../../catalog/catalog';
import { findPath } from '../../catalog/lookup';
import { below, folderOf, joinPath, nameOf } from '../../claude/layout';
import { userFolder } from '../../claude/settings/user-setup';
import { Failure } from '../../platform/failure';
import { isInside, realPathOf } from '../../platform/paths';
import { isRecord } from '../../platform/values';
import { bundleOf, isPersonal, readBundled, type Bundle } from '../bundle';
import { credentialIn } from '../credentials';
import { jsonText, type Draft } from './draft';
import { movedComponent, movedHooks, stringsWithin, type Moves } from './moved';
import { References } from './references';
import { readObject } from './register';
import type { NewRequest } from './request';

/** Only these are copied unasked: the user's own folder also holds credentials and transcripts. */
const FOLDERS = ['skills', 'agents', 'commands', 'hooks', 'output-styles'];
const SCRIPT = /\.(sh|bash|zsh|ps1|py|rb|pl|[cm]?[jt]s)$/;

/** The folder being turned into a plugin. */
interface Setup {
  catalog: Catalog;
  dir: string;
}

function openSetup(catalog: Catalog, typed: string, base: string): Setup {
  const path = findPath(catalog, typed, base);
  if (path === undefined || catalog.tree.typeOf(path) !== 'folder')
    throw new Failure(`${typed} is not a folder. Give --from a .claude folder.`);
  const real = realPathOf(catalog.tree.absolute(path));
  const isOutside = !isInside(catalog.root, real);
  if (isOutside && isInside(catalog.root, resolve(base, typed)))
    throw new Failure(
      `${typed} is a link that leaves the project. If you mean that folder, give its own path.`,
    );
  const setup = isOutside ? { catalog: new Catalog({ root: real }), dir: '' } : { catalog, dir: path };
  const home = setup.catalog.homeOf(joinPath(setup.dir, 'settings.json'));
  if (home?.dir === setup.dir && home.type !== 'plugin') return setup;
  throw new Failure(
    `${typed} is not a .claude folder. Give --from the one that holds the skills and settings.`,
  );
}

/** The standard folders, then each script that they or the hooks name, with the folder that it lies in. */
function collect({ catalog, dir }: Setup, references: References, hooks: unknown): Bundle {
  const { tree } = catalog;
  const bundleAt = (route: string): Bundle => {
    const path = joinPath(dir, route);
    if (tree.mayRead(path)) return bundleOf(tree, path, '');
    return { files: [], leftOut: [{ path, reason: 'a link that leaves the project' }] };
  };
  const standard = FOLDERS.filter((route) => tree.exists(joinPath(dir, route))).map(bundleAt);
  const texts = standard
    .flatMap(({ files }) => files.filter((path) => path.endsWith('.md')))
    .map((path) => tree.read(path).text);
  const scripts = [...stringsWithin(hooks), ...texts]
    .flatMap((text) => references.routesIn(text))
    .filter((route) => SCRIPT.test(route) && !/(^|\/)\./.test(route) && !isPersonal(route))
    .filter((route) => !FOLDERS.includes(route.split('/')[0] ?? '') && tree.exists(joinPath(dir, route)));
  const all = [...standard, ...[...new Set(scripts.map((route) => folderOf(route) || route))].map(bundleAt)];
  return {
    files: [...new Set(all.flatMap(({ files }) => files))],
    leftOut: all.flatMap(({ leftOut }) => leftOut),
  };
}

function notesOnRest({ catalog, dir }: Setup, settings: Record<string, unknown>): string[] {
  const { exists } = catalog.tree;
  const unmoved = ['rules', 'CLAUDE.md'].map((route) => joinPath(dir, route)).filter(exists);
  const keys = Object.keys(settings).filter((key) => key !== 'hooks' && key !== '$schema');
  const servers = joinPath(folderOf(dir), '.mcp.json');
  return [
    ...unmoved.map(
      (path) => `${path} was not copied: a plugin loads no rules or instructions. Make it a skill.`,
    ),
    ...(keys.length > 0 ? [`These settings stay with the project: ${keys.join(', ')}.`] : []),
    ...(exists(servers)
      ? [`${servers} was not copied: it may hold secrets, and in a plugin its tools get other names.`]
      : []),
  ];
}

const routeIn = ({ dir }: Setup, path: string): string => below(dir, path) ?? nameOf(path);

/** A plugin would bring to life what the project passes over. */
function isInert(setup: Setup, path: string): boolean {
  const route = routeIn(setup, path);
  if (!/^agents\/.*\.md$/i.test(route)) return route === 'hooks/hooks.json';
  const { discovered, loading } = setup.catalog.entryAt(path);
  return !discovered || !loading.loads;
}

function copyFile(setup: Setup, path: string, references: References, moves: Moves): Draft {
  const { catalog, dir } = setup;
  const { tree } = catalog;
  const route = routeIn(setup, path);
  const entry = path.endsWith('.md') ? catalog.entryAt(path) : undefined;
  const moved = entry?.discovered ? movedComponent(entry, references, moves) : undefined;
  const stale = references
    .routesIn(moved?.text ?? tree.read(path).text)
    .map((named) => joinPath(dir, named))
    .find(tree.exists);
  const { content, executable } = readBundled(tree, path);
  const credential = credentialIn(path, tree.realPathOf(path), content);
  // A line can be mended in the copy. A file that is a credential by its name has no place in a plugin.
  if (credential && credential.line === undefined) return { files: [], leftOut: [credential], notes: [] };
  return {
    files: [{ path: route, content: moved ? tree.read(path).withBom(moved.text) : content, executable }],
    notes: [
      ...(moved?.notes ?? []).map((note) => `${route}: ${note}`),
      ...(credential ? [`${route}: ${credential.reason}. Remove that before you share the plugin.`] : []),
      ...(stale === undefined ? [] : [`${route} still refers to ${stale}.`]),
    ],
  };
}

function copyHooks(given: Record<string, unknown>, references: References, moves: Moves): Draft {
  const { hooks, notes } = movedHooks(given, references, moves);
  return { files: [{ path: 'hooks/hooks.json', content: jsonText({ hooks }) }], notes };
}

/** The paths of the draft's files are relative to the plugin. */
export function standaloneDraft(project: Catalog, typed: string, { name, base }: NewRequest): Draft {
  const setup = openSetup(project, typed, base);
  const { catalog, dir } = setup;
  const { tree } = catalog;
  const references = new References(tree.absolute(dir), tree.absolute(dir) === userFolder());
  const settings = readObject(tree, joinPath(dir, 'settings.json'));
  const hooks =
    isRecord(settings.hooks) && Object.keys(settings.hooks).length > 0 ? settings.hooks : undefined;
  const bundle = collect(setup, references, hooks);
  const inert = bundle.files.filter((path) => isInert(setup, path));
  const paths = bundle.files.filter((path) => !inert.includes(path));
  if (paths.length === 0 && !hooks)
    throw new Failure(`${typed} holds no skills, agents, commands or hooks. Leave --from out.`);

  const routes = paths.map((path) => routeIn(setup, path));
  const moves: Moves = (route) =>
    !FOLDERS.includes(route) && routes.some((moved) => moved === route || moved.startsWith(`${route}/`));
  const copies = paths.map((path) => copyFile(setup, path, references, moves));
  if (hooks) copies.push(copyHooks(hooks, references, moves));
  return {
    files: copies.flatMap(({ files }) => files),
    leftOut: [
      ...bundle.leftOut,
      ...copies.flatMap(({ leftOut = [] }) => leftOut),
      ...inert.map((path) => ({ path, reason: 'Claude Code does not load it today' })),
    ],
    notes: [
      ...copies.flatMap(({ notes }) => notes),
      ...notesOnRest(setup, settings),
      `Names now start with \`${name}:\`. Once the plugin works, remove the originals, or they load twice.`,
    ],
  };
}
