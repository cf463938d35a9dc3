// Judges one edit by the difference that it makes, so that old faults never nag.
import { Catalog } from '../catalog/catalog';
import { readFrontmatter } from '../claude/frontmatter/frontmatter';
import { checkFile, type CheckOptions } from './check-file';
import type { Finding } from './finding';
import { newFindings } from './new-findings';
import { descriptionOverlap } from './rules/routing/description-overlap';

export interface FileEdit {
  /** The project as it is on disk, whether before or after the edit. */
  catalog: Catalog;
  path: string;
  /** Null if the file is new. */
  before: string | null;
  after: string;
}

function findingsWith({ catalog, path }: FileEdit, text: string | null, options: CheckOptions): Finding[] {
  if (text === null) return [];
  const { root, config, tree } = catalog;
  const isOnDisk = tree.exists(path) && tree.read(path).text === text;
  return checkFile(
    isOnDisk ? catalog : new Catalog({ root, config, overlay: new Map([[path, text]]) }),
    path,
    { ...options, everyDocument: true },
  );
}

/** Overlap is the dearest rule. It stops nothing from loading, and depends on the frontmatter alone. */
const WITHOUT_OVERLAP: CheckOptions = { except: descriptionOverlap };

function keepsFrontmatter({ before, after }: FileEdit): boolean {
  const { bodyStart } = readFrontmatter(after);
  return bodyStart > 0 && before?.startsWith(after.slice(0, bodyStart)) === true;
}

/** The errors and warnings that the edit brings. */
export function findingsIntroduced(edit: FileEdit): Finding[] {
  const options = keepsFrontmatter(edit) ? WITHOUT_OVERLAP : {};
  const after = findingsWith(edit, edit.after, options);
  return after.length === 0 ? [] : newFindings(after, findingsWith(edit, edit.before, options));
}

/** Why the edit newly stops something from loading. A file that was broken before may be mended in steps. */
export function reasonsToDeny(edit: FileEdit): Finding[] {
  const faultsWith = (text: string | null): Finding[] =>
    findingsWith(edit, text, WITHOUT_OVERLAP).filter(
      ({ stopsLoading, severity }) => stopsLoading && severity === 'error',
    );
  const reasons = faultsWith(edit.after);
  return reasons.length === 0 || faultsWith(edit.before).length > 0 ? [] : reasons;
}
