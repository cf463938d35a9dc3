// The marketplaces that a user has added, as they lie on the machine.
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { isInside, realPathOf } from '../../platform/paths';
import { isRecord } from '../../platform/values';
import { textOf } from '../loading';
import type { Given, Settings } from '../settings/layers';
import { readClientJson, userFolder } from '../settings/user-setup';

type Json = Record<string, unknown>;

export interface Marketplace {
  /** Where it came from, as the settings write it. */
  origin: Json;
  file: string;
  /** Undefined if its file is missing, or the client refuses it. */
  entries?: Json[];
  sourceOf: (entry: Json) => string | undefined;
}

export const pluginsFile = (name: string): string => join(userFolder(), 'plugins', name);

/** A path that was recorded under another home, as in a container, is looked for in this one. */
export function recordedPath(value: unknown): string {
  const path = textOf(value);
  const route = /[/\\]plugins[/\\]((?:cache|marketplaces)[/\\].+)/.exec(path)?.[1];
  return route === undefined || existsSync(path) ? path : pluginsFile(route.replaceAll('\\', '/'));
}

export function readMarketplace(origin: Json, top: string): Marketplace {
  const file = top.endsWith('.json') ? top : join(top, '.claude-plugin', 'marketplace.json');
  const { plugins, metadata, owner } = readClientJson(file);
  function sourceOf({ source }: Json): string | undefined {
    if (typeof source !== 'string') return undefined;
    const pluginRoot = isRecord(metadata) && !source.startsWith('.') ? textOf(metadata.pluginRoot) : '';
    const folder = resolve(top, pluginRoot, source);
    return isInside(top, folder) ? realPathOf(folder) : undefined;
  }
  const entries = Array.isArray(plugins) && isRecord(owner) ? plugins.filter(isRecord) : undefined;
  return { origin, file, entries, sourceOf };
}

/** The policy's patterns are not followed: a marketplace that one might allow counts as allowed. */
export function policyAgainst({ origin }: Marketplace, settings: Settings): Given | undefined {
  const isSame = ({ value }: Given): boolean =>
    isRecord(value) && ['repo', 'url', 'path'].some((key) => key in origin && value[key] === origin[key]);
  const mayAllow = (given: Given): boolean =>
    isSame(given) || /Pattern"|\*/.test(JSON.stringify(given.value));
  const allowed = settings.list('strictKnownMarketplaces', 'managed');
  const strict = allowed.some(mayAllow) ? undefined : settings.get('strictKnownMarketplaces', 'managed');
  return settings.list('blockedMarketplaces', 'managed').find(isSame) ?? strict;
}
