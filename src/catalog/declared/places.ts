import { joinPath, leavesRoot, type Home } from '../../claude/layout';
import { stringsIn } from '../../platform/values';

/** Where a home keeps one sort of file. A manifest's `key` replaces the default folder. */
export function placesFor({ dir, manifest }: Home, key: string, folder: string): string[] {
  const routes = manifest[key] === undefined ? [folder] : stringsIn(manifest[key]);
  return routes.filter((route) => !leavesRoot(route)).map((route) => joinPath(dir, route));
}

/** A plugin's names carry the plugin's. */
export const nameIn = ({ plugin }: Home, name: string): string =>
  plugin === undefined ? name : `${plugin}:${name}`;
