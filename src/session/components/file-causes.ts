// What keeps a skill, command or agent from Claude in any session.
import type { Entry } from '../../catalog/entry';
import { isComponent } from '../../catalog/kinds';
import { waitsForPaths } from '../../claude/listing/rows';
import { isOn } from '../../claude/loading';
import type { Cause } from '../standing';

const LINT = 'run `fingerpost lint` on it';

function causeIn(entry: Entry): Omit<Cause, 'path'> | undefined {
  const { kind, home, discovered, source, loading, frontmatter } = entry;
  if (source.unreadable !== undefined) {
    const message = `It cannot be read: ${source.unreadable}.`;
    return { step: 'found', reason: 'unreadable', message, help: 'check its permissions and its links' };
  }
  if (home && !discovered) {
    const message = `It lies where Claude Code does not look for a ${kind}.`;
    return { step: 'found', reason: 'misplaced', message, help: LINT };
  }
  if (!loading.loads) {
    const message = `Claude Code does not load it: ${kind === 'agent' ? 'it has no usable `name` and `description`, or ' : ''}the file is too large.`;
    return { step: 'loads', reason: 'invalid', message, help: LINT };
  }
  if (kind === 'agent') return undefined;
  if (isOn(frontmatter.data['disable-model-invocation']))
    return {
      step: 'listed',
      reason: 'disable-model-invocation',
      message: 'It has `disable-model-invocation`, so Claude is not shown it and may not call it.',
      help: `type /${entry.id} yourself, or remove that key`,
      onPurpose: true,
    };
  if (loading.listedAs === undefined) {
    const message = "It has no description that Claude Code can read, so a plugin's skill is not listed.";
    return { step: 'listed', reason: 'invalid', message, help: LINT };
  }
  if (!waitsForPaths(entry)) return undefined;
  return {
    step: 'listed',
    reason: 'paths',
    message: 'It has `paths`, so it is hidden until Claude reads a file that matches.',
    help: 'have Claude read such a file first, or remove `paths`',
    onPurpose: true,
  };
}

export function fileCauses(entry: Entry): Cause[] {
  const cause = isComponent(entry.kind) ? causeIn(entry) : undefined;
  return cause ? [{ ...cause, path: entry.path }] : [];
}
