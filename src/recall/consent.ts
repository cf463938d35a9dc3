// Decides what recall may do. A repository can ship .claude/fingerpost.local.md, and can set the
// options' variables through `env` in its settings, so neither is the user's word. Only the user's
// own settings.json allows a model call, or the reading of a file outside the project.
import { homedir } from 'node:os';
import { isAbsolute } from 'node:path';
import { pluginOptions } from '../claude/settings/user-setup';
import { loadPersonal } from '../config/personal';
import { OPTION_PREFIX } from '../config/personal-file';
import type { SessionPlace } from '../config/session-place';
import { realPathOf } from '../platform/paths';
import { stringsIn } from '../platform/values';
import {
  DEFAULT_RECALL,
  RECALL_KINDS,
  TRUST_KEY,
  withValues,
  type RecallKind,
  type RecallSettings,
} from './settings';

export interface RecallPlan extends RecallSettings {
  /** Whether Claude's own notes on the project, which lie outside it, may be recalled. */
  autoMemory: boolean;
  /** The kinds whose files may be injected whole although they lie outside the project. */
  outsideFiles: RecallKind[];
  /** Says what was asked for and refused. */
  notice?: string;
}

const OPTIONS = "the plugin's options";

function optionsInEnvironment(): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(process.env)
      .filter(([name]) => name.startsWith(OPTION_PREFIX))
      .map(([name, value]) => [name.slice(OPTION_PREFIX.length).toLowerCase(), value]),
  );
}

/** Trust is for one folder and not for those below it, where another repository may be cloned. */
const isTrusted = (root: string, trusted: unknown): boolean =>
  stringsIn(trusted)
    .map((folder) => folder.trim().replace(/^~(?=$|[\\/])/, () => homedir()))
    .some((folder) => isAbsolute(folder) && realPathOf(folder) === root);

/** Undefined if recall is off. */
export function planRecall(place: SessionPlace): RecallPlan | undefined {
  const { path, enabled, data } = loadPersonal(place);
  if (!enabled) return undefined;
  const options = pluginOptions('fingerpost');
  const own = withValues(DEFAULT_RECALL, options, OPTIONS);
  const asked = withValues(withValues(own, optionsInEnvironment(), OPTIONS), data, path);
  if (RECALL_KINDS.every((kind) => asked.modes[kind] === 'off')) return undefined;

  const granted = isTrusted(place.root, options[TRUST_KEY]) ? asked : own;
  const refused = RECALL_KINDS.filter(
    (kind) => asked.modes[kind] === 'agentic' && granted.modes[kind] !== 'agentic',
  );
  return {
    ...asked,
    modes: { ...asked.modes, ...Object.fromEntries(refused.map((kind) => [kind, 'lexical'])) },
    model: granted.model,
    autoMemory: granted.modes.memory !== 'off',
    outsideFiles: RECALL_KINDS.filter((kind) => granted.content === 'files' && granted.modes[kind] !== 'off'),
    notice:
      refused.length > 0
        ? 'this project asks for `agentic` recall, which calls a model. It runs as `lexical` until you allow it: see /fingerpost:setup.'
        : undefined,
  };
}
