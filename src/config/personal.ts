// One user's settings for one project: the frontmatter of .claude/fingerpost.local.md.
import { relative } from 'node:path';
import { readFrontmatter } from '../claude/frontmatter/frontmatter';
import { textOf } from '../claude/loading';
import { Failure } from '../platform/failure';
import { isInside, realPathOf, withSlashes } from '../platform/paths';
import { readText } from '../platform/read';
import { findPersonalFile, PERSONAL_FILE } from './personal-file';
import type { SessionPlace } from './session-place';

export interface Personal {
  /** The file's path, for messages. */
  path: string;
  /** False turns off the on-save checks and recall in this project. */
  enabled: boolean;
  onSave: 'block' | 'advise' | 'off';
  /** Every key, for the features that have their own. */
  data: Record<string, unknown>;
}

export const isOff = (value: unknown): boolean => /^(false|no|off|0)$/i.test(textOf(value));

const snakeCase = (key: string): string => key.replace(/-|(?<=[a-z])(?=[A-Z])/g, '_').toLowerCase();

function readData(file: string, path: string): Record<string, unknown> {
  const { data, fault } = readFrontmatter(readText(file, path));
  if (fault) throw new Failure(`${path}: its frontmatter cannot be read: ${fault.reason}.`);
  return Object.fromEntries(Object.entries(data).map(([key, value]) => [snakeCase(key), value]));
}

export function loadPersonal(place: SessionPlace): Personal {
  const file = findPersonalFile(place);
  const path = file ? withSlashes(relative(place.root, file)) : PERSONAL_FILE;
  const data = file && isInside(place.root, realPathOf(file)) ? readData(file, path) : {};
  const onSave = isOff(data.on_save) ? 'off' : textOf(data.on_save).toLowerCase() || 'block';
  if (onSave !== 'block' && onSave !== 'advise' && onSave !== 'off') {
    throw new Failure(`${path}: \`on_save\` is "${onSave}". Use block, advise or off.`);
  }
  return { path, enabled: !isOff(data.enabled), onSave, data };
}
