// `@path` imports in CLAUDE.md, AGENTS.md and rules. test/e2e/bodies.test.ts holds this to the client.
import { posix } from 'node:path';
import { matchesIn, type Span } from '../platform/text';

/** A folder's instruction files, and those that stand in where none of them has any text. */
export const CLAUDE_FILES = ['CLAUDE.md', '.claude/CLAUDE.md', 'CLAUDE.local.md'];
export const AGENTS_FILES = ['AGENTS.md', '.claude/AGENTS.md'];

/** The client follows this many imports in a row, and drops the next in silence. */
export const MAX_IMPORT_HOPS = 4;

/** An `@` and what follows it. The span is that of the path as written, without the `@`. */
export interface Mention extends Span {
  /** The path that the client would look for. */
  path: string;
  /** Why the client does not take it for an import, if it does not. */
  ignored?: 'joined' | 'first-character' | 'html';
}

/** Each was imported by 2.1.353, which has a list of text types and skips the rest. */
const TEXT_TYPES =
  /^(md|txt|text|rst|adoc|asciidoc|org|tex|json|ya?ml|toml|xml|csv|html?|s?css|sass|less|[mc]?[jt]s|[jt]sx|vue|svelte|astro|pyi?|rb|go|rs|java|kts?|scala|[ch](pp)?|cc|cs|swift|(ba|z|fi)?sh|ps1|bat|cmd|env|ini|cfg|conf|config|properties|sql|graphql|gql|proto|php|pl|lua|r|dart|exs?|erl|clj|hs|ml|elm|gradle|c?make|lock|log|diff|patch|ejs|hbs)$/i;

/** Each was skipped by 2.1.353. A type in neither list has not been tried. */
const SKIPPED_TYPES =
  /^(markdown|mdx|mdc|json[c5l]|tsv|svg|prisma|tf|hcl|nix|zig|sol|ipynb|mmd|puml|mod|sum|example|template|tpl|j2|local|feature|http|csproj|sln|plist|mm?|docx|xlsx|pdf|png|jpg|gif)$/i;

const typeOf = (path: string): string => posix.extname(path).slice(1);

export const isSkippedType = (path: string): boolean => SKIPPED_TYPES.test(typeOf(path));
export const hasFileType = (path: string): boolean => TEXT_TYPES.test(typeOf(path)) || isSkippedType(path);

/** A tag on a line of its own starts a block of HTML, which lasts until the next blank line. */
function isInHtmlBlock(text: string, at: number): boolean {
  const paragraphs = text.slice(Math.max(0, at - 2000), at).split(/\n[ \t\r]*\n/);
  return /^<\/?[a-z][\w-]*(?:[ \t][^<>\n]*)?>[ \t\r]*\n/i.test(paragraphs.at(-1) ?? '');
}

function whyIgnored(text: string, at: number, path: string): Mention['ignored'] {
  // An import may also open a stretch of bold, a link's text or an element, or follow one.
  if (at > 0 && !/[\s*_`>[]/.test(text.charAt(at - 1))) return 'joined';
  if (!/^(?:[\w./-]|~\/)/.test(path)) return 'first-character';
  return isInHtmlBlock(text, at) ? 'html' : undefined;
}

/** An `@` that ends no word, as in a mail address, and is not escaped; then all up to the next space. */
const AT_WORD = /@(?<![a-z\d\\/.@-]@)((?:\\ |[^\s`<@]){1,500})/gi;
/** A link's target, an anchor or the end of bold text. */
const MARKUP_AFTER = /(?:\]\(|#|\*\*(?!\/)).*/;
const PUNCTUATION_AFTER = /[.,:;!?)\]}]+$/;

function mentionAt(text: string, at: number, word: string): Mention {
  const emphasis = text[at - 1];
  const plain = emphasis === '_' ? word.replace(/_+(?=\W*$)/, '') : word;
  const written = plain.replace(MARKUP_AFTER, '').replace(PUNCTUATION_AFTER, '');
  const path = (emphasis === '*' ? written.replace(/\*$/, '') : written).replaceAll('\\ ', ' ');
  return { start: at + 1, end: at + 1 + written.length, path, ignored: whyIgnored(text, at, path) };
}

/** Every `@path` in a text, be it in prose or in code. */
export function mentionsIn(text: string): Mention[] {
  if (!text.includes('@')) return [];
  return matchesIn(text, AT_WORD).map(({ index, 1: word = '' }) => mentionAt(text, index, word));
}
