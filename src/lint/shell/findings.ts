// Judges what Claude's shell commands did by the difference between two surveys.
import { Catalog } from '../../catalog/catalog';
import { joinPath } from '../../claude/layout';
import type { ToolRun } from '../../claude/transcripts/tool-runs';
import { checkFile } from '../check-file';
import type { Finding } from '../finding';
import { newFindings } from '../new-findings';
import { removedFile, wroteFile } from './blame';
import { inheritedSince, type Inherited } from './inherited';
import { stampOf, type Survey } from './survey';

/** Far more than Claude is shown. */
const ENOUGH = 50;

interface Change {
  catalog: Catalog;
  before: Survey;
  after: Survey;
  runs: ToolRun[];
}

/** The files to check, each with the path that it had before, and the texts that undo Claude's work. */
function workOf(
  { catalog: { tree, root }, before, after, runs }: Change,
  inherited: () => Inherited,
): {
  suspects: Map<string, string>;
  undo: Map<string, string | null>;
} {
  const suspects = new Map<string, string>();
  const undo = new Map<string, string | null>();
  const formerPaths = new Map<string, string>();
  const [texts, targets] = [new Map(before.texts), new Map(before.targets)];
  const removed = [...new Set([...texts.keys(), ...targets.keys()])].filter(
    (path) =>
      stampOf(tree.absolute(path)) === 0 &&
      removedFile(runs, tree.absolute(path)) &&
      !inherited().dropped(path),
  );
  for (const path of removed) {
    const [text, target] = [texts.get(path), targets.get(path)];
    undo.set(target?.isFolder ? joinPath(path, '.keep') : path, text ?? '');
    if (text !== undefined) formerPaths.set(text, path);
    for (const naming of target?.namedIn ?? []) suspects.set(naming, naming);
  }
  for (const [path, text] of after.texts) {
    const old = texts.get(path);
    if (text === old) continue;
    const formerPath = old === undefined ? formerPaths.get(text) : undefined;
    if (formerPath === undefined && !wroteFile(runs, tree.absolute(path), root)) continue;
    suspects.set(path, formerPath ?? path);
    undo.set(path, old ?? null);
  }
  return { suspects, undo };
}

/** The errors and warnings that Claude brought into the files that it wrote or moved, and into those that name what it removed. */
export function findingsFromShell(change: Change): Finding[] {
  const { catalog, runs } = change;
  let asked: Inherited | undefined;
  const inherited = (): Inherited =>
    (asked ??= inheritedSince(catalog.root, Math.min(...runs.map(({ start }) => start))));
  const { suspects, undo } = workOf(change, inherited);
  const undone = (overlay: typeof undo): Catalog =>
    new Catalog({ root: catalog.root, config: catalog.config, overlay });
  const earlier = undone(undo);
  const findingsIn = (state: Catalog, path: string): Finding[] =>
    state.tree.exists(path) ? checkFile(state, path, { everyDocument: true }) : [];

  const findings: Finding[] = [];
  for (const [path, formerPath] of suspects) {
    const newSince = (state: Catalog, now: Finding[]): Finding[] =>
      newFindings(
        now,
        findingsIn(state, formerPath).map((finding) => ({ ...finding, path })),
      );
    const now = findingsIn(catalog, path);
    const fresh = now.length === 0 ? [] : newSince(earlier, now);
    if (fresh.length === 0) continue;
    const text = inherited().textOf(formerPath);
    const isJudged = text === undefined || text === earlier.tree.read(formerPath).text;
    findings.push(...(isJudged ? fresh : newSince(undone(new Map(undo).set(formerPath, text)), fresh)));
    if (findings.length >= ENOUGH) break;
  }
  return findings;
}
