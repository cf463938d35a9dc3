// Finds hooks wherever they are declared.
import { DataNode } from '../../platform/data-node';
import type { Catalog } from '../catalog';
import type { Entry } from '../entry';
import { isComponent } from '../kinds';
import type { JsonFile } from '../json-file';
import { frontmatterNode } from './frontmatter-node';
import { originOf, originOfHome, type Origin } from './origin';
import { declarationsIn, originOfDeclaration } from './plugins';

/** One object that maps events to matcher groups. */
export interface HookSet {
  events: DataNode;
  /** The object whose `hooks` key holds the events, where events could be written in its stead. */
  holder?: DataNode;
  place: 'settings' | 'hooks file' | 'manifest' | 'skill' | 'agent';
  origin: Origin;
  /** The file that declares it. */
  file: string;
}

export interface Group extends HookSet {
  event: string;
  group: DataNode;
}

export interface Hook extends Group {
  handler: DataNode;
}

export function hookSetsInJson(file: JsonFile, catalog: Catalog): HookSet[] {
  const { kind, path, home, source } = file;
  const holder = DataNode.of(file.json);
  if (!holder.isObject) return [];
  const isInBarePlugin = !home && path === 'hooks/hooks.json' && source.text.includes('CLAUDE_PLUGIN_ROOT');
  if (kind === 'settings' || kind === 'hooks' || isInBarePlugin) {
    const place = kind === 'settings' ? kind : 'hooks file';
    return [{ events: holder.get('hooks'), holder, place, origin: originOf(file, catalog), file: path }];
  }
  return declarationsIn(file, catalog).flatMap((declaration) =>
    declaration.node
      .get('hooks')
      .oneOrMany.filter((events) => events.isObject)
      .map((events) => ({ events, place: 'manifest', origin: originOfDeclaration(declaration), file: path })),
  );
}

export function hookSetsInMarkdown(entry: Entry): HookSet[] {
  const { kind, home, frontmatter } = entry;
  // The client ignores all hooks of a plugin's agent, which another rule reports.
  if (!isComponent(kind) || !home || !frontmatter.data.hooks || (kind === 'agent' && home.type === 'plugin'))
    return [];
  const place = kind === 'agent' ? kind : 'skill';
  return [{ events: frontmatterNode(entry, 'hooks'), place, origin: originOfHome(home), file: entry.path }];
}
