import type { Entry } from '../entry';
import { fieldOf } from '../../claude/frontmatter/frontmatter';
import { DataNode } from '../../platform/data-node';
import type { JsonPath } from '../../platform/json';

/** One frontmatter value. The YAML parser keeps no positions, so its keys are sought in the text, in order. */
export function frontmatterNode({ frontmatter, source }: Entry, key: string): DataNode {
  const field = fieldOf(frontmatter, key);
  const start = field?.keySpan.start ?? 0;
  const written = source.text.slice(start, field?.valueSpan.end ?? 0);
  const offsets = new Map<string, number>();
  let cursor = 0;

  function locate(node: DataNode): void {
    const found = typeof node.path.at(-1) === 'string' ? written.indexOf(`${node.key}:`, cursor) : -1;
    if (found !== -1) cursor = found + 1;
    const children = [...node.members, ...node.items];
    const own = Math.max(0, cursor - 1);
    children.forEach(locate);
    // A list item has no key, and starts where its first member does.
    const first = found === -1 ? offsets.get(JSON.stringify(children[0]?.path)) : undefined;
    offsets.set(JSON.stringify(node.path), first ?? start + own);
  }

  const spanOf = (path: JsonPath): { start: number; end: number } => {
    if (offsets.size === 0) locate(root);
    const at = offsets.get(JSON.stringify(path)) ?? start;
    return { start: at, end: at };
  };
  const root = new DataNode(frontmatter.data[key], { spanOf }, [key]);
  return root;
}
