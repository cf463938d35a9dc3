// The user's own Claude Code folder: settings and installed plugins.
import { existsSync, readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { isInside, realPathOf } from '../../platform/paths';
import { readDecoded } from '../../platform/read';
import { isRecord } from '../../platform/values';
import { textOf } from '../loading';

export const userFolder = (): string =>
  realPathOf(resolve(process.env.CLAUDE_CONFIG_DIR || join(homedir(), '.claude')));

/** The client's own state, which lies beside its folder unless that folder was moved. */
export const userStateFile = (): string =>
  resolve(process.env.CLAUDE_CONFIG_DIR || homedir(), '.claude.json');

/** The name of the folder under `projects/` that holds the transcripts and memory of sessions started in `cwd`. */
export const projectFolderName = (cwd: string): string => cwd.replace(/[^a-zA-Z0-9]/g, '-');

/** Like the client, this passes over a file that is missing or broken; `lint` is what reports one. */
export function readClientJson(file: string): Record<string, unknown> {
  try {
    const value: unknown = JSON.parse(readDecoded(file, Infinity).text);
    return isRecord(value) ? value : {};
  } catch {
    return {};
  }
}

/** The user's, the project's and the local settings: a later one wins. */
export const settingsFiles = (root: string): string[] => [
  join(userFolder(), 'settings.json'),
  join(root, '.claude', 'settings.json'),
  join(root, '.claude', 'settings.local.json'),
];

const settingsLayers = (root: string): Record<string, unknown>[] => settingsFiles(root).map(readClientJson);

/** A setting that is a map, such as `enabledPlugins`, merged over the layers. */
export function mergedSetting(layers: Record<string, unknown>[], key: string): Map<string, unknown> {
  return new Map(layers.flatMap((layer) => (isRecord(layer[key]) ? Object.entries(layer[key]) : [])));
}

/** The options that the user gave a plugin, under any marketplace. The client takes none from a project. */
export function pluginOptions(plugin: string): Record<string, unknown> {
  const configs = mergedSetting([readClientJson(join(userFolder(), 'settings.json'))], 'pluginConfigs');
  const own = [...configs].flatMap(([key, config]) =>
    key.startsWith(`${plugin}@`) && isRecord(config) ? [config] : [],
  );
  return Object.fromEntries(mergedSetting(own, 'options'));
}

interface EnabledPlugin {
  name: string;
  /** Where it runs from. */
  folder: string;
}

function installedFolder(installs: unknown, root: string): string | undefined {
  const records = [installs].flat().filter(isRecord);
  const install =
    records.find(({ projectPath }) => typeof projectPath === 'string' && realPathOf(projectPath) === root) ??
    records.find(({ projectPath }) => projectPath === undefined);
  return typeof install?.installPath === 'string' ? realPathOf(install.installPath) : undefined;
}

/** A plugin in a local-directory marketplace runs from its source, whether or not it was ever installed. */
function sourceFolder(marketplace: unknown, name: string): { folder: string; shared: boolean } | undefined {
  if (!isRecord(marketplace) || !isRecord(marketplace.source) || marketplace.source.source !== 'directory')
    return undefined;
  const top = textOf(marketplace.installLocation);
  const { plugins, metadata } = readClientJson(join(top, '.claude-plugin', 'marketplace.json'));
  const entries = [plugins].flat().filter(isRecord);
  const source = entries.find((entry) => entry.name === name)?.source;
  if (typeof source !== 'string') return undefined;
  const pluginRoot = isRecord(metadata) && !source.startsWith('.') ? textOf(metadata.pluginRoot) : '';
  const folder = resolve(top, pluginRoot, source);
  if (!isInside(top, folder)) return undefined;
  return {
    folder: realPathOf(folder),
    shared: entries.filter((entry) => entry.source === source).length > 1,
  };
}

/** A folder among the user's skills that has a manifest loads as a plugin, with no install. */
function pluginsAmongSkills(): EnabledPlugin[] {
  const skills = join(userFolder(), 'skills');
  try {
    return readdirSync(skills).flatMap((child) => {
      const manifest = join(skills, child, '.claude-plugin', 'plugin.json');
      if (!existsSync(manifest)) return [];
      return [{ name: textOf(readClientJson(manifest).name) || child, folder: join(skills, child) }];
    });
  } catch {
    return [];
  }
}

/** The plugins that a session in `root` loads, in the client's order. */
export function enabledPlugins(root: string): EnabledPlugin[] {
  const switches = mergedSetting(settingsLayers(root), 'enabledPlugins');
  const { plugins } = readClientJson(join(userFolder(), 'plugins', 'installed_plugins.json'));
  const marketplaces = readClientJson(join(userFolder(), 'plugins', 'known_marketplaces.json'));
  const fromMarketplaces = [...switches].flatMap(([key, enabled]) => {
    if (enabled !== true) return [];
    const name = key.replace(/@[^@]*$/, '');
    const source = sourceFolder(marketplaces[key.slice(name.length + 1)], name);
    const installed = installedFolder(isRecord(plugins) && plugins[key], root);
    // Plugins that share a source folder can be told apart only by their installed copies.
    const folder = source?.shared ? (installed ?? source.folder) : (source?.folder ?? installed);
    return folder === undefined ? [] : [{ name, folder }];
  });
  return [
    ...fromMarketplaces,
    ...pluginsAmongSkills().filter(({ name }) => switches.get(`${name}@skills-dir`) !== false),
  ];
}
