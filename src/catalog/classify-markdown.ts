import { below, joinPath, nameOf, slotOf, type Home } from '../claude/layout';
import type { Placement } from './kinds';
import type { Tree } from './tree';

const INSTRUCTIONS = new Set(['CLAUDE.md', 'CLAUDE.local.md', 'AGENTS.md']);

/** What a file is by its name alone. */
export const kindByName = (path: string): 'instructions' | 'doc' =>
  INSTRUCTIONS.has(nameOf(path)) ? 'instructions' : 'doc';

/** @param homes those of the nearest folder above the file that has any */
export function placeMarkdown(path: string, homes: Home[], tree: Tree): Placement {
  // Of marketplace entries that share a folder, the one that names the file owns it.
  const naming = homes.find(({ places }) =>
    places.skill.slice(0, -1).some((place) => below(place, path) !== undefined),
  );
  for (const home of naming ? [naming, ...homes] : homes) {
    const slot = slotOf(home, path, tree.exists);
    if (slot) return { kind: slot.kind, home, slot, tree };
  }
  const [home] = homes;
  if (nameOf(path) === 'SKILL.md') return { kind: 'skill', home, tree };
  const isAmongRules =
    home && home.type !== 'plugin' && below(joinPath(home.dir, 'rules'), path) !== undefined;
  return { kind: isAmongRules && path.endsWith('.md') ? 'rule' : kindByName(path), home, tree };
}
