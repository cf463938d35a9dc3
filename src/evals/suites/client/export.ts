// Writes queries as cases that `claude plugin eval` runs.
import { isAbsolute, posix } from 'node:path';
import type { Catalog } from '../../../catalog/catalog';
import type { Entry } from '../../../catalog/entry';
import { below, folderOf, joinPath, nameOf } from '../../../claude/layout';
import { textOf } from '../../../claude/loading';
import { bareWords } from '../../../platform/bare-words';
import { digestOf } from '../../../platform/digest';
import { markdownFile } from '../../../platform/markdown-file';
import { isRecord } from '../../../platform/values';
import { writeAtomically } from '../../../platform/write';
import { entriesOf, type TriggerCase } from '../case';
import { Subjects } from '../subjects';
import { isCaseFolder } from './read';

export interface Exported {
  /** The folders of the new cases. */
  written: string[];
  /** Cases that were there already, and so are left as they are. */
  kept: string[];
  /** Exported earlier, for a query that no suite has now. */
  orphans: string[];
  /** Queries for an entry that is missing, or that the client cannot load as part of a plugin. */
  leftOut: number;
  /** What to give `claude plugin eval`. */
  targets: string[];
}

const FOLDER = 'triggers';

/** The folder that the client can load as a plugin with this entry in it. It needs no manifest. */
function pluginFolderOf({ path, kind, home, discovered }: Entry): string | undefined {
  if (isAbsolute(path)) return undefined;
  if (home && discovered) return home.dir;
  const own = folderOf(path);
  const place = kind === 'skill' ? folderOf(own) : own;
  if (nameOf(place) === `${kind}s`) return folderOf(place);
  return kind === 'skill' ? own : undefined;
}

/** A plugin's cases lie in it. All others lie in the root, and name what to load. */
function placeOf({ home, discovered }: Entry): { target: string; folder: string } {
  const plugin = discovered && home?.type === 'plugin' ? home : undefined;
  const { experimental } = plugin?.manifest ?? {};
  const evals = (isRecord(experimental) && textOf(experimental.evals)) || 'evals';
  return { target: plugin?.dir ?? '', folder: joinPath(plugin?.dir ?? '', evals, FOLDER) };
}

function graderFor(entries: Entry[], expected: boolean): [name: string, text: string] {
  const [tool, key] = entries[0]?.kind === 'agent' ? ['Agent', 'subagent_type'] : ['Skill', 'skill'];
  const names = new Set(entries.flatMap(({ id, name }) => [id.slice(id.lastIndexOf(':') + 1), name]));
  const escaped = [...names].map((name) => name.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  const pattern = `"${key}"\\s*:\\s*"(?:[^"]+:)?(?:${escaped.join('|')})"`;
  // Without `arm`, the client shows a Skill grader and does not score it.
  const lines = markdownFile({ type: 'tool_used', tool, input_match: pattern, arm: 'both' }, '');
  return [
    `graders/${tool.toLowerCase()}.md`,
    expected ? lines : lines.replace(/---\n$/, 'min: 0\nmax: 0\n$&'),
  ];
}

/** The digest keeps a query's folder the same from one export to the next. */
function caseName({ skill, query, expected }: TriggerCase, entries: Entry[]): string {
  const words = bareWords(
    `${expected ? '' : 'not'} ${entries.length === 1 ? entries[0]?.name : ''} ${query}`,
  );
  const slug = Array.from(words.replaceAll(' ', '-')).slice(0, 48).join('').replace(/-$/, '');
  return `${slug}-${digestOf([skill, query, expected]).slice(0, 6)}`.replace(/^-/, '');
}

function filesOf(test: TriggerCase, entries: Entry[], plugins: string[]): [string, string][] {
  const byKind = [
    entries.filter(({ kind }) => kind !== 'agent'),
    entries.filter(({ kind }) => kind === 'agent'),
  ];
  // Every grader must pass, so of several entries that would do, only one kind can be asked for.
  const graded = byKind.filter((own) => own.length > 0).slice(0, test.expected ? 1 : 2);
  const fields = { tags: [FOLDER], plugins, allowed_tools: ['Read', 'Glob', 'Grep', 'Skill', 'Agent'] };
  return [
    ...graded.map((own) => graderFor(own, test.expected)),
    ['prompt.md', markdownFile(fields, `\n${test.query}\n`)],
  ];
}

/** Replaces and deletes nothing, so a grader that the user added to a case stays. */
export function exportCases(catalog: Catalog, cases: TriggerCase[]): Exported {
  const { tree, root } = catalog;
  const subjects = new Subjects(catalog.entries);
  const result: Exported = { written: [], kept: [], orphans: [], leftOut: 0, targets: [] };
  const folders = new Set<string>();
  for (const test of cases.filter(({ suite }) => !isCaseFolder(tree, suite))) {
    const entries = test.skill === null ? subjects.around(test.suite) : entriesOf(test);
    const loaded = entries.flatMap((entry) => pluginFolderOf(entry) ?? []);
    if (!entries[0] || loaded.length < entries.length) {
      result.leftOut++;
      continue;
    }
    const { target, folder } = placeOf(entries[0]);
    const path = joinPath(folder, caseName(test, entries));
    folders.add(folder);
    if (!result.targets.includes(target || '.')) result.targets.push(target || '.');
    if (result.written.includes(path) || result.kept.includes(path)) continue;
    const isThere = isCaseFolder(tree, path);
    result[isThere ? 'kept' : 'written'].push(path);
    if (isThere) continue;
    const plugins = [...new Set(loaded)].map((dir) => posix.relative(`/${path}`, `/${dir}`));
    for (const [name, text] of filesOf(test, entries, plugins))
      writeAtomically(tree.absolute(joinPath(path, name)), text, { within: root });
  }
  const earlier = cases.filter(({ suite }) =>
    [...folders].some((folder) => below(folder, suite) !== undefined),
  );
  return { ...result, orphans: [...new Set(earlier.map(({ suite }) => suite))] };
}
