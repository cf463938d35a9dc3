// The plugins that a user has installed or switched on, and which of them a session loads.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { isInside, realPathOf } from '../../platform/paths';
import { isRecord, memo } from '../../platform/values';
import { textOf } from '../loading';
import type { Given, Settings } from '../settings/layers';
import { readClientJson, userFolder } from '../settings/user-setup';
import { pluginsFile, policyAgainst, readMarketplace, recordedPath, type Marketplace } from './marketplaces';

type Json = Record<string, unknown>;

/** What keeps a plugin from loading. `file` is the one that decides it. */
export interface Hindrance {
  reason:
    | 'disabled'
    | 'not-enabled'
    | 'not-installed'
    | 'other-project'
    | 'copy-missing'
    | 'copied'
    | 'marketplace-unknown'
    | 'marketplace-unread'
    | 'marketplace-barred'
    | 'untrusted'
    | 'not-in-marketplace'
    | 'dependency';
  file?: string;
  /** The other project, the dependency, or the key in `enabledPlugins` that was meant for it. */
  subject?: string;
  /** The settings enable it here all the same. */
  isWanted?: boolean;
}

export interface KnownPlugin {
  /** `name@marketplace`. */
  key: string;
  name: string;
  marketplace: string;
  /** Its entry in the marketplace. */
  entry: Json;
  /** Where it runs from, or would. */
  folder?: string;
  /** Its folder in the marketplace, if it lies there. */
  source?: string;
  /** It is switched on and installed for this project, whatever else hinders it. */
  isEnabled: boolean;
  hindrance?: Hindrance;
}

export const installsFile = (): string => pluginsFile('installed_plugins.json');

const manifestIn = (folder: string): string => join(folder, '.claude-plugin', 'plugin.json');

/** A folder among the skills that has a manifest loads as a plugin, with no install. */
function pluginsAmong(skills: string, switches: Map<string, Given>): KnownPlugin[] {
  try {
    return readdirSync(skills).flatMap((child): KnownPlugin | [] => {
      const folder = join(skills, child);
      if (!existsSync(manifestIn(folder))) return [];
      const name = textOf(readClientJson(manifestIn(folder)).name) || child;
      const key = `${name}@skills-dir`;
      const { value, file } = switches.get(key) ?? {};
      const hindrance = value === false ? ({ reason: 'disabled', file } as const) : undefined;
      const isEnabled = !hindrance;
      return { key, name, marketplace: 'skills-dir', entry: { name }, folder, isEnabled, hindrance };
    });
  } catch {
    return [];
  }
}

/** The client's records of marketplaces and installs. */
export class PluginRecords {
  readonly #switches: Map<string, Given>;
  readonly #installs: Json;
  readonly #known = readClientJson(pluginsFile('known_marketplaces.json'));
  readonly #marketplaces = new Map<string, Marketplace | undefined>();

  /** @param root the repository's root, which in a worktree is not its main checkout */
  constructor(
    private readonly settings: Settings,
    private readonly root: string,
  ) {
    this.#switches = settings.map('enabledPlugins');
    const { plugins } = readClientJson(installsFile());
    this.#installs = isRecord(plugins) ? plugins : {};
  }

