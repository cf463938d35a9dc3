import type { Catalog } from '../catalog/catalog';
import { findPlace } from '../catalog/lookup';
import { Failure } from '../platform/failure';
import { checkFile, type CheckOptions } from './check-file';
import type { Finding } from './finding';

export interface LintResult {
  /** The files that were checked. */
  paths: string[];
  findings: Finding[];
}

/** The files that typed paths stand for; with none, the whole catalog. */
export function selectPaths(catalog: Catalog, typedPaths: readonly string[]): string[] {
  if (typedPaths.length === 0) return catalog.paths;
  const paths = typedPaths.flatMap((typed) => {
    const path = findPlace(catalog, typed);
    if (!catalog.tree.mayRead(path))
      throw new Failure(`${typed} leads outside ${catalog.root}. Lint it from its own project.`);
    return catalog.pathsUnder(path);
  });
  return [...new Set(paths)];
}

export function lintPaths(catalog: Catalog, paths: string[], options: CheckOptions = {}): LintResult {
  return { paths, findings: paths.flatMap((path) => checkFile(catalog, path, options)) };
}

/** The findings on the typed paths, or on the whole catalog. No baseline is applied. */
export function lint(
  catalog: Catalog,
  typedPaths: readonly string[] = [],
  options: CheckOptions = { advice: true },
): LintResult {
  return lintPaths(catalog, selectPaths(catalog, typedPaths), options);
}
