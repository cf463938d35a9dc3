import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  truncateSync,
  writeFileSync,
  type Stats,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { causeOf, codeOf, Failure } from './failure';
import { deferInterrupts } from './interrupts';
import { isInside, realPathOf } from './paths';

type Content = string | Uint8Array;

interface WriteOptions {
  /** Refuse to write if links or `..` lead out of this folder. Give it for any path that a repository controls. */
  within?: string;
  /** Permission bits. By default an existing file keeps its own. */
  mode?: number;
}

/** Throws unless `file`, which need not exist, lies in `folder` once links are followed. */
export function assertWithin(folder: string, file: string): void {
  if (isInside(realPathOf(folder), realPathOf(file))) return;
  throw new Failure(
    `${file} leads outside ${folder}, so it was not written. Replace the link or name another path.`,
  );
}

/** Whether a file exists and is not to be changed. Root could change it all the same, and so could a rename. */
export function isReadOnly(file: string): boolean {
  try {
    accessSync(file, constants.W_OK);
    return (statSync(file).mode & 0o222) === 0;
  } catch (error) {
    return existsSync(file) && codeOf(error) !== 'EROFS';
  }
}

function missingFoldersAbove(path: string): string[] {
  const folder = dirname(path);
  return folder === path || existsSync(folder) ? [] : [folder, ...missingFoldersAbove(folder)];
}

/** Runs `write`. If it fails, the folders that it made for these files are removed again. */
export function leavingNoFolders(files: string[], write: () => void): void {
  const deepestFirst = [...new Set(files.flatMap(missingFoldersAbove))].sort((a, b) => b.length - a.length);
  try {
    write();
  } catch (error) {
    for (const folder of deepestFirst) {
      try {
        rmdirSync(folder);
      } catch {
        // It was never made, or someone else has put a file in it.
      }
    }
    throw error;
  }
}

/** Whether the draft now has the file's owner and group. Only root can give a file away. */
function takesOwner(draft: string, { uid, gid }: Stats): boolean {
  try {
    const own = statSync(draft);
    if (own.uid !== uid || own.gid !== gid) chownSync(draft, uid, gid);
    return true;
  } catch {
    return false;
  }
}

/** Writes over the old bytes, which need no new room, so that they can be put back if the disk fills up. */
function overwrite(file: string, content: Content): void {
  const put = (bytes: Content): void => {
    writeFileSync(file, bytes, { flag: 'r+', flush: true });
    truncateSync(file, Buffer.byteLength(bytes));
  };
  const old = readFileSync(file);
  try {
    put(content);
  } catch (error) {
    put(old);
    throw error;
  }
}

function replace(target: string, content: Content, existing?: Stats, mode = existing?.mode): void {
  const unique = `${process.pid}-${Math.random().toString(36).slice(2)}`;
  const draft = join(dirname(target), `.${basename(target).slice(0, 64)}.${unique}.tmp`);
  try {
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(draft, content, { flag: 'wx', flush: true, mode });
    if (existing && (existing.nlink > 1 || !takesOwner(draft, existing))) {
      // A rename would part the file from its other names or its owner. After a crash, the draft has the text.
      overwrite(target, content);
      return;
    }
    if (mode !== undefined) chmodSync(draft, mode);
    renameSync(draft, target);
  } finally {
    if (existsSync(draft)) rmSync(draft);
  }
}

/**
 * Writes the whole file or leaves the old one, making folders as needed. The file keeps its owner,
 * its mode and its links, symbolic or hard. A read-only one is refused.
 */
export function writeAtomically(file: string, content: Content, options: WriteOptions = {}): void {
  if (options.within !== undefined) assertWithin(options.within, file);
  const target = realPathOf(resolve(file));
  try {
    const existing = statSync(target, { throwIfNoEntry: false });
    // A device or a pipe, such as /dev/stdout, must not be replaced by a file.
    if (existing && !existing.isFile()) {
      writeFileSync(file, content);
      return;
    }
    if (existing && isReadOnly(target)) throw new Error('it is read-only');
    deferInterrupts();
    leavingNoFolders([target], () => replace(target, content, existing, options.mode));
  } catch (error) {
    throw new Failure(`cannot write ${file}: ${causeOf(error)}.`, { cause: error });
  }
}