  /** Those that are switched on or off, in the client's order, then those that are only installed. */
  present(): KnownPlugin[] {
    const keys = [...new Set([...this.#switches.keys(), ...Object.keys(this.#installs)])];
    const plugins = [
      ...keys
        .filter((key) => /.@(?!(skills-dir|builtin|inline|synced)$)/.test(key))
        .map((key) => this.#plugin(key)),
      ...this.#amongSkills(),
    ];
    // One that fails for want of another may fail a third.
    while (plugins.some((plugin) => !plugin.hindrance && hinderIfNeedy(plugin, plugins)));
    return plugins;
  }

  /** Those that the user's marketplaces offer, or that were copied in by hand, and are neither installed nor switched. */
  onOffer(): KnownPlugin[] {
    const copied = pluginsAmong(pluginsFile(''), new Map()).map((plugin): KnownPlugin => ({
      ...plugin,
      key: plugin.name,
      isEnabled: false,
      hindrance: { reason: 'copied', file: plugin.folder },
    }));
    const offered = Object.keys(this.#known)
      .flatMap(
        (market) => this.#marketplace(market)?.entries?.map(({ name }) => `${textOf(name)}@${market}`) ?? [],
      )
      .filter((key) => !this.#switches.has(key) && !(key in this.#installs))
      .map((key) => this.#plugin(key));
    return [...offered, ...copied];
  }

  #amongSkills(): KnownPlugin[] {
    const { settings, root } = this;
    const [own, shared] = [join(userFolder(), 'skills'), join(settings.place.folder, '.claude', 'skills')];
    // A repository must not get a manifest from outside it read.
    const inProject = (
      realPathOf(shared) === realPathOf(own) ? [] : pluginsAmong(shared, this.#switches)
    ).filter(({ folder = '' }) => isInside(root, realPathOf(manifestIn(folder))));
    for (const plugin of inProject) {
      if (settings.projectState.hasTrustDialogAccepted !== true) plugin.hindrance ??= { reason: 'untrusted' };
      plugin.isEnabled = !plugin.hindrance;
    }
    return [...pluginsAmong(own, this.#switches), ...inProject];
  }

  #marketplace(name: string): Marketplace | undefined {
    return memo(this.#marketplaces, name, () => {
      const known = this.#known[name];
      if (isRecord(known))
        return readMarketplace(
          isRecord(known.source) ? known.source : {},
          recordedPath(known.installLocation),
        );
      // One that is a folder needs no fetching, so declaring it is enough.
      const { value: declared } = this.settings.map('extraKnownMarketplaces', 'user').get(name) ?? {};
      const origin = isRecord(declared) && isRecord(declared.source) ? declared.source : {};
      return origin.source === 'directory' ? readMarketplace(origin, textOf(origin.path)) : undefined;
    });
  }

  #plugin(key: string): KnownPlugin {
    const name = key.replace(/@[^@]*$/, '');
    const marketplace = key.slice(name.length + 1);
    const market = this.#marketplace(marketplace);
    const entry = market?.entries?.find((one) => one.name === name);
    const source = entry && market?.sourceOf(entry);

    const installs = [this.#installs[key]].flat().filter(isRecord);
    const places = [this.root, ...(Object.values(this.settings.place) as string[])];
    const own =
      installs.find(
        ({ projectPath: path }) => typeof path === 'string' && places.includes(realPathOf(path)),
      ) ?? installs.find(({ projectPath }) => projectPath === undefined);
    const installPath = recordedPath((own ?? installs[0])?.installPath);
    const copy = installPath !== '' && existsSync(installPath) ? realPathOf(installPath) : undefined;
    // A plugin in a local-directory marketplace runs from its source, whether or not it was ever
    // installed. Those that share a source folder can be told apart only by their installed copies.
    const runsFromSource = market?.origin.source === 'directory' && source !== undefined;
    const isShared = (market?.entries?.filter((one) => one.source === entry?.source).length ?? 0) > 1;
    const folder = runsFromSource && !isShared ? source : (copy ?? source);

    const { value, file } = this.#switches.get(key) ?? {};
    const hindranceOf = (): Hindrance | undefined => {
      const record = installsFile();
      if (value === false) return { reason: 'disabled', file };
      if (!own && installs[0] && (value !== true || !runsFromSource))
        return {
          reason: 'other-project',
          file: record,
          subject: textOf(installs[0].projectPath),
          isWanted: value === true,
        };
      if (value !== true && !own) return { reason: 'not-installed', file: record };
      if (value !== true) {
        const [subject, given] =
          [...this.#switches].find(
            ([one]) => one.replace(/@[^@]*$/, '') === name && !(one !== key && one in this.#installs),
          ) ?? [];
        return { reason: 'not-enabled', file: given?.file ?? join(userFolder(), 'settings.json'), subject };
      }
      if (!market) return { reason: 'marketplace-unknown', file };
      const policy = policyAgainst(market, this.settings);
      if (policy) return { reason: 'marketplace-barred', file: policy.file };
      if (!market.entries) return { reason: 'marketplace-unread', file: market.file };
      if (!entry) return { reason: 'not-in-marketplace', file: market.file };
      if (runsFromSource) return undefined;
      if (!own) return { reason: 'not-installed', file };
      return copy === undefined ? { reason: 'copy-missing', file: record } : undefined;
    };
    const isEnabled = value === true && (runsFromSource || (own !== undefined && copy !== undefined));
    return {
      key,
      name,
      marketplace,
      entry: entry ?? { name },
      folder,
      source,
      isEnabled,
      hindrance: hindranceOf(),
    };
  }
}

/** @returns whether the plugin needs one that does not load */
function hinderIfNeedy(plugin: KnownPlugin, all: KnownPlugin[]): boolean {
  const file = manifestIn(plugin.folder ?? '');
  const subject = [readClientJson(file).dependencies ?? plugin.entry.dependencies ?? []]
    .flat()
    .map((needed) => textOf(isRecord(needed) ? needed.name : needed).replace(/@.*/, ''))
    .find((needed) => !all.some(({ name, hindrance }) => name === needed && !hindrance));
  if (subject) plugin.hindrance = { reason: 'dependency', file, subject };
  return Boolean(subject);
}
