// The answer for a name that nothing of the user's has.
import { isBuiltInAgent, isBuiltInSkill } from '../claude/built-ins';
import { HOOK_EVENTS } from '../claude/hooks/events';
import { nearest } from '../platform/nearest';
import { oneLine } from '../platform/text';
import type { Cause } from '../session/standing';
import { shownId, type Examiner } from './examiner';
import { causesIn, type Answer } from './subject';

function nearestIds(name: string, { lookup, session }: Examiner): string[] {
  const ids = new Map([...HOOK_EVENTS.keys()].map((event) => [event, event]));
  for (const part of lookup.all.filter(({ kind }) => kind !== 'doc' && kind !== 'settings')) {
    const id = shownId(part, session);
    for (const word of [id, ...(session.mayShow(part.path) ? part.aliases : [])]) ids.set(word, id);
  }
  const bare = name.replace(/^\/|^.*:/, '').toLowerCase();
  const containing = [...ids.keys()].filter((word) => bare.length > 2 && word.toLowerCase().includes(bare));
  const near = [nearest(name, ids.keys()), nearest(bare, ids.keys()), ...containing];
  return [...new Set(near.flatMap((word) => ids.get(word ?? '') ?? []))]
    .filter((id) => id !== name)
    .slice(0, 3);
}

export function notFound(name: string, examiner: Examiner): Answer {
  const id = name.replace(/^\//, '');
  if (isBuiltInSkill(id) || isBuiltInAgent(id)) {
    const kind = isBuiltInSkill(id) ? 'command' : 'agent';
    return {
      verdict: 'ok',
      causes: [],
      subjects: [{ kind, id, path: '', state: 'offered', causes: [], errors: [] }],
    };
  }
  const { lookup, session } = examiner;
  const { sessionFolder, userDir } = session.catalog;
  const near = nearestIds(name, examiner);
  const message = [
    lookup.eventOf(name) ? `No hook is declared for ${name}.` : `Nothing is called "${oneLine(name, 80)}".`,
    ...(near.length > 0 ? [`Did you mean ${near.join(' or ')}?`] : []),
    `Looked in this repository, ${userDir}, your plugins and marketplaces, and other tools' folders such as ~/.agents.`,
  ].join(' ');
  const help = 'give its path, or see `fingerpost list --scope all`';
  const missing: Cause = { step: 'found', reason: 'unknown', message, help, path: sessionFolder };
  // It may lie where a broken link to a whole folder was meant to lead.
  const broken = lookup.own.filter(
    ({ kind, causes }) => kind === 'settings' && causes[0]?.reason === 'broken-link',
  );
  return {
    verdict: 'unknown',
    causes: [missing, ...causesIn(broken.map((part) => examiner.examine(part)))],
    subjects: [],
  };
}
