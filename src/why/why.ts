// Answers "why does Claude not use this?", for one name or for everything here.
import type { Catalog } from '../catalog/catalog';
import { isBuiltInAgent, isBuiltInSkill } from '../claude/built-ins';
import { HOOK_EVENTS } from '../claude/hooks/events';
import { nameOf } from '../claude/layout';
import type { ListingTarget } from '../claude/listing/settings';
import { nearest } from '../platform/nearest';
import { oneLine } from '../platform/text';
import { ownSessionOf, type Session } from '../session/session';
import type { Cause, Part } from '../session/standing';
import { rivalsFor, type Contest } from './contest';
import { Lookup } from './lookup';
import { Examiner, shownId, type Subject } from './subject';

export interface WhyOptions extends ListingTarget {
  /** Without one, everything is checked. */
  name?: string;
  /** Also say who competes for this request. */
  request?: string;
}

export interface Why {
  version: 1;
  name?: string;
  verdict: 'ok' | 'blocked' | 'unknown';
  /** What keeps the subjects from Claude, each cause once; for an unknown name, the nearest and where we looked. */
  causes: Cause[];
  /** What has that name; without one, what does not reach Claude through a fault. */
  subjects: Subject[];
  /** Without a name: how many things reach Claude, and how many are off on purpose. */
  counts?: { reaching: number; off: number };
  session: { folder: string; window: number; model?: string; transcripts: number };
  contest?: Contest;
}

type Answer = Pick<Why, 'verdict' | 'causes' | 'subjects' | 'counts'>;

const hasFault = ({ causes, state }: Subject): boolean =>
  state !== 'off' && causes.some(({ onPurpose }) => !onPurpose);

function causesIn(subjects: Subject[]): Cause[] {
  const all = subjects.flatMap(({ causes }) => causes);
  return [...new Map(all.map((cause) => [`${cause.message}\n${cause.path ?? ''}`, cause])).values()];
}

/** A note or a settings file is nothing that Claude picks, and counts only if something is wrong with it. */
const isBystander = ({ kind, causes }: Subject): boolean =>
  (kind === 'doc' || kind === 'settings') && causes.length === 0;

function checkAll(lookup: Lookup, examiner: Examiner): Answer {
  // What is off, or meant for others, is the lint's to judge.
  const isOff = ({ causes }: Part): boolean =>
    causes.some(({ onPurpose, step }) => onPurpose && step !== 'listed');
  const isBuiltInStyle = ({ kind, home }: Part): boolean => kind === 'output style' && !home;
  const off = lookup.all.filter((part) => isOff(part) && !isBuiltInStyle(part));
  const subjects = lookup.all
    .filter((part) => !isOff(part) && (part.kind !== 'doc' || part.home))
    .map((part) => examiner.examine(part))
    .filter((subject) => !isBystander(subject));
  const faulty = subjects.filter(
    (subject) => hasFault(subject) || subject.causes.some(({ reason }) => reason === 'paths-invalid'),
  );
  const sound = subjects.filter((subject) => !faulty.includes(subject));
  const reaching = sound.filter(({ state, kind }) => state !== 'off' || kind === 'hook').length;
  return {
    verdict: faulty.length > 0 ? 'blocked' : 'ok',
    causes: causesIn(faulty).filter(({ onPurpose }) => !onPurpose),
    subjects: faulty,
    counts: { reaching, off: off.length + sound.length - reaching },
  };
}

/** The files that are not read, or are wrong, and that hold one of these words. */
function filesNaming(words: string[], parts: Part[], session: Session, examiner: Examiner): Subject[] {
  const holds = (text: string): boolean => words.some((word) => text.includes(word));
  return parts
    .filter(({ kind, path }) => kind === 'settings' && holds(session.catalog.tree.read(path).text))
    .map((part) => examiner.examine(part))
    .filter(({ causes }) => causes.length > 0);
}

/** A document loads only by an import, so a failed import of it is the cause. */
function documentCauses({ path }: Subject, lookup: Lookup, examiner: Examiner): Cause[] {
  const failed = lookup.own
    .filter(({ kind }) => kind === 'instructions' || kind === 'rule')
    .flatMap((part) => examiner.findings.in(part.path))
    .filter(({ rule, excerpt }) => rule.includes('import') && excerpt.includes(nameOf(path)));
  if (failed.length > 0)
    return failed.map(({ rule, message, help, path: file, line }) => ({
      step: 'loads',
      reason: rule,
      message,
      help,
      path: file,
      line,
    }));
  const message =
    'Claude Code does not load this file: it is not in a place for skills, agents, commands or rules, and no CLAUDE.md imports it.';
  return [
    {
      step: 'found',
      reason: 'not-imported',
      message,
      help: 'move it into .claude/, or import it with `@` and its path',
      path,
    },
  ];
}

