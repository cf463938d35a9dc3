// What changes in a component or a hook when it moves from a `.claude` folder into a plugin.
import type { Entry } from '../../catalog/entry';
import { readFrontmatter } from '../../claude/frontmatter/frontmatter';
import { setField } from '../../claude/frontmatter/edit';
import { IGNORED_IN_PLUGIN_AGENTS } from '../../claude/frontmatter/keys';
import { applyEdits } from '../../platform/text';
import { isRecord } from '../../platform/values';
import type { References } from './references';

/** Whether a path within the folder goes into the plugin. */
export type Moves = (route: string) => boolean;

/** Every string in a JSON value. */
export function stringsWithin(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(stringsWithin) : [];
}

function withPaths({ source, frontmatter, body }: Entry, references: References, moves: Moves): string {
  const head = source.text.slice(0, frontmatter.bodyStart);
  const edits = frontmatter.fields
    .filter(({ key }) => key === 'allowed-tools' || key === 'hooks')
    .map(({ valueSpan }) => ({
      ...valueSpan,
      text: references.rewrite(head.slice(valueSpan.start, valueSpan.end), moves),
    }));
  const edited = applyEdits(head, edits);
  // The variable's braces would break a bare item of a `[…]` list.
  const reread = readFrontmatter(edited);
  const isSound = !reread.fault && reread.repaired === frontmatter.repaired;
  return (isSound ? edited : head) + references.rewrite(body, moves);
}

/** A skill, agent or command. Undefined if its text cannot be trusted, so that its bytes are copied. */
export function movedComponent(
  entry: Entry,
  references: References,
  moves: Moves,
): { text: string; notes: string[] } | undefined {
  const { kind, path, name, source, frontmatter, description, loading } = entry;
  if (source.unreadable || source.encoding !== 'UTF-8') return undefined;
  const text = withPaths(entry, references, moves);
  if (kind === 'agent') {
    const ignored = IGNORED_IN_PLUGIN_AGENTS.filter((key) => key in frontmatter.data);
    return { text, notes: ignored.map((key) => `a plugin's agent ignores \`${key}\`.`) };
  }
  if (frontmatter.fault || frontmatter.cutAt !== undefined)
    return { text, notes: ['its frontmatter does not load; run `fingerpost lint` on it.'] };
  if (description !== '') return { text, notes: [] };
  // A project lists such a file by its first line; a plugin would not list it at all.
  return {
    text: setField(text, 'description', loading.listedAs ?? name, path),
    notes: ['it had no description, which a plugin needs. Check the one that was added.'],
  };
}

/** The `hooks` of a settings file. */
export function movedHooks(
  hooks: Record<string, unknown>,
  references: References,
  moves: Moves,
): { hooks: unknown; notes: string[] } {
  function move(value: unknown, inShell = false): unknown {
    if (typeof value === 'string') return references.rewrite(value, moves, inShell);
    if (Array.isArray(value)) return value.map((item) => move(item));
    if (!isRecord(value)) return value;
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [key, move(item, key === 'command' && !('args' in value))]),
    );
  }
  const moved = move(hooks);
  const notes = stringsWithin(moved)
    .filter((text) => /CLAUDE_PROJECT_DIR\}?"?\//.test(text) || references.routesIn(text).length > 0)
    .map((text) => `A hook still needs a file of the project: ${text}`);
  return { hooks: moved, notes };
}
