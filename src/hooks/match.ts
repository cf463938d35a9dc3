// Ranks for `/match`. The request comes as JSON, so no shell ever sees it.
import { Catalog } from '../catalog/catalog';
import type { SessionPlace } from '../config/session-place';
import { oneLine } from '../platform/text';
import { entryLine, markText } from '../report/match/list';
import { noMatchText } from '../report/match/text';
import { createStyle } from '../report/style';
import { openRanker } from '../route/open';
import { withMarks } from '../session/marks';
import type { HookAnswer, HookEvent } from './event';

const LIMIT = 10;

/** Keeps the answer under the 10,000 characters that the client passes on. */
const LINE_WIDTH = 480;

export function answer({ command_args: query }: HookEvent, place: SessionPlace): HookAnswer | undefined {
  if (typeof query !== 'string' || query.trim() === '') return undefined;
  const catalog = new Catalog({ ...place, scope: 'all' });
  const ranker = openRanker(catalog);
  const lines = withMarks(catalog, ranker.rank(query, { limit: LIMIT })).flatMap(({ standing, ...match }) => [
    oneLine(entryLine(match, createStyle(false)), LINE_WIDTH),
    `  ${match.kind} ${oneLine(match.id, 100)}, ${Math.round(match.share * 100)}% of the top score`,
    ...(standing ? [`  ${markText(standing)}`] : []),
  ]);
  const additionalContext = [
    'fingerpost match (path | name | description), best first:',
    ...(lines.length > 0 ? lines : [noMatchText(query, ranker.size)]),
  ].join('\n');
  return { hookSpecificOutput: { hookEventName: 'UserPromptExpansion', additionalContext } };
}