function unknown(name: string, lookup: Lookup, session: Session, examiner: Examiner): Answer {
  const parts = lookup.all.filter(({ kind }) => kind !== 'doc' && kind !== 'settings');
  const ids = new Map(
    parts.flatMap((part) =>
      (session.mayShow(part.path) ? [part.id, ...part.aliases] : [shownId(part, session)]).map(
        (word) => [word, shownId(part, session)] as const,
      ),
    ),
  );
  for (const event of HOOK_EVENTS.keys()) ids.set(event, event);
  const bare = name.replace(/^\/|^.*:/, '').toLowerCase();
  const containing = [...ids.keys()].filter((word) => bare.length > 2 && word.toLowerCase().includes(bare));
  const near = [nearest(name, ids.keys()), nearest(bare, ids.keys()), ...containing].flatMap(
    (word) => ids.get(word ?? '') ?? [],
  );
  const names = [...new Set(near)].filter((id) => id !== name).slice(0, 3);
  const { sessionFolder, outsideHomes } = session.catalog;
  const what = lookup.eventOf(name)
    ? `No hook is declared for ${oneLine(name, 80)}.`
    : `Nothing is called "${oneLine(name, 80)}".`;
  const where = `Looked in this repository, ${outsideHomes[0]?.dir ?? ''}, your plugins and marketplaces, and other tools' folders such as ~/.agents.`;
  const missing: Cause = {
    step: 'found',
    reason: 'unknown',
    message: [what, ...(names.length > 0 ? [`Did you mean ${names.join(' or ')}?`] : []), where].join(' '),
    help: 'give its path, or see `fingerpost list --scope all`',
    path: sessionFolder,
  };
  const broken = lookup.own.filter(
    ({ kind, causes }) => kind === 'settings' && causes[0]?.reason === 'broken-link',
  );
  return {
    verdict: 'unknown',
    causes: [missing, ...causesIn(broken.map((part) => examiner.examine(part)))],
    subjects: [],
  };
}

function explain(name: string, lookup: Lookup, session: Session, examiner: Examiner): Answer {
  const parts = lookup.find(name);
  const isForHooks = name === 'hooks' || lookup.eventOf(name) !== undefined;
  const subjects = parts.map((part) => examiner.examine(part));
  for (const subject of subjects.filter(({ kind, causes }) => kind === 'doc' && causes.length === 0))
    Object.assign(subject, { state: 'blocked', causes: documentCauses(subject, lookup, examiner) });

  // A plugin is only as good as what it holds.
  const homes = parts.flatMap(({ kind, home, causes }) =>
    kind === 'plugin' && causes.every(({ reason }) => /^(source|plugin-stale)$/.test(reason))
      ? (home ?? [])
      : [],
  );
  const held =
    homes.length > 0
      ? lookup.own.filter(
          ({ kind, home }) => kind !== 'plugin' && homes.some(({ plugin }) => plugin === home?.plugin),
        )
      : [];
  subjects.push(...held.map((part) => examiner.examine(part)).filter(hasFault));

  const isLost = subjects.every(({ causes }) => causes.length > 0);
  if (isForHooks || isLost) {
    const plugins = parts.flatMap(({ home }) => (home?.plugin === undefined ? [] : `"${home.plugin}@`));
    const isDeclared = parts.every(({ entry }) => !entry);
    const words = [
      ...plugins,
      ...(isDeclared ? [`"${lookup.eventOf(name) ?? name}"`, `"${name}@`, `/${name}"`, `/${name}.`] : []),
    ];
    const files = filesNaming(words, lookup.all, session, examiner).filter(
      ({ path }) => !subjects.some((one) => one.kind === 'settings' && one.path === path),
    );
    // Asked about by what it declares, a file that is not read is no longer a matter of course.
    subjects.push(
      ...files.map((file) => ({
        ...file,
        state: 'blocked' as const,
        causes: file.causes.map((cause) => ({ ...cause, onPurpose: false })),
      })),
    );
  }
  if (subjects.length === 0) {
    const bare = name.replace(/^\//, '');
    if (!isBuiltInSkill(bare) && !isBuiltInAgent(bare)) return unknown(name, lookup, session, examiner);
    const kind = isBuiltInSkill(bare) ? 'command' : 'agent';
    subjects.push({ kind, id: bare, path: '', state: 'offered', causes: [], errors: [] });
  }
  const isSilenced = ({ causes }: Subject): boolean =>
    causes.some(({ reason }) => reason === 'hook-output-discarded');
  const isBlocked =
    isLost && subjects[0]?.causes[0] ? true : subjects.some((one) => hasFault(one) || isSilenced(one));
  return { verdict: isBlocked ? 'blocked' : 'ok', causes: isBlocked ? causesIn(subjects) : [], subjects };
}

/** @param catalog gives the root and the start folder; the answer is for the user's whole set-up, whatever its scope */
export function why(catalog: Catalog, { name, request, ...target }: WhyOptions = {}): Why {
  const session = ownSessionOf(catalog, target);
  const [lookup, examiner] = [new Lookup(session), new Examiner(session)];
  const answer = name === undefined ? checkAll(lookup, examiner) : explain(name, lookup, session, examiner);
  const { window, model } = session.listing;
  return {
    version: 1,
    name,
    ...answer,
    session: {
      folder: catalog.sessionFolder,
      window: window.tokens,
      model,
      transcripts: examiner.witness.sessions.length,
    },
    contest: request === undefined ? undefined : rivalsFor(request, session, answer.subjects),
  };
}
