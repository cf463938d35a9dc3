import { join, resolve } from 'node:path';
import type { Catalog } from '../../catalog/catalog';
import { below, folderOf, isAtOrBelow, joinPath } from '../../claude/layout';
import { matcherFor } from '../../config/patterns';
import { Failure } from '../../platform/failure';
import { realPathOf } from '../../platform/paths';
import { assertWithin } from '../../platform/write';
import { bundleOf, readBundled, type Bundle } from '../bundle';
import { credentialIn, type Credential } from '../credentials';
import { findSubject, type Subject } from './subject';
import type { ZipMember } from './zip';

const ARCHIVE = /\.(zip|plugin|skill)$/i;
/** The archive is built in memory, and without the extension for more than 65,535 members. */
const MAX_BYTES = 512 * 1024 * 1024;
const MAX_FILES = 65_535;

interface PackRequest {
  path?: string;
  output?: string;
  /** Patterns for files to leave out. */
  exclude?: string[];
  /** Patterns for files to pack although they hold a credential. */
  allow?: string[];
  /** The folder that relative paths start from. */
  base: string;
}

export interface PackPlan extends Subject, Bundle {
  /** Absolute. */
  output: string;
  /** One for each of `files`. They are read once, so that what is packed is what was checked. */
  members: ZipMember[];
  /** While there is one, nothing may be packed. */
  credentials: Credential[];
}

/** Patterns may start at the packed folder, or at the root as printed paths do. */
function chooserOf({ folder }: Subject, patterns: string[] = []): (path: string) => boolean {
  const matches = matcherFor(patterns);
  return (path) => patterns.includes(path) || matches(path) || matches(below(folder, path) ?? path);
}

/** A plugin's files lie at the top of its archive, and a skill's in a folder of its name. */
function memberOf({ kind, name, folder, catalog }: Subject, path: string): ZipMember & { path: string } {
  const route = joinPath(kind === 'skill' ? name : '', below(folder, path) ?? path);
  // On Windows a backslash parts folders, so `..\x` would be unpacked outside.
  if (route.includes('\\')) throw new Failure(`${route} has a backslash in its name. Rename it.`);
  return { path, name: route, ...readBundled(catalog.tree, path) };
}

function outputOf({ kind, name, catalog }: Subject, { output, base }: PackRequest): string {
  const fileName = `${name}.${kind === 'skill' ? 'skill' : 'zip'}`;
  const given = resolve(base, output ?? '');
  if (output === undefined || output.endsWith('/') || catalog.tree.stats(given)?.isDirectory()) {
    assertWithin(given, join(given, fileName));
    return join(given, fileName);
  }
  if (ARCHIVE.test(output)) return given;
  throw new Failure(`${output} is not an archive's name. End it in .zip, .plugin or .skill.`);
}

/** Decides what goes in and where the archive goes. Nothing is written. */
export function planPack(catalog: Catalog, request: PackRequest): PackPlan {
  const subject = findSubject(catalog, request.path, request.base);
  const { tree } = subject.catalog;
  const output = outputOf(subject, request);
  // Through a link, the archive could replace a file of any kind.
  if (!ARCHIVE.test(realPathOf(output)))
    throw new Failure(`${output} is a link to another kind of file. Remove it, or give another --output.`);

  const { files, leftOut } = bundleOf(tree, subject.folder);
  const outputFolders = [subject.folder, folderOf(tree.pathOf(realPathOf(output)))];
  const earlier = files.filter((path) => ARCHIVE.test(path) && outputFolders.includes(folderOf(path)));
  const isExcluded = chooserOf(subject, request.exclude);
  const kept = files.filter((path) => !earlier.includes(path) && !isExcluded(path));

  const needed = joinPath(
    subject.folder,
    subject.kind === 'skill' ? 'SKILL.md' : '.claude-plugin/plugin.json',
  );
  if (!kept.includes(needed)) {
    const { reason = 'excluded' } = leftOut.find(({ path }) => isAtOrBelow(path, needed)) ?? {};
    throw new Failure(
      tree.exists(needed)
        ? `${needed} would be left out (${reason}), and the archive needs it. Let it be packed.`
        : `${needed} is missing, and the archive needs it. Put the file there.`,
    );
  }
  const bytes = kept.reduce((sum, path) => sum + (tree.stats(path)?.size ?? 0), 0);
  if (bytes > MAX_BYTES || kept.length > MAX_FILES)
    throw new Failure(
      `${subject.name} is over 512 MB or 65,535 files, the most that can be packed. Leave out what it does not need, with --exclude.`,
    );
  const members = kept.map((path) => memberOf(subject, path));
  const isAllowed = chooserOf(subject, request.allow);
  return {
    ...subject,
    output,
    files: kept,
    members,
    credentials: members
      .filter(({ path }) => !isAllowed(path))
      .flatMap(({ path, content }) => credentialIn(path, tree.realPathOf(path), content) ?? []),
    leftOut: [
      ...leftOut,
      ...earlier.map((path) => ({ path, reason: 'an archive' })),
      ...files.filter(isExcluded).map((path) => ({ path, reason: 'excluded' })),
    ],
  };
}
