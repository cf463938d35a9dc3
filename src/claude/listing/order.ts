// The order of the skill listing. It also settles who wins a name, and who goes first for room.
import { folderOf, isAtOrBelow } from '../layout';
import { liesAmongCommands, type Listable } from './listing';

type Key = (string | number)[];

function compareKeys(a: Key, b: Key): number {
  for (const [index, part] of a.entries()) {
    const other = b[index] ?? '';
    const order = typeof part === 'number' ? part - Number(other) : part.localeCompare(String(other), 'en');
    if (order !== 0) return order;
  }
  return 0;
}

const placeOf = ({ path }: Listable, places: string[]): number =>
  places.findIndex((place) => isAtOrBelow(place, path));

/** Each folder's first path, by the alphabet. A plugin's commands come a folder at a time, in that order. */
function firstPaths(skills: readonly Listable[]): Map<string, string> {
  const paths = skills.map(({ path }) => path).sort((a, b) => compareKeys([b], [a]));
  return new Map(paths.map((path) => [folderOf(path), path]));
}

/**
 * The user's skills, the project's, the commands of both, the plugins' commands, the plugins' skills.
 * @param skills with a project's nearest folder first, and the plugins in the order in which they are enabled
 */
export function inListingOrder<Skill extends Listable>(skills: readonly Skill[]): Skill[] {
  const plugins = [...new Set(skills.map((skill) => skill.home?.plugin))];
  const homes = [...new Set(skills.map(({ home }) => home))];
  const firstIn = firstPaths(skills.filter(liesAmongCommands));
  function keyOf(skill: Skill): Key {
    const { home, id, path } = skill;
    const isCommand = liesAmongCommands(skill);
    if (home?.type !== 'plugin') {
      const owner = home?.isManaged ? -1 : home?.type === 'user' ? 0 : 1;
      return isCommand ? [2, id, owner] : [owner, homes.indexOf(home), id];
    }
    const plugin = plugins.indexOf(home.plugin);
    const { command, skill: declared } = home.places;
    if (isCommand) return [3, plugin, placeOf(skill, command), firstIn.get(folderOf(path)) ?? '', path];
    // The default folder, last among the places, is read first.
    return [4, plugin, placeOf(skill, [...declared.slice(-1), ...declared]), folderOf(path)];
  }
  return skills
    .map((skill) => ({ skill, key: keyOf(skill) }))
    .sort((a, b) => compareKeys(a.key, b.key))
    .map(({ skill }) => skill);
}
