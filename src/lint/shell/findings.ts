// Judges what Claude's shell commands did by the difference between two surveys.
import { Catalog } from '../../catalog/catalog';
import { checkFile } from '../check-file';
import type { Finding } from '../finding';
import { newFindings } from '../new-findings';
import { inheritedSince, type Inherited } from './inherited';
import { workOf, type Change } from './work';

/** Far more than Claude is shown. */
const ENOUGH = 50;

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
