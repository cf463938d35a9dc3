// Decides what recall may do. A repository can ship .claude/fingerpost.local.md, and can set the
// options' variables through `env` in its settings, so neither is the user's word. Only the user's
// own settings.json allows a model call, names a server, or allows the reading of a file outside
// the project.
import { isAbsolute } from 'node:path';
import { pluginOptions } from '../claude/settings/user-setup';
import { loadPersonal } from '../config/personal';
import { OPTION_PREFIX } from '../config/personal-file';
import type { SessionPlace } from '../config/session-place';
import { realPathOf, withHome } from '../platform/paths';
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
  root: string;
  /** Whether the user's options list this project as trusted. */
  isTrusted: boolean;
  /** Whether Claude's own notes on the project, which lie outside it, may be recalled. */
  autoMemory: boolean;
  /** The kinds whose files may be injected whole although they lie outside the project. */
  outsideFiles: RecallKind[];
  /** What was asked for and refused. */
  notices: string[];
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
const isAmong = (root: string, trusted: unknown): boolean =>
  stringsIn(trusted)
    .map((folder) => withHome(folder.trim()))
    .some((folder) => isAbsolute(folder) && realPathOf(folder) === root);

/** The modes that send the prompt somewhere. */
const CALLS_OUT = ['embedding', 'agentic'] as const;

/** What the user's own options say, whatever the project. */
export const ownSettings = (options = pluginOptions('fingerpost')): RecallSettings =>
  withValues(DEFAULT_RECALL, options, OPTIONS);

/** Undefined if recall is off. */
export function planRecall(place: SessionPlace): RecallPlan | undefined {
  const { path, enabled, data } = loadPersonal(place);
  if (!enabled) return undefined;
  const options = pluginOptions('fingerpost');
  const own = ownSettings(options);
  const asked = withValues(withValues(own, optionsInEnvironment(), OPTIONS), data, path);
  if (RECALL_KINDS.every((kind) => asked.modes[kind] === 'off')) return undefined;

  const isTrusted = isAmong(place.root, options[TRUST_KEY]);
  const granted = isTrusted ? asked : own;
  const modes = { ...asked.modes };
  const notices: string[] = [];
  for (const mode of CALLS_OUT) {
    const refused = RECALL_KINDS.filter((kind) => modes[kind] === mode && granted.modes[kind] !== mode);
    for (const kind of refused) modes[kind] = 'lexical';
    if (refused.length > 0)
      notices.push(
        `this project asks for \`${mode}\` recall, which calls a model. It runs as \`lexical\` until you allow it: see /fingerpost:setup.`,
      );
  }
  if (data.recall_embedding_url !== undefined || data.recall_embedding_model !== undefined)
    notices.push(
      `${path} names an embeddings server or model, which only ${OPTIONS} can do. It is passed over.`,
    );
  return {
    ...asked,
    root: place.root,
    isTrusted,
    modes,
    model: granted.model,
    embedding: { ...own.embedding, threshold: asked.embedding.threshold },
    autoMemory: granted.modes.memory !== 'off',
    outsideFiles: RECALL_KINDS.filter((kind) => granted.content === 'files' && granted.modes[kind] !== 'off'),
    notices,
  };
}
