import type { Catalog } from '../catalog/catalog';
import { joinPath } from '../claude/layout';

const OTHER_PLACES = ['rules', 'output-styles', 'workflows', 'settings.json'];

/** The files and folders that the client would load from a project and we may not read: links that leave it. */
export function unreadIn(catalog: Catalog): string[] {
  const { tree } = catalog;
  function barredAt(path: string, depth: number): string[] {
    if (!tree.exists(path)) return [];
    if (!tree.mayRead(path)) return [path];
    const children = depth > 0 && tree.typeOf(path) === 'folder' ? [...tree.list(path).keys()] : [];
    return children.flatMap((name) => barredAt(joinPath(path, name), depth - 1));
  }
  const barred = catalog
    .sessionHomes()
    .filter(({ type }) => type === 'project')
    .flatMap(({ dir, places }) =>
      tree.mayRead(dir)
        ? [...Object.values(places).flat(), ...OTHER_PLACES.map((name) => joinPath(dir, name))].flatMap(
            (place) => barredAt(place, 2),
          )
        : [dir],
    );
  return [...new Set(barred)];
}
