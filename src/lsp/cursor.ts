// What may be written where the cursor is. It goes by lines and tokens, since a file being typed seldom parses.
import type { Entry } from '../catalog/entry';
import type { JsonFile } from '../catalog/json-file';
import { isComponent } from '../catalog/kinds';
import { findFields } from '../claude/frontmatter/fields';
import { jsonc } from '../platform/on-demand';
import type { Span } from '../platform/text';
import type { OpenFile } from './open-file';
import { eventTerms, keyTerms, matcherTerms, toolTerms, valueTerms, type Term } from './terms';

interface Choices {
  terms: Term[];
  /** Those that are written elsewhere already. */
  taken?: string[];
  /** What a completion writes for a word. */
  write?: (word: string) => string;
  /** The frontmatter's key whose name or value this is. */
  key?: string;
}

export interface Cursor extends Choices {
  /** The word under it, which may be empty. */
  word: Span;
}

function wordAt(text: string, offset: number): Span {
  let [start, end] = [offset, offset];
  while (/[\w-]/.test(text.charAt(start - 1))) start--;
  while (/[\w-]/.test(text.charAt(end))) end++;
  return { start, end };
}

/** Within `Bash(…)` a word is the command's. */
const isInBrackets = (before: string): boolean => /\([^)]*$/.test(before);

/** @param above the lines of the `hooks` field before this one */
function inYamlHooks(above: string, before: string, asKey: Choices['write']): Choices | undefined {
  const margin = /\n( +)\S/.exec(above)?.[1] ?? before;
  if (/^ +$/.test(before) && before === margin) return { terms: eventTerms(), write: asKey };
  const event = [...above.matchAll(/^( +)(\w+):/gm)].findLast((match) => match[1] === margin)?.[2];
  return event !== undefined && /\bmatcher: /.test(before) ? { terms: matcherTerms(event) } : undefined;
}

function inFrontmatter(
  { kind, home, source: { text }, frontmatter }: Entry,
  word: Span,
): Choices | undefined {
  // Until its closing dashes are typed, the frontmatter runs to the end.
  const opener = /^---[^\S\n]*\n/.exec(text)?.[0];
  const yaml =
    frontmatter.yaml ?? (opener === undefined ? undefined : { start: opener.length, end: text.length + 1 });
  if (!isComponent(kind) && kind !== 'rule') return undefined;
  if (!yaml || word.start < yaml.start || word.start >= yaml.end) return undefined;
  const fields = findFields(text, yaml);
  const lineStart = text.lastIndexOf('\n', word.start - 1) + 1;
  const before = text.slice(lineStart, word.start);
  const asKey = (name: string): string => (text[word.end] === ':' ? name : `${name}: `);
  if (before === '') {
    const taken = fields.filter(({ keySpan }) => keySpan.start !== word.start).map(({ key }) => key);
    const key = text.slice(word.start, word.end);
    return { terms: keyTerms(kind, home?.type === 'plugin'), taken, write: asKey, key };
  }
  const field = fields.findLast(({ keySpan }) => keySpan.start < word.start);
  if (!field || kind === 'rule') return undefined;
  if (field.key === 'hooks') return inYamlHooks(text.slice(field.keySpan.start, lineStart), before, asKey);
  const isValue = !isInBrackets(before) && !/(^|\s)#|^[\w-]+:$/.test(before);
  return { terms: isValue ? valueTerms(kind, field.key) : [], key: field.key };
}

function inJson({ kind, source: { text } }: JsonFile, word: Span): Choices | undefined {
  const { path, isAtPropertyKey, previousNode } = jsonc().getLocation(text, word.start);
  const isQuoted =
    previousNode !== undefined && text[previousNode.offset] === '"' && word.start > previousNode.offset;
  const write = (name: string): string => (isQuoted ? name : `"${name}"`);
  const [top, second] = path;
  if (top === 'hooks' && ['settings', 'hooks', 'manifest'].includes(kind)) {
    if (isAtPropertyKey) return path.length === 2 ? { terms: eventTerms(), write } : undefined;
    return path.length === 4 && path[3] === 'matcher'
      ? { terms: matcherTerms(String(second)), write }
      : undefined;
  }
  const isRule =
    kind === 'settings' && top === 'permissions' && ['allow', 'ask', 'deny'].includes(String(second));
  const before = isQuoted ? text.slice(previousNode.offset, word.start) : '';
  return isRule && path.length === 3 && !isInBrackets(before) ? { terms: toolTerms(), write } : undefined;
}

export function cursorAt({ catalog, path, text }: OpenFile, offset: number): Cursor | undefined {
  const word = wordAt(text, offset);
  const json = catalog.jsonFileAt(path);
  const choices = json ? inJson(json, word) : inFrontmatter(catalog.entryAt(path), word);
  return choices && { ...choices, word };
}
