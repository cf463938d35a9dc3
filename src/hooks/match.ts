// Ranks for `/match`. The request comes as JSON, so no shell ever sees it.
import { Catalog } from '../catalog/catalog';
import type { SessionPlace } from '../config/session-place';
import { oneLine } from '../platform/text';
import { entryLine } from '../report/match/list';
import { noMatchText } from '../report/match/text';
import { createStyle } from '../report/style';
import { openRanker } from '../route/open';
import type { HookAnswer, HookEvent } from './event';

const LIMIT = 8;

/** Keeps the answer under the 10,000 characters that the client passes on. */
const LINE_WIDTH = 600;

export function answer({ command_args: query }: HookEvent, { root }: SessionPlace): HookAnswer | undefined {
  if (typeof query !== 'string' || query.trim() === '') return undefined;
  const ranker = openRanker(new Catalog({ root, scope: 'all' }));
  const lines = ranker
    .rank(query, { limit: LIMIT })
    .flatMap((match) => [
      oneLine(entryLine(match, createStyle(false)), LINE_WIDTH),
      `  ${match.kind} ${oneLine(match.id, 200)}, ${Math.round(match.share * 100)}% of the top score`,
    ]);
  const additionalContext = [
    'fingerpost match (path | name | description), best first:',
    ...(lines.length > 0 ? lines : [noMatchText(query, ranker.size)]),
  ].join('\n');
  return { hookSpecificOutput: { hookEventName: 'UserPromptExpansion', additionalContext } };
}
