// The hooks and servers that a configuration file starts. They are found in its text, so that those
// in a file which does not parse, or in a misshapen entry, count too.
import type { JsonFile } from '../catalog/json-file';
import { jsonc } from '../platform/on-demand';
import { matchesIn } from '../platform/text';

export interface Launch {
  at: number;
  text: string;
}

const STARTS = /"(command|prompt|url)"\s*:\s*(?:"(?:[^"\\]|\\.){0,500}|\[)/g;

export function launchesIn({ kind, source }: JsonFile): Launch[] {
  // In a manifest or in settings, a `url` is mostly an author's or a marketplace's.
  const takesUrls = kind !== 'manifest' && kind !== 'settings';
  return matchesIn(kind === 'marketplace' ? '' : source.text, STARTS)
    .filter(([, key]) => takesUrls || key !== 'url')
    .map(({ index, 0: text }) => ({ at: index, text }));
}

/** Those under the smallest value around an offset that has any: one for a `timeout`, several for a matcher. */
export function launchesAround<Placed extends { at?: number }>(
  { source, json }: JsonFile,
  at: number,
  launches: Placed[],
): Placed[] {
  const tree = json.value === undefined ? undefined : jsonc().parseTree(source.text);
  for (let node = tree && jsonc().findNodeAtOffset(tree, at); node; node = node.parent) {
    const { offset, length } = node;
    const inside = launches.filter(({ at: start = -1 }) => start >= offset && start < offset + length);
    if (inside.length > 0) return inside;
    // It is about a hook or a server that starts nothing, and not about its neighbours.
    if (node.type === 'object') break;
  }
  return [];
}
