import type { Catalog } from '../../../catalog/catalog';
import { isUsersFolder } from '../../../catalog/dotfiles';
import type { Entry } from '../../../catalog/entry';
import { instructionsIn, sessionChains } from '../../../catalog/imports';
import { folderOf } from '../../../claude/layout';
import { isOn } from '../../../claude/loading';

export interface Budget {
  /** As Anthropic recommends. */
  lines?: number;
  /** Beyond this the cost is worth a warning. */
  tokens?: number;
  /** When Claude pays for the file. */
  loaded: string;
  help: string;
}

/** A shorter file is within every default, which spares the work of finding its budget. */
export const LEAST = { lines: 200, tokens: 7500 };

const SKILL: Budget = {
  lines: 500,
  tokens: 15_000,
  loaded: 'each time the skill is used',
  help: 'move detail into reference files, and link to them from here',
};
const PROMPT: Budget = {
  tokens: 20_000,
  loaded: 'each time it runs',
  help: 'move detail into a skill with reference files',
};
/** A skill that only the user starts is a command, and may have as many steps. */
const TYPED_SKILL: Budget = { ...SKILL, lines: undefined, tokens: PROMPT.tokens };
const ALWAYS: Budget = {
  ...LEAST,
  loaded: 'whatever the task',
  help: 'move what only some tasks need into skills, or into rules with `paths`',
};
const NONE: Budget = { loaded: 'when it reads the file', help: 'shorten the file, or split it' };
const IN_FOLDER: Budget = { ...NONE, tokens: 10_000, loaded: 'when it works on a file in that folder' };
const ON_MATCH: Budget = { ...NONE, tokens: 10_000, loaded: 'when it reads a file that `paths` matches' };

function isAmong(paths: Iterable<string>, { path }: Entry, { tree }: Catalog): boolean {
  return [...paths].some((other) => tree.realPathOf(other) === tree.realPathOf(path));
}

/** What a file may cost when no limit is configured. Only what Claude loads unasked has a budget. */
export function defaultBudget(entry: Entry, catalog: Catalog): Budget {
  const { kind, path, discovered, home, frontmatter, inertness } = entry;
  if (inertness !== undefined) return NONE;
  if (kind === 'rule') {
    if ('paths' in frontmatter.data) return ON_MATCH;
    return home?.dir === '.claude' || isUsersFolder(home, catalog.tree) ? ALWAYS : IN_FOLDER;
  }
  if (kind !== 'doc' && kind !== 'instructions') {
    if (home && !discovered) return NONE;
    if (kind !== 'skill') return PROMPT;
    return isOn(frontmatter.data['disable-model-invocation']) ? TYPED_SKILL : SKILL;
  }
  if (isAmong(sessionChains(catalog).keys(), entry, catalog)) return ALWAYS;
  if (kind === 'doc' || !isAmong(instructionsIn(catalog, folderOf(path)), entry, catalog)) return NONE;
  if (isUsersFolder(home, catalog.tree) && home?.dir === folderOf(path)) return ALWAYS;
  // An AGENTS.md below the root is loaded only by a session that starts there.
  return path.endsWith('AGENTS.md') ? NONE : IN_FOLDER;
}
