import { basename, dirname, resolve } from 'node:path';
import { Catalog } from '../../catalog/catalog';
import { findPath, findPlace } from '../../catalog/lookup';
import { folderOf, joinPath, nameOf } from '../../claude/layout';
import { projectOf } from '../../config/root';
import { Failure } from '../../platform/failure';
import { isInside, realPathOf } from '../../platform/paths';
import { slugOf } from '../names';

/** What is to be packed. */
export interface Subject {
  kind: 'plugin' | 'skill';
  /** Safe in a path, whatever the manifest says. */
  name: string;
  folder: string;
  /** The project that holds it, which may not be the one that the command ran in. */
  catalog: Catalog;
}

function subjectAt(catalog: Catalog, folder: string): Subject | undefined {
  const skill = joinPath(folder, 'SKILL.md');
  const home = catalog.homeOf(skill);
  if (home?.type === 'plugin' && home.dir === folder)
    return { kind: 'plugin', name: slugOf(home.plugin ?? '') || 'plugin', folder, catalog };
  if (!catalog.tree.exists(skill)) return undefined;
  // A skill's identity is its folder, so that name is kept as it is.
  return { kind: 'skill', name: basename(catalog.tree.absolute(folder)), folder, catalog };
}

function typedSubject(catalog: Catalog, typed: string, base: string): Subject | undefined {
  const path = findPath(catalog, typed, base) ?? findPlace(catalog, typed);
  const folder = nameOf(path) === 'SKILL.md' ? folderOf(path) : path;
  const real = realPathOf(catalog.tree.absolute(folder));
  if (isInside(catalog.root, real)) return subjectAt(catalog, folder);
  if (catalog.tree.typeOf(folder) !== 'folder') return undefined;
  const other = new Catalog({ root: projectOf(real) });
  return subjectAt(other, other.tree.pathOf(real));
}

function nearestSubject(catalog: Catalog, folder: string): Subject | undefined {
  if (!isInside(catalog.root, folder)) return undefined;
  const subject = subjectAt(catalog, catalog.tree.pathOf(folder));
  return subject ?? (folder === catalog.root ? undefined : nearestSubject(catalog, dirname(folder)));
}

/** The plugin or skill of a typed path or name; with none, the nearest one from `base` upward. */
export function findSubject(catalog: Catalog, typed: string | undefined, base: string): Subject {
  const subject =
    typed === undefined ? nearestSubject(catalog, resolve(base)) : typedSubject(catalog, typed, base);
  if (subject) return subject;
  throw new Failure(
    `${typed ?? 'this folder'} holds neither .claude-plugin/plugin.json nor SKILL.md. Give a plugin's or a skill's folder.`,
  );
}
