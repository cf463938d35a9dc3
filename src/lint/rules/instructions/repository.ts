// What the rules on stale instructions share: which files to judge, and what their text means.
import type { Catalog } from '../../../catalog/catalog';
import { isUsersFolder } from '../../../catalog/dotfiles';
import type { Entry } from '../../../catalog/entry';
import { isSetAside } from '../../../catalog/intent';
import { markdownOf } from '../../../catalog/markdown/markdown';
import { folderOf, joinPath } from '../../../claude/layout';
import { matchesIn } from '../../../platform/text';

/** The folder that an instruction file or a rule is about; undefined if that is not in this repository. */
export function subjectFolderOf({ kind, home, path }: Entry, { tree }: Catalog): string | undefined {
  if ((kind !== 'instructions' && kind !== 'rule') || isUsersFolder(home, tree) || path.startsWith('/'))
    return undefined;
  const folder = home?.type === 'project' ? folderOf(home.dir) : folderOf(path);
  return isSetAside(`${folder}/`) ? undefined : folder;
}

const SHELLS = /^(|(ba|z)?sh|shell|console|powershell)$/;

/** Whether an offset lies in a code span, or in a block of shell commands that are run in this repository. */
export function isCommand(entry: Entry, at: number, { tree }: Catalog): boolean {
  const { text } = entry.source;
  const markdown = markdownOf(entry);
  const block = markdown.codeBlockAt(at);
  const span = block ?? (markdown.isText(at) ? markdown.codeSpanAt(at) : undefined);
  if (!span || (block && (!SHELLS.test(block.language) || text[at - 1] === '`'))) return false;
  return matchesIn(text.slice(span.start, at), /\bcd ([^\s;`]+)/g).every(([, folder = '']) =>
    ['', folderOf(entry.path)].some((base) => folder.startsWith('..') || tree.exists(joinPath(base, folder))),
  );
}

const DENIES =
  /\b(?:no|not|never|don't|doesn't|avoid|instead of|removed|deleted|former(?:ly)?|renamed|moved|e\.g|examples?|such as|exists|if (?:available|present)|planned|todo)\b|❌/i;
const SUPPOSES = /\b(?:was|like|if|or|optional|creat\w+|generat\w+|writ\w+|sav\w+|output|add|new|will)\b/i;
/** A line end, unless a sentence is only wrapped there. */
const BREAK = /\n(?![ \t]*(?:[a-z(]|`[^`]))|(?<=[.:`]|^)\n/m;

/** The words of the line or the wrapped sentence around an offset. They are read in English only. */
function wordsAround(text: string, at: number): string {
  const before =
    text
      .slice(Math.max(0, at - 300), at + 2)
      .split(BREAK)
      .at(-1) ?? '';
  const [after = ''] = text.slice(at + 2, at + 200).split(BREAK);
  return (before + after).replace(/`[^`]*`/g, '');
}

/** Whether the text says that something is gone, unwanted or an example. */
export const isDenied = (text: string, at: number): boolean => DENIES.test(wordsAround(text, at));

/** Whether the text may speak of something that is yet to be made. */
export const mayBeSupposed = (text: string, at: number): boolean => SUPPOSES.test(wordsAround(text, at));
