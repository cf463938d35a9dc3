// Comments that switch rules off: `<!-- fingerpost-disable-next-line rule -->`, or after `#` in frontmatter.
import type { Entry } from '../catalog/entry';
import { markdownOf } from '../catalog/markdown/markdown';
import type { Finding } from './finding';

interface Directive {
  verb: string;
  line: number;
  /** None means every rule. */
  rules: string[];
}

const DIRECTIVE =
  /(<!--|#)[ \t]*fingerpost-(disable-next-line|disable-line|disable-file|disable|enable)(?![\w-])([\w, \t-]*)/g;

const isExample = (entry: Entry, offset: number): boolean =>
  (markdownOf(entry).codeBlockAt(offset) ?? markdownOf(entry).codeSpanAt(offset)) !== undefined;

function directivesIn(entry: Entry): Directive[] {
  const { source, frontmatter } = entry;
  return [...source.text.matchAll(DIRECTIVE)].flatMap(({ index, 1: opener, 2: verb = '', 3: rest = '' }) => {
    if (opener === '#' ? index >= frontmatter.bodyStart : isExample(entry, index)) return [];
    // Two dashes start a reason, or end the comment.
    const rules =
      rest
        .split('--', 1)
        .join('')
        .replaceAll('_', '-')
        .match(/[\w-]+/g) ?? [];
    return [{ verb, line: source.lines.positionOf(index).line, rules }];
  });
}

function isSuppressed(finding: Finding, directives: Directive[]): boolean {
  let isOff = false;
  for (const { verb, line, rules } of directives) {
    if (rules.length > 0 && !rules.includes(finding.rule)) continue;
    if (verb === 'disable-file') return true;
    if (verb === 'disable-line' && finding.line === line) return true;
    if (verb === 'disable-next-line' && finding.line === line + 1) return true;
    if ((verb === 'disable' || verb === 'enable') && line <= finding.line) isOff = verb === 'disable';
  }
  return isOff;
}

export function withoutSuppressed(findings: Finding[], entry: Entry): Finding[] {
  const directives = findings.length > 0 ? directivesIn(entry) : [];
  return findings.filter((finding) => !isSuppressed(finding, directives));
}
