import type { Entry } from '../../../catalog/entry';
import type { FrontmatterFault } from '../../../claude/frontmatter/frontmatter';
import { isJudged, withoutFrontmatter } from '../../markdown/consequences';
import type { Problem, Rule } from '../../rule';
import { ABOUT_NOTES, SKILL_PATH, skillText } from '../../markdown/samples';
import { findMistake, lacksCloser, mends, quotingEdits } from '../../markdown/yaml-mistakes';

/** Dashes of any length or kind, perhaps with a language as in `---yaml`. */
const ONLY_AN_OPENER = /^[-\u2013\u2014]+[a-z]*\s*$/;

function openerProblem({ source: { text } }: Entry, { reason, offset }: FrontmatterFault): Problem {
  const end = text.indexOf('\n', offset);
  const edits = [{ start: 0, end: text[end - 1] === '\r' ? end - 1 : end, text: '---' }];
  const losesNothing = text.slice(0, offset).trim() === '' && ONLY_AN_OPENER.test(text.slice(offset, end));
  return {
    at: offset,
    message: `The frontmatter is not recognised: ${reason}.`,
    help: 'make `---` the very first line of the file, and end lines with LF or CRLF',
    fix: losesNothing && mends(text, edits) ? { edits } : undefined,
  };
}

function syntaxProblem({ source: { text }, frontmatter }: Entry, fault: FrontmatterFault): Problem {
  const mistake = findMistake(text, frontmatter);
  const edits = quotingEdits(text, frontmatter);
  return {
    at: mistake?.at ?? fault.offset,
    message: `The frontmatter does not parse as YAML: ${mistake?.cause ?? fault.reason}.`,
    help: mistake?.help ?? 'write one `key: value` a line, and quote or indent text that runs on',
    fix: edits && { edits },
  };
}

function problemOf(entry: Entry, fault: FrontmatterFault): Problem | undefined {
  if (fault.kind === 'opener') return openerProblem(entry, fault);
  if (fault.kind === 'unclosed' || lacksCloser(entry.source.text, entry.frontmatter)) {
    return {
      message:
        'The frontmatter is unclosed: the closing `---` is missing, and the body does not parse as YAML.',
      help: 'add a line of three dashes after the last key',
    };
  }
  // A cut in mid-value has its own rule, and is the cause of the syntax fault that follows from it.
  return entry.frontmatter.cutAt === undefined ? syntaxProblem(entry, fault) : undefined;
}

export const frontmatterMalformed: Rule = {
  id: 'frontmatter-malformed',
  severity: 'error',
  summary: 'The frontmatter does not open, close or parse as Claude Code needs, so every key is lost.',
  fixable: true,
  example: () => ({
    wrong: {
      [SKILL_PATH]: skillText('description: Drafts release notes. Use for: changelogs', '  and tags.'),
    },
    right: { [SKILL_PATH]: skillText(ABOUT_NOTES) },
  }),
  markdown(entry, { policy, report }) {
    const { fault } = entry.frontmatter;
    if (!fault || fault.kind === 'limit' || !isJudged(entry, policy)) return;
    const problem = problemOf(entry, fault);
    if (!problem) return;
    report({
      ...problem,
      message: `${problem.message} ${withoutFrontmatter(entry)}`,
      stopsLoading: entry.isLive,
    });
  },
};
