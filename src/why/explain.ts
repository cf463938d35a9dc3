// `why <name>`: what has that name, and whatever else decides its fate.
import { nameOf } from '../claude/layout';
import type { Cause, Part } from '../session/standing';
import type { Examiner } from './examiner';
import { causeFrom } from './findings';
import { causesIn, hasFault, type Answer, type Subject } from './subject';
import { notFound } from './unknown';

/** A document loads only by an import, so a failed import of it is the cause. */
function documentCauses(path: string, { lookup, findings }: Examiner): Cause[] {
  const failed = lookup.own
    .filter(({ kind }) => kind === 'instructions' || kind === 'rule')
    .flatMap((part) => findings.in(part.path))
    .filter(({ rule, excerpt }) => rule.includes('import') && excerpt.includes(nameOf(path)));
  if (failed.length > 0) return failed.map((finding) => causeFrom(finding, 'loads'));
  const message =
    'Claude Code does not load this file: it is not in a place for skills, agents, commands or rules, and no CLAUDE.md imports it.';
  const help = 'move it into .claude/, or import it with `@` and its path';
  return [{ step: 'found', reason: 'not-imported', message, help, path }];
}

function subjectFor(part: Part, examiner: Examiner): Subject {
  const subject = examiner.examine(part);
  const isIdle = part.kind === 'doc' && subject.causes.length === 0;
  return isIdle ? { ...subject, state: 'blocked', causes: documentCauses(part.path, examiner) } : subject;
}

/** A plugin that loads is only as good as what it holds. */
function faultsInPlugins(parts: Part[], examiner: Examiner): Subject[] {
  const loads = ({ kind, causes }: Part): boolean =>
    kind === 'plugin' && causes.every(({ reason }) => reason === 'plugin-stale');
  const plugins = parts.filter(loads).flatMap(({ home }) => home?.plugin ?? []);
  return examiner.lookup.own
    .filter(({ kind, home }) => kind !== 'plugin' && plugins.includes(home?.plugin ?? ''))
    .map((part) => examiner.examine(part))
    .filter(hasFault);
}

/** The configuration that is not read, or is wrong, and that would have declared or enabled what was asked for. */
function unreadDeclarations(name: string, parts: Part[], examiner: Examiner): Subject[] {
  const { lookup, session } = examiner;
  const isDeclared = parts.every(({ entry }) => !entry);
  const words = [
    ...parts.flatMap(({ home }) => (home?.plugin === undefined ? [] : `"${home.plugin}@`)),
    ...(isDeclared ? [`"${name}"`, `"${name}@`, `/${name}"`, `/${name}.`] : []),
  ];
  const mentions = (path: string): boolean =>
    words.some((word) => session.catalog.tree.read(path).text.includes(word));
  return (words.length > 0 ? lookup.all : [])
    .filter((part) => part.kind === 'settings' && !parts.includes(part) && mentions(part.path))
    .map((part) => examiner.examine(part))
    .filter(({ causes }) => causes.length > 0)
    .map((file) => ({
      ...file,
      state: 'blocked',
      causes: file.causes.map((cause) => ({ ...cause, onPurpose: false })),
    }));
}

const isUnheard = ({ causes }: Subject): boolean =>
  causes.some(({ reason }) => reason === 'hook-output-discarded');

export function explain(name: string, examiner: Examiner): Answer {
  const parts = examiner.lookup.find(name);
  const event = examiner.lookup.eventOf(name);
  const named = parts.map((part) => subjectFor(part, examiner));
  const isLost = named.every(({ causes }) => causes.length > 0);
  // Any number of files may have hooks for an event, so one that works does not speak for the rest.
  const isOpenEnded = isLost || event !== undefined || name === 'hooks';
  const subjects = [
    ...named,
    ...faultsInPlugins(parts, examiner),
    ...(isOpenEnded ? unreadDeclarations(event ?? name, parts, examiner) : []),
  ];
  if (subjects.length === 0) return notFound(name, examiner);
  const isBlocked = isLost || subjects.some((subject) => hasFault(subject) || isUnheard(subject));
  return { verdict: isBlocked ? 'blocked' : 'ok', causes: isBlocked ? causesIn(subjects) : [], subjects };
}
