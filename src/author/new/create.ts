import type { Catalog } from '../../catalog/catalog';
import { isComponent } from '../../catalog/kinds';
import { joinPath, placesOf, type Home } from '../../claude/layout';
import { OverlapIndex } from '../../route/overlap';
import type { LeftOut } from '../bundle';
import { componentDraft, ruleDraft } from './component';
import { writeDraft, type Draft } from './draft';
import { hookDraft } from './hook';
import type { NewKind } from './kinds';
import { pluginDraft } from './plugin';
import { checked, type NewRequest } from './request';

export interface Created {
  kind: NewKind;
  name: string;
  created: string[];
  /** Files that existed and were added to. */
  updated: string[];
  /** The entries that claim the same requests as the new description. */
  overlaps: { id: string; path: string; sharedWords: string[] }[];
  leftOut: LeftOut[];
  notes: string[];
}

/** The plugin or `.claude` folder that `base` lies in, else the root's `.claude`. */
function homeAround(catalog: Catalog, base: string): Home {
  const home = catalog.homeOf(joinPath(catalog.tree.pathOf(base), 'any'));
  return home ?? { type: 'project', dir: '.claude', manifest: {}, places: placesOf('.claude', {}) };
}

function draftFor(catalog: Catalog, request: NewRequest): Draft {
  const { kind, base } = request;
  if (kind === 'plugin') return pluginDraft(catalog, request);
  const home = homeAround(catalog, base);
  if (kind === 'rule') return ruleDraft(catalog, home, request);
  return kind === 'hook'
    ? hookDraft(catalog.tree, home, request)
    : componentDraft(catalog, home, kind, request);
}

function overlapsOf(catalog: Catalog, { kind, description }: NewRequest): Created['overlaps'] {
  if (description === undefined || kind === 'rule' || kind === 'hook' || kind === 'plugin') return [];
  const neighbours = catalog.entries.filter((entry) => isComponent(entry.kind) && entry.description !== '');
  return new OverlapIndex(neighbours)
    .rivalsOf({ description, whenToUse: '' })
    .slice(0, 3)
    .map(({ entry: { id, path }, sharedWords }) => ({ id, path, sharedWords }));
}

/** Writes a new skill, agent, command, rule, hook or plugin. No file that exists is replaced. */
export function create(catalog: Catalog, unchecked: NewRequest): Created {
  const request = checked(unchecked);
  const draft = draftFor(catalog, request);
  const overlaps = overlapsOf(catalog, request);
  const paths = [...draft.files, ...(draft.registration ? [draft.registration] : [])].map(({ path }) => path);
  const updated = paths.filter(catalog.tree.exists);
  writeDraft(catalog.tree, draft);
  return {
    kind: request.kind,
    name: request.name,
    created: paths.filter((path) => !updated.includes(path)),
    updated,
    overlaps,
    leftOut: draft.leftOut ?? [],
    notes: draft.notes,
  };
}
