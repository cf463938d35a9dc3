// `why <name>`: what has that name, and whatever else decides its fate.
import { isAbsolute } from 'node:path';
import { isSetAside } from '../catalog/intent';
import type { Finding } from '../lint/finding';
import type { Part } from '../session/standing';
import type { Examiner } from './examiner';
import { causeFrom } from './findings';
import { documentCauses, scopeOfRule } from './memory';
import { causesIn, hasFault, type Answer, type Subject } from './subject';
import { notFound } from './unknown';

function subjectFor(part: Part, examiner: Examiner): Subject {
  const subject = examiner.examine(part);
  const [cause, ...others] = subject.causes;
  if (part.kind === 'doc' && !cause)
    return { ...subject, state: 'blocked', causes: documentCauses(part.path, examiner) };
  const isScoped = part.kind === 'rule' && cause?.reason === 'paths' && others.length === 0;
  return isScoped ? { ...subject, ...scopeOfRule(part, cause, examiner) } : subject;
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

/** These make a file that is read declare less than it holds. */
const LOSES_DECLARATIONS = /^(json-duplicate-key|(hook|mcp)-shape)$/;

function withFaultsOfShape(file: Subject, findings: Finding[]): Subject {
  const faults = findings.filter(({ rule }) => LOSES_DECLARATIONS.test(rule));
  if (file.causes.length > 0 || faults.length === 0) return file;
  const errors = file.errors.filter(({ rule }) => !LOSES_DECLARATIONS.test(rule));
  return { ...file, errors, causes: faults.map((finding) => causeFrom(finding, 'loads')) };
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
    .filter(
      ({ path }) => parts.length === 0 || isAbsolute(path) || !isSetAside(path.replace(/\.claude\/.*/, '')),
    )
    .map((part) =>
      withFaultsOfShape(examiner.examine(part), parts.length === 0 ? examiner.findings.in(part.path) : []),
    )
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
  const isLost = named.every(({ state }) => state !== 'offered');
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
