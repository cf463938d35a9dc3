// Recognises frontmatter that its author meant, but that does not open as Claude Code requires.

export interface FalseOpener {
  reason: string;
  /** Where the dashes are, or should be. */
  offset: number;
}

/** Dashes and a key, after nothing but white space and comments. */
const NEAR_OPENER =
  /^((?:\s|<!--(?:(?!-->)[^])*-->)*)([-\u2013\u2014]{2,}[a-z]*|\+\+\+)[ \t]*(\r\n|\r|\n)\s*[\w-]+(?::| =)\s/;

/** Dashes and one of the client's own keys, after a title or a code fence. */
const LATE_OPENER = /^(\s*(#|```)[^\n]*\n\s*)---[ \t]*\r?\n(?:name|description|paths):/;

/** The client's own keys, closed but never opened. */
const NO_OPENER = /^(?:name|description|paths):[^\n]*\n(?:[ \t]*\S[^\n]*\n)*?---[ \t]*(?:\r?\n|$)/;

function nearReason(before: string, opener: string, lineEnd: string | undefined): string {
  if (before.includes('<!--')) return 'a comment comes before the opening `---`';
  if (before.includes('\n')) return 'a blank line comes before the opening `---`';
  if (before !== '') return 'a space or an invisible character comes before the opening `---`';
  if (lineEnd === '\r') return 'its lines end in a bare carriage return';
  return `it opens with \`${opener}\` instead of \`---\``;
}

export function findFalseOpener(text: string): FalseOpener | undefined {
  const head = text.slice(0, 4000);
  const [, before, opener = '', lineEnd] = NEAR_OPENER.exec(head) ?? [];
  if (before !== undefined) return { reason: nearReason(before, opener, lineEnd), offset: before.length };
  const [, title, sign] = LATE_OPENER.exec(head) ?? [];
  if (title !== undefined) {
    const reason = `${sign === '#' ? 'a heading' : 'a code fence'} comes before the opening \`---\``;
    return { reason, offset: title.length };
  }
  return NO_OPENER.test(head) ? { reason: 'the opening `---` is missing', offset: 0 } : undefined;
}
