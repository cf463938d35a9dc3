// What the user's own session makes of the files, which no file shows.
import { isAbsolute } from 'node:path';
import { isMarkdown, type Catalog } from '../catalog/catalog';
import { partsOf } from '../session/parts';
import type { Session } from '../session/session';
import { standingFrom, type Part } from '../session/standing';
import type { Problem } from './problems';

/** On a file that was linted, these are the lint's to report, or the configuration's to silence. */
const LINTS_REASONS = ['invalid', 'misplaced', 'hook-event', 'unreadable'];

/** The parts that may be graded: neither off on purpose, nor behind a link that leaves the project. */
export const partsToGrade = (session: Session): Part[] =>
  partsOf(session).filter(
    ({ path, causes }) => (isAbsolute(path) || session.mayShow(path)) && standingFrom(causes).state !== 'off',
  );

/** The files behind the parts, such as the user's settings, that the catalog does not list. */
export function filesBehind(catalog: Catalog, parts: Part[]): string[] {
  const isChecked = (path: string): boolean => isMarkdown(path) || catalog.jsonFileAt(path) !== undefined;
  return parts
    .map(({ path }) => path)
    .filter((path) => catalog.tree.mayRead(path) && catalog.tree.typeOf(path) === 'file' && isChecked(path));
}

/** @param found what lint has found in the files that are `linted` */
export function setUpProblems(
  catalog: Catalog,
  parts: Part[],
  linted: Set<string>,
  found: Problem[],
): Problem[] {
  return parts.flatMap(({ kind, path, spans, causes }): Problem | [] => {
    const { state, cause } = standingFrom(
      causes.filter(({ reason }) => !linted.has(path) || !LINTS_REASONS.includes(reason)),
    );
    if (state !== 'blocked' || !cause) return [];
    const [span] = linted.has(path) ? (spans ?? []) : [];
    const place = span && catalog.tree.read(path).lines.positionOf(span.start);
    const lastLine = span && catalog.tree.read(path).lines.positionOf(span.end).line;
    const isKnown = found.some(
      ({ path: other, harm, reach, line = 0 }) =>
        other === path &&
        harm === 'lost' &&
        (reach !== 'launch' || (line >= (place?.line ?? 0) && line <= (lastLine ?? 0))),
    );
    if (isKnown) return [];
    const decider = cause.path === undefined || cause.path === path ? '' : ` See ${cause.path}.`;
    return {
      cause: cause.reason,
      severity: 'error',
      path,
      ...place,
      message: cause.message + decider,
      help: cause.help,
      harm: 'lost',
      reach: kind === 'settings' ? 'file' : 'launch',
      isOfSetUp: true,
    };
  });
}
