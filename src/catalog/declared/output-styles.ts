// Finds the output styles of a `.claude` folder or a plugin, and the one that a setting selects.
import { readFrontmatter } from '../../claude/frontmatter/frontmatter';
import { nameOf, type Home } from '../../claude/layout';
import { isOn, textOf } from '../../claude/loading';
import type { Tree } from '../tree';
import { walk } from '../walk';
import { nameIn, placesFor } from './places';

export interface OutputStyle {
  /** What `outputStyle` must say, letter for letter: the frontmatter's `name`, else the file's. */
  name: string;
  /** The file's name without `.md`. */
  stem: string;
  path: string;
  /** Its plugin makes it the style of every session, whatever `outputStyle` says. */
  isForced: boolean;
}

export const BUILT_IN_STYLES = ['default', 'Proactive', 'Concise', 'Explanatory', 'Learning'];

/** Only the client's own styles may be named in any letter case. */
export const isBuiltInStyle = (name: string): boolean =>
  BUILT_IN_STYLES.some((style) => style.toLowerCase() === name.toLowerCase());

export const stylePlacesOf = (home: Home): string[] => placesFor(home, 'outputStyles', 'output-styles');

/** Styles may lie in folders of any depth, which add nothing to their names. */
export function outputStylesOf(home: Home, tree: Tree): OutputStyle[] {
  return stylePlacesOf(home)
    .flatMap((place) => walk(tree, place, { wants: (path) => path.endsWith('.md'), skips: () => false }))
    .map(({ path }) => {
      const stem = nameOf(path).slice(0, -'.md'.length);
      const { data } = readFrontmatter(tree.read(path).text);
      const isForced = home.type === 'plugin' && isOn(data['force-for-plugin']);
      return { name: nameIn(home, textOf(data.name) || stem), stem, path, isForced };
    });
}
