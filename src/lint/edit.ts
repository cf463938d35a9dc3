// Judges one edit by the difference that it makes, so that old faults never nag.
import { Catalog } from '../catalog/catalog';
import { readFrontmatter } from '../claude/frontmatter/frontmatter';
import { checkFile, type CheckOptions } from './check-file';
import { bystanders } from './crowd';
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

/** Checks the file as it would be with some text. */
function checkerFor(
  { catalog, path, before, after }: FileEdit,
  options: CheckOptions,
): (text: string | null) => Finding[] {
  const { root, config, tree } = catalog;
  const leftOut = bystanders(catalog, path, after, before ?? '').map((member) => [member, null] as const);
  return (text) => {
    if (text === null) return [];
    const isAsItIs = leftOut.length === 0 && tree.exists(path) && tree.read(path).text === text;
    const overlay = new Map<string, string | null>(leftOut).set(path, text);
    const state = isAsItIs ? catalog : new Catalog({ root, config, overlay });
    return checkFile(state, path, { ...options, everyDocument: true });
  };
}

/** In characters: even at three bytes each, this is within the client's limit on a file's size. */
const SURELY_SMALL = 64 * 1024;

/** Overlap is the dearest rule. It stops nothing from loading, and depends on the frontmatter alone. */
const WITHOUT_OVERLAP: CheckOptions = { except: descriptionOverlap };

function keepsFrontmatter({ before, after }: FileEdit): boolean {
  const { bodyStart } = readFrontmatter(after);
  return bodyStart > 0 && before?.startsWith(after.slice(0, bodyStart)) === true;
}

/** The errors and warnings that the edit brings. */
export function findingsIntroduced(edit: FileEdit): Finding[] {
  const findingsWith = checkerFor(edit, keepsFrontmatter(edit) ? WITHOUT_OVERLAP : {});
  const after = findingsWith(edit.after);
  return after.length === 0 ? [] : newFindings(after, findingsWith(edit.before));
}

/** The body's rules take the most time, and behind sound frontmatter only a body's size can stop a file from loading. */
function abridged(text: string): string {
  const { bodyStart, fault, cutAt } = readFrontmatter(text);
  if (bodyStart === 0 || fault || cutAt !== undefined || text.length > SURELY_SMALL) return text;
  return text.slice(0, bodyStart) + (/^\s*.*\n?/.exec(text.slice(bodyStart))?.[0] ?? '');
}

/** Why the edit newly stops something from loading. A file that was broken before may be mended in steps. */
export function reasonsToDeny(edit: FileEdit): Finding[] {
  const findingsWith = checkerFor(edit, WITHOUT_OVERLAP);
  const faultsWith = (text: string | null): Finding[] =>
    findingsWith(text).filter(({ stopsLoading, severity }) => stopsLoading && severity === 'error');
  if (faultsWith(abridged(edit.after)).length === 0 || faultsWith(edit.before).length > 0) return [];
  return faultsWith(edit.after);
}
