// A bare library: skills or agents that lie in no home, to be copied into one.
import { readFrontmatter, type Frontmatter } from '../claude/frontmatter/frontmatter';
import { folderOf, joinPath } from '../claude/layout';
import { memo } from '../platform/values';
import { isNamedAsNote } from './intent';
import type { Tree } from './tree';

/** Enough to tell what a folder holds, however large it is. */
const SAMPLE_SIZE = 12;

const samples = new WeakMap<Tree, Map<string, Frontmatter[]>>();

/** The frontmatter of a folder's first few skills, or of its first few Markdown files. */
export function sampleOf(tree: Tree, folder: string, kind: 'skill' | 'agent'): Frontmatter[] {
  const known = memo(samples, tree, () => new Map<string, Frontmatter[]>());
  return memo(known, `${kind} ${folder}`, () => {
    const sample: Frontmatter[] = [];
    for (const name of tree.list(folder).keys()) {
      const path = joinPath(folder, name, kind === 'skill' ? 'SKILL.md' : '');
      if (!path.endsWith('.md') || isNamedAsNote(path) || !tree.exists(path)) continue;
      if (sample.push(readFrontmatter(tree.read(path).text)) === SAMPLE_SIZE) break;
    }
    return sample;
  });
}

const IN_AGENTS_FOLDER = /(^|\/)(sub)?agents\//;
/** Pages about agents, what a skill bundles, commands, and other tools' folders. */
const ELSEWHERE = /(^|\/)(docs?|content|skills|commands|prompts|\.(?!agents\/)[^/]+)\//;

/** It also asks the keys as written, since a file whose frontmatter is broken has no data. */
const hasKey = ({ data, fields }: Frontmatter, wanted: string): boolean =>
  wanted in data || fields.some(({ key }) => key === wanted);

/** Whether a file could be a library's agent, without parsing it. Only an agent has these keys. */
export const mayBeLibraryAgent = (path: string, tree: Tree): boolean =>
  !ELSEWHERE.test(path) &&
  (IN_AGENTS_FOLDER.test(path) || /^(?:tools|model):/m.test(tree.read(path).text.slice(0, 20_000)));

/** Only frontmatter tells a library's agent from a document: its own, or that of the files beside it. */
export function isLibraryAgent(path: string, own: Frontmatter, tree: Tree | undefined): boolean {
  const isInFolder = IN_AGENTS_FOLDER.test(path);
  if (tree ? !mayBeLibraryAgent(path, tree) : !isInFolder) return false;
  const isAgent = (frontmatter: Frontmatter): boolean =>
    hasKey(frontmatter, 'name') &&
    hasKey(frontmatter, 'description') &&
    (isInFolder || hasKey(frontmatter, 'tools') || hasKey(frontmatter, 'model'));
  if (isInFolder && isAgent(own)) return true;
  if (!tree || isNamedAsNote(path)) return false;
  const sample = sampleOf(tree, folderOf(path), 'agent');
  const agents = sample.filter(isAgent).length;
  return agents >= 2 && agents > sample.length / 2;
}
