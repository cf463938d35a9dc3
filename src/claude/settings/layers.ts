// The settings files that a session reads, and which of them has the last word.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { realPathOf, withSlashes } from '../../platform/paths';
import { isRecord, stringsIn } from '../../platform/values';
import { isOn, textOf } from '../loading';
import { refusalOf } from './refusal';
import { managedFolder, readClientJson, userFolder, userStateFile } from './user-setup';

export interface Layer {
  scope: 'user' | 'project' | 'local' | 'managed';
  file: string;
  values: Record<string, unknown>;
}

/** A value, and the settings file that gives it. A variable from the environment has none. */
export interface Given<Value = unknown> {
  value: Value;
  file?: string;
}

export interface SettingsPlace {
  /** Where the session starts. */
  folder: string;
  /** The repository's main checkout. */
  checkout: string;
}

function managedFiles(): string[] {
  const dropIns = join(managedFolder(), 'managed-settings.d');
  const base = join(managedFolder(), 'managed-settings.json');
  try {
    const names = readdirSync(dropIns).filter((name) => /^[^.].*\.json$/.test(name));
    return [base, ...names.sort().map((name) => join(dropIns, name))];
  } catch {
    return [base];
  }
}

/** The shared file counts only in the folder where the session starts. The local one counts from anywhere in the repository. */
function filesFor({ folder, checkout }: SettingsPlace, isolated: boolean): Omit<Layer, 'values'>[] {
  const shared = { scope: 'project', file: join(folder, '.claude', 'settings.json') } as const;
  if (isolated) return [shared];
  const own = join(userFolder(), 'settings.json');
  return [
    { scope: 'user', file: own },
    ...(realPathOf(shared.file) === realPathOf(own) ? [] : [shared]),
    ...[...new Set([folder, checkout])].map(
      (dir) => ({ scope: 'local', file: join(dir, '.claude', 'settings.local.json') }) as const,
    ),
    ...managedFiles().map((file) => ({ scope: 'managed', file }) as const),
  ];
}

export class Settings {
  /** A later one wins. */
  readonly layers: Layer[] = [];
  /** Files that the client passes over whole, each with the key whose value it refuses. */
  readonly refused: (Layer & { key: string })[] = [];
  #state: Record<string, unknown> | undefined;

  /** @param isolated read only what the repository shares, so that every machine gets the same answer */
  constructor(
    readonly place: SettingsPlace,
    readonly isolated = false,
  ) {
    for (const { scope, file } of filesFor(place, isolated)) {
      const values = readClientJson(file);
      // A policy is not lost to one wrong value.
      const key = scope === 'managed' ? undefined : refusalOf(values);
      if (key === undefined) this.layers.push({ scope, file, values });
      else this.refused.push({ scope, file, values, key });
    }
  }

  /** What the client remembers in ~/.claude.json: approvals, MCP servers and uses. */
  get state(): Record<string, unknown> {
    return (this.#state ??= this.isolated ? {} : readClientJson(userStateFile()));
  }

  /** The project's key in that state: a repository's main checkout, else the start folder. */
  get projectKey(): string {
    const { folder, checkout } = this.place;
    return withSlashes(existsSync(join(checkout, '.git')) ? checkout : folder);
  }

  get projectState(): Record<string, unknown> {
    const { projects } = this.state;
    const own = isRecord(projects) ? projects[this.projectKey] : undefined;
    return isRecord(own) ? own : {};
  }

  /** Only the layers of one scope, or all. */
  #of(scope?: Layer['scope']): Layer[] {
    return this.layers.filter((layer) => scope === undefined || layer.scope === scope);
  }

  get(key: string, scope?: Layer['scope']): Given | undefined {
    const layer = this.#of(scope).findLast(({ values }) => key in values);
    return layer && { value: layer.values[key], file: layer.file };
  }

  /** A switch, if it is on. */
  on(key: string, scope?: Layer['scope']): Given | undefined {
    const given = this.get(key, scope);
    return given?.value === true ? given : undefined;
  }

  /** A setting that is a map, such as `enabledPlugins`, merged over the layers. */
  map(key: string, scope?: Layer['scope']): Map<string, Given> {
    return new Map(
      this.#of(scope).flatMap(({ values: { [key]: map }, file }) =>
        Object.entries(isRecord(map) ? map : {}).map(([name, value]) => [name, { value, file }] as const),
      ),
    );
  }

  /** A setting that is a list, joined over the layers. */
  list(key: string, scope?: Layer['scope']): Given[] {
    return this.#of(scope).flatMap(({ values: { [key]: list }, file }) =>
      Array.isArray(list) ? list.map((value: unknown) => ({ value, file })) : [],
    );
  }

  get denyRules(): Given<string>[] {
    const scope = this.on('allowManagedPermissionRulesOnly', 'managed') && 'managed';
    return this.#of(scope).flatMap(({ values: { permissions }, file }) =>
      stringsIn(isRecord(permissions) && permissions.deny).map((value) => ({ value, file })),
    );
  }

  /** From `env` in the settings, else from the environment; empty if it is in neither. */
  variable(name: string, scope?: Layer['scope']): Given<string> {
    const { value = this.isolated ? '' : process.env[name], file } = this.map('env', scope).get(name) ?? {};
    return { value: textOf(value), file };
  }

  /** A variable that is a switch, if it is on. */
  flag(name: string, scope?: Layer['scope']): Given<string> | undefined {
    const given = this.variable(name, scope);
    return isOn(given.value) ? given : undefined;
  }
}
