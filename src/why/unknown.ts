// The answer for a name that nothing of the user's has.
import { isBuiltInAgent, isBuiltInSkill } from '../claude/built-ins';
import { HOOK_EVENTS } from '../claude/hooks/events';
import { BUNDLED_SKILLS } from '../claude/listing/bundled';
import { nearest } from '../platform/nearest';
import { oneLine } from '../platform/text';
import { fileOf } from '../session/bars';
import { denialsOf } from '../session/components/denials';
import { overridden } from '../session/components/listing-causes';
import type { Session } from '../session/session';
import { standingFrom, type Cause } from '../session/standing';
import { shownId, type Examiner } from './examiner';
import { causesIn, type Answer, type Subject } from './subject';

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

/** One of Claude Code's own, which settings can turn off like any other. */
function builtIn(id: string, session: Session): Answer {
  const kind = isBuiltInSkill(id) ? 'command' : 'agent';
  const causes = [
    ...(kind === 'agent' ? [] : overridden(session, { id, home: undefined })),
    ...denialsOf(session, { kind, id }),
  ];
  if (!session.listing.bundled && BUNDLED_SKILLS.some((skill) => skill.id === id && !skill.permanent)) {
    const message =
      'Bundled skills are disabled, by `disableBundledSkills` or CLAUDE_CODE_DISABLE_BUNDLED_SKILLS.';
    const path = fileOf(session, session.settings.on('disableBundledSkills') ?? {}) ?? '';
    causes.push({ step: 'enabled', reason: 'disabled', message, help: 'remove that', path, onPurpose: true });
  }
  const subject: Subject = { kind, id, path: '', state: standingFrom(causes).state, causes, errors: [] };
  return { verdict: causes.length > 0 ? 'blocked' : 'ok', causes, subjects: [subject] };
}

export function notFound(name: string, examiner: Examiner): Answer {
  const { lookup, session, witness } = examiner;
  const id = name.replace(/^\//, '');
  if (isBuiltInSkill(id) || isBuiltInAgent(id)) return builtIn(id, session);
  const { sessionFolder, userDir } = session.catalog;
  const event = lookup.eventOf(name);
  const near = event ? [] : nearestIds(name, examiner);
  const message = [
    event ? `No hook is declared for ${name}.` : `Nothing is called "${oneLine(name, 80)}".`,
    ...(near.length > 0 ? [`Did you mean ${near.join(' or ')}?`] : []),
    ...(witness.hasSeen(id)
      ? [
          'A recent session here had it, so it has been removed, or comes from a flag such as --plugin-dir or from claude.ai.',
        ]
      : []),
    `Looked in this repository, ${userDir}, your plugins and marketplaces, and other tools' folders such as ~/.agents.`,
  ].join(' ');
  const help = 'give its path, or see `fingerpost list --scope all`';
  const missing: Cause = { step: 'found', reason: 'unknown', message, help, path: sessionFolder };
  // It may lie where a broken link to a whole folder was meant to lead.
  const broken = lookup.own.filter(
    ({ kind, causes }) => kind === 'settings' && causes[0]?.reason === 'broken-link',
  );
  const subjects = broken.map((part) => examiner.examine(part));
  if (subjects.length > 0 && near.length === 0 && !event)
    return { verdict: 'blocked', causes: causesIn(subjects), subjects };
  return { verdict: 'unknown', causes: [missing, ...causesIn(subjects)], subjects: [] };
}
