// What the layout rules share: a file that lies in a home but is not loaded from there.
import type { Entry } from '../../../catalog/entry';
import { below } from '../../../claude/layout';

/** The folder for skills that an unloaded file lies in, and the steps from there to the file. */
export function amongSkills({
  path,
  home,
  discovered,
}: Entry): { place: string; steps: string[] } | undefined {
  if (!home || discovered) return undefined;
  const [place] = home.places.skill
    .filter((each) => below(each, path) !== undefined)
    .sort((a, b) => b.length - a.length);
  return place === undefined ? undefined : { place, steps: (below(place, path) ?? '').split('/') };
}

/** Whether the file's frontmatter is that of a skill or an agent. */
export const describesItself = ({ frontmatter }: Entry): boolean =>
  frontmatter.fields.some(({ key }) => key === 'description');
