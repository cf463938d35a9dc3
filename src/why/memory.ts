// What takes a closer look than the health check can afford: documents, and rules that wait for a file.
import { walk } from '../catalog/walk';
import { mentionsIn } from '../claude/imports';
import { nameOf } from '../claude/layout';
import { matcherOf } from '../claude/path-patterns';
import { oneLine } from '../platform/text';
import type { Cause, Part } from '../session/standing';
import type { Examiner } from './examiner';
import { causeFrom } from './findings';
import type { Subject } from './subject';

/** Each line of an instruction file that seems meant to import the file. */
function failedImports(path: string, from: string, { findings, session }: Examiner): Cause[] {
  const { text, lines } = session.catalog.tree.read(from);
  return (session.mayShow(from) ? mentionsIn(text) : []).flatMap(({ start, path: read }): Cause | [] => {
    const { line } = lines.positionOf(start);
    if (!lines.at(line).includes(nameOf(path))) return [];
    const finding = findings.in(from).find((one) => one.line === line && one.rule.includes('import'));
    if (finding) return causeFrom(finding, 'loads');
    const message = `The import reads as \`@${oneLine(read, 100)}\`, which does not load this file: a path ends at the first space, starts from the file that holds it, and is ignored in code.`;
    const help = 'correct the path, and write a space in it as `\\ `';
    return { step: 'loads', reason: 'unresolved-import', message, help, path: from, line };
  });
}

/** A document loads only by an import. */
export function documentCauses(path: string, examiner: Examiner): Cause[] {
  const failed = examiner.lookup.own
    .filter(({ kind }) => kind === 'instructions' || kind === 'rule')
    .flatMap((part) => failedImports(path, part.path, examiner));
  if (failed.length > 0) return failed;
  const message =
    'Claude Code does not load this file: it is not in a place for skills, agents, commands or rules, and no CLAUDE.md imports it.';
  const help = 'move it into .claude/, or import it with `@` and its path';
  return [{ step: 'found', reason: 'not-imported', message, help, path }];
}

/** A rule with `paths` works as meant, if there is a file for Claude to read. */
export function scopeOfRule(
  { entry }: Part,
  waits: Cause,
  { session }: Examiner,
): Pick<Subject, 'state' | 'causes'> {
  const { tree, gitignore } = session.catalog;
  const matches = matcherOf(entry?.frontmatter.data.paths);
  const dir = entry?.home?.type === 'project' ? entry.home.dir.replace(/(^\/.*|\.claude)$/, '') : '';
  const [file] = walk(tree, dir.replace(/\/$/, ''), {
    wants: (path) => matches(path.slice(dir.length)),
    skips: (path, isFolder) => isFolder && gitignore.skips(path, true),
  });
  if (file) return { state: 'offered', causes: [waits] };
  const message = 'It loads only once Claude reads a file that matches its `paths`, and no file here does.';
  return {
    state: 'blocked',
    causes: [{ ...waits, message, help: 'correct the patterns, or remove `paths`', onPurpose: false }],
  };
}
