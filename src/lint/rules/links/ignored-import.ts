import { posix } from 'node:path';
import type { Catalog } from '../../../catalog/catalog';
import type { Entry } from '../../../catalog/entry';
import { importsOf, importTarget, mentionsOf } from '../../../catalog/imports';
import { markdownOf } from '../../../catalog/markdown/markdown';
import { isSkippedType, type Mention } from '../../../claude/imports';
import { folderOf } from '../../../claude/layout';
import { isSkillOrCommand } from '../../markdown/kinds';
import { existsFrom } from '../../markdown/paths';
import type { Context, Problem, Rule } from '../../rule';
import { lineAround } from '../../markdown/hedged-wording';
import { quoted } from '../../wording';
import { readsImports } from './imports';

const namesFile = (entry: Entry, { tree }: Catalog, path: string): boolean =>
  tree.typeOf(importTarget(entry, path) ?? '') === 'file';

/** `@import path` or `@include: "path"`, as other languages have it. */
const KEYWORD_THEN_PATH = /^(?:import|include):? +(?=["']?([^\s"']+))/;

function withKeyword(entry: Entry, catalog: Catalog, { start }: Mention): Problem | undefined {
  const [, rest] = lineAround(entry.source.text, start);
  const [keyword = '', file = ''] = KEYWORD_THEN_PATH.exec(rest) ?? [];
  if (!namesFile(entry, catalog, file)) return undefined;
  const isUnquoted = rest.startsWith(file, keyword.length);
  return {
    message: `${quoted(`@${keyword}${file}`)} is not the syntax of an import, so the file is not loaded.`,
    help: `write ${quoted(`@${file}`)}`,
    fix: isUnquoted ? { edits: [{ start, end: start + keyword.length, text: '' }] } : undefined,
  };
}

function passedOver(entry: Entry, catalog: Catalog, mention: Mention): Problem | undefined {
  const { start, ignored } = mention;
  // What is joined to a quote or a table's bar ends at the next one.
  const path = ignored === 'joined' ? mention.path.replace(/["'|].*/, '') : mention.path;
  if (!namesFile(entry, catalog, path)) return undefined;
  const lost = `The import ${quoted(`@${path}`)} is not loaded`;
  if (isSkippedType(path)) {
    return {
      message: `${lost}: Claude Code ignores files with the extension ${quoted(posix.extname(path))}.`,
      help: 'import a `.md` file, or tell Claude when to read this one',
    };
  }
  switch (ignored) {
    case 'joined':
      return {
        severity: 'warning',
        message: `${lost}: the \`@\` must follow a space or start a line.`,
        help: 'put a space before the `@`',
      };
    case 'html':
      return {
        severity: 'warning',
        message: `${lost}: it lies in a block of HTML.`,
        help: 'put a blank line after the tag above it',
      };
    case 'first-character':
      return {
        message: `${lost}: a path must start with an ASCII letter, a digit or a dot.`,
        help: `write ${quoted(`@./${path}`)}`,
        fix: { edits: [{ start, end: start, text: './' }] },
      };
    case undefined:
      return undefined;
  }
}

function checkInstructions(entry: Entry, { catalog, report }: Context): void {
  const imported = new Set<string | undefined>(importsOf(entry, catalog).map(({ target }) => target));
  for (const mention of mentionsOf(entry)) {
    if (imported.has(importTarget(entry, mention.path))) continue;
    const problem = withKeyword(entry, catalog, mention) ?? passedOver(entry, catalog, mention);
    if (problem && markdownOf(entry).isProse(mention.start)) report({ ...problem, at: mention.start - 1 });
  }
}

/** A skill's `@path` attaches a file of the project, and an agent's is plain text. */
function inComponent(entry: Entry, { tree }: Catalog, { path, ignored }: Mention): Problem | undefined {
  if (ignored || !/\.\w+$/.test(path) || path.startsWith('/')) return undefined;
  const isBeside = existsFrom(tree, folderOf(entry.path), path);
  const isInProject = existsFrom(tree, '', path);
  const shown = quoted(`@${path}`);
  if (entry.kind === 'agent') {
    if (!isBeside && !isInProject) return undefined;
    return {
      severity: 'info',
      message: `An agent has no imports, so ${shown} is not loaded.`,
      help: 'tell the agent to read the file',
    };
  }
  if (!isBeside || isInProject) return undefined;
  return {
    // Claude is told where a skill lies, and reads the file from there.
    severity: entry.kind === 'skill' ? 'info' : 'warning',
    message: `The import ${shown} is not loaded: in a ${entry.kind}, the path is resolved from the working directory, not from this file.`,
    help:
      entry.kind === 'skill'
        ? `link to the file, or write ${quoted(`@\${CLAUDE_SKILL_DIR}/${path}`)}`
        : 'give the whole path',
  };
}

export const ignoredImport: Rule = {
  id: 'ignored-import',
  severity: 'error',
  summary:
    'An `@path` names a file that exists, but in a form or a place where Claude Code does not import it.',
  fixable: true,
  example: () => ({
    given: { 'docs/style.md': 'Use tabs.\n' },
    wrong: { 'CLAUDE.md': '@import docs/style.md\n' },
    right: { 'CLAUDE.md': '@docs/style.md\n' },
  }),
  markdown(entry, context) {
    const { catalog, wantsAdvice, report } = context;
    if (readsImports(entry, catalog)) {
      checkInstructions(entry, context);
    } else if (isSkillOrCommand(entry) || (entry.kind === 'agent' && wantsAdvice)) {
      for (const mention of mentionsOf(entry)) {
        const problem = inComponent(entry, catalog, mention);
        if (problem && markdownOf(entry).isProse(mention.start)) {
          report({ ...problem, at: mention.start - 1 });
        }
      }
    }
  },
};
