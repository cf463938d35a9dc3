import { lstatSync, rmSync } from 'node:fs';
import type { Tree } from '../../catalog/tree';
import { Failure } from '../../platform/failure';
import { assertWithin, leavingNoFolders, writeAtomically } from '../../platform/write';
import type { LeftOut } from '../bundle';

export interface NewFile {
  path: string;
  content: string | Uint8Array;
  executable?: boolean;
}

/** All that one `new` is going to write. */
export interface Draft {
  /** None of these may exist. */
  files: NewFile[];
  /** A JSON file that has to name the new thing, with its whole new text. It may exist. */
  registration?: NewFile;
  leftOut?: LeftOut[];
  notes: string[];
}

export const jsonText = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

/** Unlike `existsSync`, this counts a broken link. */
export function isTaken(file: string): boolean {
  try {
    return lstatSync(file, { throwIfNoEntry: false }) !== undefined;
  } catch {
    // Writing will fail too, and name the cause.
    return false;
  }
}

/** Writes all of the draft or none of it. */
export function writeDraft(tree: Tree, { files, registration }: Draft): void {
  const all = registration ? [...files, registration] : files;
  for (const { path } of all) assertWithin(tree.root, tree.absolute(path));
  const taken = files.find(({ path }) => isTaken(tree.absolute(path)));
  if (taken) throw new Failure(`${taken.path} already exists. Choose another name, or edit that file.`);

  const written: string[] = [];
  leavingNoFolders(
    all.map(({ path }) => tree.absolute(path)),
    () => {
      try {
        for (const { path, content, executable } of all) {
          writeAtomically(tree.absolute(path), content, { mode: executable ? 0o755 : undefined });
          written.push(tree.absolute(path));
        }
      } catch (error) {
        for (const file of written) rmSync(file, { force: true });
        throw error;
      }
    },
  );
}
