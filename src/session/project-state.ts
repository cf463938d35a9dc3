// What the client remembers of a project in ~/.claude.json: approvals, and MCP servers.
import { readClientJson, userStateFile } from '../claude/settings/user-setup';
import { withSlashes } from '../platform/paths';
import { isRecord, memo } from '../platform/values';
import type { Setting } from './bars';

type Json = Record<string, unknown>;

const states = new WeakMap<Setting, Json>();

export const userState = (setting: Setting): Json =>
  memo(states, setting, () => readClientJson(userStateFile()));

/** The key under `projects`: a repository's main checkout, else the start folder. */
export function projectKey({ catalog, settings }: Setting): string {
  return withSlashes(catalog.tree.stats('.git') ? settings.place.checkout : settings.place.folder);
}

export function projectState(setting: Setting): Json {
  const { projects } = userState(setting);
  const own = isRecord(projects) ? projects[projectKey(setting)] : undefined;
  return isRecord(own) ? own : {};
}
