import { chmodSync, statSync } from 'node:fs';
import { Catalog } from '../catalog/catalog';
import { reasonToSpare } from '../catalog/ownership';
import type { Source } from '../catalog/source';
import type { Tree } from '../catalog/tree';
import { causeOf, Failure } from '../platform/failure';
import { readText } from '../platform/read';
import { applyEdits, type TextEdit } from '../platform/text';
import { groupBy } from '../platform/values';
import { assertWithin, writeAtomically } from '../platform/write';
import { checkFile } from './check-file';
import type { Finding } from './finding';

/** One fix can uncover another, as when mended frontmatter turns out to have a wrong key. */
const MAX_PASSES = 10;

export interface FixPlan {
  /** Both texts have the file's byte-order mark. */
  rewrites: { path: string; before: string; after: string }[];
  /** Scripts that need their execute bit. */
  executables: string[];
  /** Files that have a fix and are not ours to change. */
  spared: { path: string; reason: string }[];
}

/** The edits of as many fixes as can be made together; one that touches another waits for the next pass. */
function compatibleEdits({ text, findings }: Draft): TextEdit[] {
  const taken = new Uint8Array(text.length + 1);
  return findings.flatMap(({ fix }) => {
    const edits = fix && 'edits' in fix ? fix.edits : [];
    if (edits.some(({ start, end }) => taken.subarray(start, end + 1).includes(1))) return [];
    for (const { start, end } of edits) taken.fill(1, start, end + 1);
    return edits;
  });
}

const stopsLoading = (findings: Finding[]): boolean => findings.some((finding) => finding.stopsLoading);

/** A file's text with the fixes so far, and what is still wrong with it. */
interface Draft {
  path: string;
  source: Source;
  text: string;
  findings: Finding[];
}

/** Hard links give one file several names. */
function oncePerFile(tree: Tree, drafts: Draft[]): Draft[] {
  const files = groupBy(drafts, ({ path }) => {
    const stats = tree.stats(path);
    return stats && stats.nlink > 1 ? `${stats.dev}:${stats.ino}` : path;
  });
  return [...files.values()].flatMap((names) => names.slice(0, 1));
}

/** Works out what `--fix` would do to these files, and writes nothing. Findings of severity `info` are fixed only with `advice`. */
export function planFixes(catalog: Catalog, paths: string[], advice = false, unsafeFixes = false): FixPlan {
  const { root, scope, config, tree } = catalog;
  const spared: FixPlan['spared'] = [];
  const isOurs = (path: string): boolean => {
    const reason = reasonToSpare(catalog, path);
    if (reason !== undefined) spared.push({ path, reason });
    return reason === undefined;
  };
  const drafts = paths
    .map((path): Draft => {
      const source = tree.read(path);
      return { path, source, text: source.text, findings: checkFile(catalog, path, { advice, unsafeFixes }) };
    })
    .filter(({ path, findings }) => !findings.some(({ fix }) => fix && 'edits' in fix) || isOurs(path));
  const changed = (): Draft[] => drafts.filter(({ source, text }) => text !== source.text);

  let open = drafts.filter(({ source }) => source.encoding === 'UTF-8');
  for (let pass = 0; pass < MAX_PASSES && open.length > 0; pass++) {
    const edits = open
      .map((draft) => ({ draft, text: applyEdits(draft.text, compatibleEdits(draft)) }))
      .filter(({ draft, text }) => text !== draft.text);
    // One view serves the whole pass: a view for each file would read all of its neighbours again.
    const overlay = new Map(changed().map(({ path, source, text }) => [path, source.withBom(text)]));
    for (const { draft, text } of edits) overlay.set(draft.path, draft.source.withBom(text));
    const view = new Catalog({ root, scope, config, overlay });
    open = [];
    for (const { draft, text } of edits) {
      const findings = checkFile(view, draft.path, { advice, unsafeFixes });
      if (stopsLoading(findings) && !stopsLoading(draft.findings)) continue;
      open.push(Object.assign(draft, { text, findings }));
    }
  }

  const fixes = drafts.flatMap(({ findings }) => findings.flatMap(({ fix }) => fix ?? []));
  const scripts = new Set(fixes.flatMap((fix) => ('executable' in fix ? fix.executable : [])));
  return {
    rewrites: oncePerFile(tree, changed()).map(({ path, source, text }) => ({
      path,
      before: source.withBom(source.text),
      after: source.withBom(text),
    })),
    executables: [...scripts].filter(isOurs),
    spared,
  };
}

export function applyFixes({ root, tree }: Catalog, { rewrites, executables }: FixPlan): void {
  for (const { path, after } of rewrites) {
    if (readText(tree.absolute(path), path) !== tree.read(path).text)
      throw new Failure(`${path} has just changed, so it was not written. Run again.`);
    writeAtomically(tree.absolute(path), after, { within: root });
  }
  for (const path of executables) {
    const file = tree.absolute(path);
    assertWithin(root, file);
    try {
      // Whoever may read the script may run it.
      const { mode } = statSync(file);
      chmodSync(file, mode | ((mode & 0o444) >> 2));
    } catch (error) {
      throw new Failure(`cannot make ${path} executable: ${causeOf(error)}.`, { cause: error });
    }
  }
}
