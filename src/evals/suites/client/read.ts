// The cases of `claude plugin eval`: a folder with a prompt.md and graders/, a case.yaml, or both.
import { runInNewContext } from 'node:vm';
import type { Entry } from '../../../catalog/entry';
import type { Tree } from '../../../catalog/tree';
import { readFrontmatter } from '../../../claude/frontmatter/frontmatter';
import { joinPath, nameOf } from '../../../claude/layout';
import { textOf } from '../../../claude/loading';
import { causeOf, Failure } from '../../../platform/failure';
import { isRecord } from '../../../platform/values';
import { parseDataFile } from '../../data-file';
import { aimAt, type TriggerCase } from '../case';
import type { Subjects } from '../subjects';

type Fields = Record<string, unknown>;

const PATTERN_TIMEOUT_MS = 1000;

export function isCaseFolder(tree: Tree, folder: string): boolean {
  const yaml = joinPath(folder, 'case.yaml');
  if (tree.exists(yaml))
    return /^["']?(schema_version|graders|execution)["']?\s*:/m.test(tree.read(yaml).text);
  return tree.exists(joinPath(folder, 'prompt.md')) && tree.typeOf(joinPath(folder, 'graders')) === 'folder';
}

function textAt(tree: Tree, path: string): string {
  if (!tree.exists(path)) return '';
  const { text, unreadable } = tree.read(path);
  if (unreadable !== undefined) throw new Failure(`${nameOf(path)} cannot be read: ${unreadable}.`);
  return text;
}

function fieldsIn(name: string, yaml: string): Fields {
  const { value, fault } = yaml.trim() === '' ? {} : parseDataFile('case.yaml', yaml);
  if (fault !== undefined) throw new Failure(`${name} cannot be read: ${fault}.`);
  return isRecord(value) ? value : {};
}

function readCase(tree: Tree, folder: string): { prompt: string; graders: Fields[] } {
  const { execution, graders } = fieldsIn('case.yaml', textAt(tree, joinPath(folder, 'case.yaml')));
  const prose = textAt(tree, joinPath(folder, 'prompt.md'));
  const graderFolder = joinPath(folder, 'graders');
  const inFiles = [...tree.list(graderFolder).keys()]
    .filter((name) => name.endsWith('.md'))
    .map((name) => {
      const { data, fault } = readFrontmatter(textAt(tree, joinPath(graderFolder, name)));
      if (fault) throw new Failure(`the frontmatter of graders/${name} cannot be read.`);
      return data;
    });
  return {
    prompt:
      prose.slice(readFrontmatter(prose).bodyStart).trim() || textOf(isRecord(execution) && execution.prompt),
    graders: [...[graders].flat().filter(isRecord), ...inFiles],
  };
}

/** The entries whose call has an input that matches. The pattern is the repository's, so it gets little time. */
function matching(pattern: string, entries: Entry[]): Entry[] {
  const named = entries.filter(({ id, name }) => pattern === id || pattern === name);
  if (named.length > 0) return named;
  const inputs = entries.map(({ kind, id, name }) =>
    [id, name].map((called) => JSON.stringify({ [kind === 'agent' ? 'subagent_type' : 'skill']: called })),
  );
  try {
    const code =
      'const regex = new RegExp(pattern); inputs.map((own) => own.some((input) => regex.test(input)))';
    const matches = runInNewContext(code, { pattern, inputs }, { timeout: PATTERN_TIMEOUT_MS }) as boolean[];
    return entries.filter((_, at) => matches[at]);
  } catch (error) {
    throw new Failure(`its \`input_match\` cannot be used: ${causeOf(error)}.`, { cause: error });
  }
}

/** The entries whose calls a `tool_used` grader counts. The case's own plugin goes before any other. */
function countedBy(grader: Fields, folder: string, subjects: Subjects): Entry[] {
  const isAgent = grader.tool !== 'Skill';
  const ofKind = (entries: Entry[]): Entry[] => entries.filter(({ kind }) => (kind === 'agent') === isAgent);
  const own = ofKind(subjects.around(folder));
  const pattern = textOf(grader.input_match);
  if (pattern === '') return own;
  const matched = matching(pattern, own);
  if (matched.length > 0) return matched;
  const anywhere = matching(pattern, ofKind(subjects.all));
  // An Agent grader may be about a built-in agent, or about what it was told.
  if (anywhere.length > 0 || isAgent || grader.max === 0) return anywhere;
  throw new Failure(`no skill matches its \`input_match\`, ${pattern}. See \`fingerpost list\`.`);
}

/** None if no grader says what should be called. Throws a `Failure` if the case is broken. */
export function readClientCase(tree: Tree, folder: string, subjects: Subjects): TriggerCase[] {
  const { prompt: query, graders } = readCase(tree, folder);
  const calls = graders.filter(
    ({ type, tool }) => type === 'tool_used' && /^(Skill|Agent|Task)$/.test(textOf(tool)),
  );
  if (calls.length > 0 && query === '') throw new Failure('it has no prompt.');
  const wanted = calls
    .filter(({ min = 1, max }) => Number(min) > 0 && max !== 0)
    .flatMap((grader) => countedBy(grader, folder, subjects));
  const unwanted = calls.filter(({ max }) => max === 0).map((grader) => countedBy(grader, folder, subjects));
  // Only the first call is a choice by the listing. An agent beside a skill is one that the skill starts.
  const skills = wanted.filter(({ kind }) => kind !== 'agent');
  return [skills.length > 0 ? skills : wanted, ...unwanted].flatMap((entries, at) =>
    entries.length === 0 ? [] : { ...aimAt(entries), query, expected: at === 0, suite: folder },
  );
}
