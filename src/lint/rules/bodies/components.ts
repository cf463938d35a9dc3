// Whether an agent or a skill that a file calls by name is there to be called.
import type { Catalog } from '../../../catalog/catalog';
import { workflowsOf } from '../../../catalog/declared/workflows';
import type { Entry } from '../../../catalog/entry';
import { folderOf, joinPath, nameOf, type Home } from '../../../claude/layout';
import { nearest, spelledAlike } from '../../../platform/nearest';
import { groupBy } from '../../../platform/values';
import { existsFrom } from '../../markdown/paths';
import type { Context } from '../../rule';
import { isSupposed } from '../../markdown/hedged-wording';
import { quoted } from '../../wording';
import { filesByName } from '../../markdown/files-by-name';
import { isInstruction } from './prompt';
import { matchesIn } from '../../../platform/text';

/** Commands are called as skills are. */
export type Callee = 'agent' | 'skill';

export interface Call {
  at: number;
  name: string;
  /** The name goes to the client as it is; one in a sentence is Claude's to interpret. */
  exact: boolean;
  /** It is written as a name for certain, and not as a role or a description. */
  isSure: boolean;
}

export function calleesIn(catalog: Catalog, home: Home, callee: Callee): Entry[] {
  return catalog.membersOf(home).filter(({ kind }) => (kind === 'agent') === (callee === 'agent'));
}

/** The file's own name counts too, as a reader would find it by that. */
function answersTo({ id, name, path, kind }: Entry, called: string): boolean {
  const fileName = nameOf(kind === 'skill' ? folderOf(path) : path.slice(0, -'.md'.length));
  return [id, name, fileName].some((known) => spelledAlike(known, called));
}

const isIn = (catalog: Catalog, home: Home, callee: Callee, name: string): boolean =>
  calleesIn(catalog, home, callee).some((entry) => answersTo(entry, name)) ||
  (callee === 'skill' && workflowsOf(home, catalog.tree).some((each) => !each.fault && each.name === name));

/** A marketplace's plugins name each other's. Only the one whose name starts the call is read. */
function isInNeighbour(catalog: Catalog, home: Home, callee: Callee, name: string): boolean {
  const shelf = folderOf(home.dir);
  const files = callee === 'agent' ? [`agents/${name}.md`] : [`skills/${name}`, `commands/${name}.md`];
  return [...catalog.tree.list(shelf).keys()].some((folder) => {
    const dir = joinPath(shelf, folder);
    if (folder === name || files.some((file) => catalog.tree.exists(joinPath(dir, file)))) return true;
    const other = name.startsWith(folder) ? catalog.homeOf(joinPath(dir, 'README.md')) : undefined;
    return other !== undefined && isIn(catalog, other, callee, name);
  });
}

/** Whether nothing that is sure to load with the file has that name. Other plugins' names are not ours to judge. */
function isUnknown({ home, path }: Entry, catalog: Catalog, callee: Callee, name: string): boolean {
  if (!home || isIn(catalog, home, callee, name)) return false;
  const [, prefix, bare = ''] = /^([^:]+):(.*)/.exec(name) ?? [];
  if (prefix !== undefined) return prefix === home.plugin && !isIn(catalog, home, callee, bare);
  if (callee === 'skill' && existsFrom(catalog.tree, folderOf(path), `../${name}/SKILL.md`)) return false;
  if (catalog.sessionHomes().some((other) => isIn(catalog, other, callee, name))) return false;
  const hasNeighbours = home.type === 'plugin' && home.dir !== '';
  return !(hasNeighbours && isInNeighbour(catalog, home, callee, name));
}

const otherThan = (callee: Callee): Callee => (callee === 'agent' ? 'skill' : 'agent');

function helpFor(catalog: Catalog, home: Home, callee: Callee, name: string): string {
  const known = calleesIn(catalog, home, callee).flatMap((entry) => [entry.id, entry.name]);
  const meant = nearest(name, known);
  if (meant) return `did you mean \`${meant}\`?`;
  const other = otherThan(callee);
  if (isIn(catalog, home, other, name)) return `call it as the ${other} that it is`;
  return `add the missing ${callee}, or correct the name; one from another plugin needs its \`plugin:\` prefix`;
}

/** A call in the body may be only an example, or be made only if the callee is there. */
export function isMeant(entry: Entry, { at }: Call): boolean {
  return at < entry.frontmatter.bodyStart || (!isSupposed(entry.source.text, at) && isInstruction(entry, at));
}

/** Whether the repository has the callee somewhere else, from where an installer may put it in place. */
function liesElsewhere(catalog: Catalog, callee: Callee, name: string): boolean {
  const files = [...(filesByName(catalog) ?? [])];
  return callee === 'skill'
    ? files.some(
        ([file, paths]) => file === 'SKILL.md' && paths.some((path) => nameOf(folderOf(path)) === name),
      )
    : files.some(([file]) => file.startsWith(`${name}.`) && file.endsWith('.md'));
}

/** Whether nothing in the text or the repository makes good a call in the body. */
function isSurelyLost(entry: Entry, home: Home, callee: Callee, call: Call, catalog: Catalog): boolean {
  const { name, exact } = call;
  if (isIn(catalog, home, otherThan(callee), name)) {
    // A sentence may speak of an agent that is to run the skill, and a text may show the wrong call beside the right one.
    const rightCall = callee === 'agent' ? 'Skill(' : 'subagent_type';
    return exact && !entry.body.split('\n').some((line) => line.includes(rightCall) && line.includes(name));
  }
  // The text gives the name with another plugin's prefix too.
  return !entry.body.includes(`:${name}\``) && !liesElsewhere(catalog, callee, name);
}

/** One finding for each name that is called and is not there. */
export function reportUnknown(
  entry: Entry,
  callee: Callee,
  calls: Call[],
  { catalog, wantsAdvice, report }: Context,
): void {
  const { home } = entry;
  if (!home) return;
  for (const [name, itsCalls] of groupBy(
    calls.filter(({ isSure }) => isSure || wantsAdvice),
    (call) => call.name,
  )) {
    if (!isUnknown(entry, catalog, callee, name)) continue;
    const meant = itsCalls.filter((each) => isMeant(entry, each));
    const call = meant.find(({ isSure }) => isSure) ?? meant[0];
    if (!call) continue;
    const isDeclared = call.at < entry.frontmatter.bodyStart;
    report({
      at: call.at,
      severity:
        isDeclared || (call.isSure && isSurelyLost(entry, home, callee, call, catalog)) ? undefined : 'info',
      message: `The ${callee} ${quoted(name)} does not exist in this ${home.type === 'plugin' ? 'plugin' : 'project'}, and is not built in.`,
      help: helpFor(catalog, home, callee, name),
    });
  }
}

/** `my-agent` and `agent-name` stand for a name. */
const STANDS_FOR_A_NAME = /^(?:my|your|some|example|foo)\b|(?:\b|_)(?:name|type|id)$/;

/** The names that a pattern's first group finds in a body. */
export function callsIn(entry: Entry, pattern: RegExp, exact: boolean): Call[] {
  return matchesIn(entry.body, pattern)
    .map(({ index, 1: written = '' }) => {
      const name = written.replace(/[`*"/]/g, '');
      // With a plugin's prefix, a name in a sentence can be nothing else.
      return { at: entry.frontmatter.bodyStart + index, name, exact, isSure: exact || name.includes(':') };
    })
    .filter(({ name }) => !STANDS_FOR_A_NAME.test(name) && (exact || name === name.toLowerCase()));
}
