// Works out what a conversion would do to each file, without writing.
import type { Catalog } from '../../catalog/catalog';
import { statsOf } from '../../catalog/stats';
import type { Tree } from '../../catalog/tree';
import { folderOf, nameOf } from '../../claude/layout';
import { Failure } from '../../platform/failure';
import { realPathOf } from '../../platform/paths';
import { decoded, refuseGuess } from './encoding';
import type { Activation, Copy } from './guidance';
import { marked, markerOf, sameContent, type Marker } from './marker';
import { filesOf, notConverted, type Tool } from './sources';
import { toClaude } from './to-claude';
import { toCursor } from './to-cursor';

export type State =
  | 'current'
  | 'missing'
  /** As it was generated, but the source has changed since. */
  | 'stale'
  /** Generated, then changed by hand. */
  | 'edited'
  /** Not generated from this source. */
  | 'foreign'
  /** As it was generated, but the source now has its copy elsewhere, or none. */
  | 'superseded'
  /** Generated from a file that is gone. */
  | 'orphaned'
  /** The would-be source is itself a copy. */
  | 'generated'
  /** The source says nothing. */
  | 'empty'
  | 'failed';

export interface Step {
  source: string;
  target?: string;
  state: State;
  activation?: Activation;
  losses: string[];
  /** Why it failed. */
  reason?: string;
  /** What the target should hold. */
  text?: string;
}

export interface PlanRequest {
  to: Tool;
  paths: readonly string[];
  /** Of the sources that are not Unicode. */
  encoding?: string;
}

interface Plan {
  /** The project, with the sources read in their encoding. */
  catalog: Catalog;
  steps: Step[];
  notConverted: string[];
}

const markerAt = (tree: Tree, path: string): Marker | undefined => markerOf(tree.read(path).text, path);

function isSameFile(...files: [string, string]): boolean {
  const [a, b] = files.map(statsOf);
  return (
    realPathOf(files[0]) === realPathOf(files[1]) ||
    (!!a && a.nlink > 1 && a.ino === b?.ino && a.dev === b.dev)
  );
}

function stateOf(tree: Tree, source: string, { target, text }: Copy): State {
  if (!tree.mayRead(target)) throw new Failure(`${target} leads outside the project. Replace the link.`);
  const child = tree.list(folderOf(target)).get(nameOf(target));
  // Writing through a link would change some other file, perhaps the source.
  if (child?.isLink || isSameFile(tree.absolute(target), tree.absolute(source)))
    throw new Failure(`${target} is a link. Remove it to have a copy there.`);
  // `stats` also finds a file whose name differs in case, where the file system would replace it.
  if (!tree.stats(target)) return 'missing';
  const existing = tree.read(target);
  if (existing.unreadable) throw new Failure(`cannot read ${target}: ${existing.unreadable}.`);

  const marker = markerAt(tree, target);
  if (!marker) return sameContent(existing.text, text) ? 'current' : 'foreign';
  if (marker.source === source && sameContent(existing.text, text)) return 'current';
  if (marker.edited) return 'edited';
  return marker.source === source || !tree.exists(marker.source) ? 'stale' : 'foreign';
}

/** @param claimed the source of each target so far, by its path in lower case, as some file systems have it */
function stepFor(
  catalog: Catalog,
  { to, encoding }: PlanRequest,
  source: string,
  claimed: Map<string, string>,
): Step {
  const { tree } = catalog;
  const { unreadable, text } = tree.read(source);
  if (unreadable) throw new Failure(`cannot read ${source}: ${unreadable}.`);
  if (text.includes('\0')) throw new Failure(`${source} is not text. Remove it, or save it as UTF-8.`);
  refuseGuess(source, tree.read(source), encoding);
  const origin = markerAt(tree, source)?.source;
  if (origin !== undefined && tree.exists(origin))
    return { source, target: origin, state: 'generated', losses: [] };

  const copy = (to === 'claude' ? toClaude : toCursor)(catalog, source);
  if (!copy) return { source, state: 'empty', losses: [] };
  const rival = claimed.get(copy.target.toLowerCase());
  if (rival !== undefined) throw new Failure(`${rival} also becomes ${copy.target}. Rename one of the two.`);
  claimed.set(copy.target.toLowerCase(), source);
  return { ...copy, source, state: stateOf(tree, source, copy), text: marked(copy.text, source) };
}

/** Copies that no source leads to any more. */
function leftovers(catalog: Catalog, to: Tool, steps: Step[], isWhole: boolean): Step[] {
  const targets = new Set(steps.map((step) => step.target));
  const converted = new Set(
    steps.filter(({ text, state }) => text !== undefined || state === 'empty').map((step) => step.source),
  );
  return filesOf(to, catalog).flatMap((target): Step[] => {
    const marker = targets.has(target) ? undefined : markerAt(catalog.tree, target);
    if (!marker) return [];
    const { source, edited } = marker;
    // A path through a linked folder can be a second name for a copy that is still in use.
    const isLinked = realPathOf(catalog.tree.absolute(target)) !== catalog.tree.absolute(target);
    if (converted.has(source))
      return isLinked ? [] : [{ source, target, state: edited ? 'edited' : 'superseded', losses: [] }];
    return isWhole && !catalog.tree.exists(source) ? [{ source, target, state: 'orphaned', losses: [] }] : [];
  });
}

/** A source that cannot be converted fails alone. */
export function planConversion(project: Catalog, request: PlanRequest): Plan {
  const { to, paths, encoding } = request;
  const from = to === 'claude' ? 'cursor' : 'claude';
  const sources = filesOf(from, project, paths);
  const catalog = decoded(project, sources, encoding);
  const claimed = new Map<string, string>();
  const steps = sources.map((source): Step => {
    try {
      return stepFor(catalog, request, source, claimed);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      return { source, state: 'failed', reason: error.message, losses: [] };
    }
  });
  const isWhole = paths.length === 0;
  return {
    catalog,
    steps: [...steps, ...leftovers(catalog, to, steps, isWhole)],
    notConverted: isWhole ? notConverted(from, catalog) : [],
  };
}
