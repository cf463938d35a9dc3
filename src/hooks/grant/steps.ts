// All that Claude may do without asking. A step belongs here only if it changes nothing but our own state.
import { join } from 'node:path';
import { SESSION_FOLDER } from '../../drift/places';
import { answersFolder } from '../../drift/session/answers-folder';

/** Tools of the plugin's MCP server. */
export const TOOLS = ['budget', 'drift_report', 'lint', 'match', 'why'];

/** Flags that any granted command may have. */
export const COMMON_FLAGS = ['--format', '--json', '--scope', '--no-color'];

/** Subcommands, each with the other flags that it may have. */
export const COMMANDS: Record<string, string[]> = {
  audit: ['--session', '--min-grade', '--window'],
  budget: ['--all', '--window'],
  // In a session the judge stops at a cost limit of its own, so the flags that would raise the cost are left out.
  eval: ['--judge', '--dry-run', '--answers', '--baseline', '--min-precision', '--min-recall'],
  lint: ['--strict', '--quiet', '--verbose'],
  match: ['--kind', '--limit', '--explain', '--frontmatter-only', '--judge'],
  score: [],
  why: ['--for', '--judge'],
  'drift report': ['--kind'],
  'drift session next': [],
  'drift session start': ['--kind', '--force'],
};

interface FileStep {
  tool: 'Read' | 'Write';
  folder: (root: string) => string;
  name: RegExp;
}

/** Files through which a command and the session talk. Each also needs an `if` in hooks/hooks.json. */
export const FILES: FileStep[] = [
  { tool: 'Read', folder: (root) => join(root, SESSION_FOLDER), name: /^drift-[0-9a-f]{12}\.md$/ },
  { tool: 'Write', folder: answersFolder, name: /^drift-[0-9a-f]{12}\.json$/ },
];
