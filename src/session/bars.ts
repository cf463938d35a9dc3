// What keeps a whole home, or all of one kind in it, out of a session.
import type { Catalog } from '../catalog/catalog';
import { joinPath, type Home } from '../claude/layout';
import { COSMETIC_KEYS } from '../claude/plugins/cosmetic-keys';
import { validate } from '../claude/plugins/manifest.schema.json';
import type { Given, Settings } from '../claude/settings/layers';
import { hasBrokenGuard } from '../claude/settings/refusal';
import { isRecord, stringsIn } from '../platform/values';
import { hindranceOf } from './plugin-causes';
import type { Cause } from './standing';

/** What the settings of a session are read against. */
export interface Setting {
  catalog: Catalog;
  settings: Settings;
}

/** The file that gave a value, as the catalog names it. */
export const fileOf = ({ catalog }: Setting, { file }: Pick<Given, 'file'>): string | undefined =>
  file === undefined ? undefined : catalog.tree.pathOf(file);

const COMPONENT_KEYS = ['commands', 'agents', 'skills', 'hooks', 'outputStyles'];

function conflicts({ tree }: Catalog, { dir, manifest }: Home): boolean {
  const { value: own } = tree.json(joinPath(dir, '.claude-plugin/plugin.json'));
  return (
    isRecord(own) &&
    manifest.strict === false &&
    COMPONENT_KEYS.some((key) => key in manifest && !(key in own))
  );
}

/** The file for which the client refuses a plugin, if there is one. The lint says what is wrong in it. */
function refusedFileOf(catalog: Catalog, home: Home): string | undefined {
  const [{ tree }, { dir }] = [catalog, home];
  const [own, hooks] = [joinPath(dir, '.claude-plugin/plugin.json'), joinPath(dir, 'hooks/hooks.json')];
  if (tree.exists(own)) {
    const { value } = tree.json(own);
    if (!isRecord(value)) return own;
    if (
      !validate(value) &&
      validate.errors?.some(({ instancePath }) => !COSMETIC_KEYS.includes(instancePath.split('/')[1] ?? ''))
    )
      return own;
    const paths = COMPONENT_KEYS.flatMap((key) => stringsIn(value[key]));
    if (paths.some((path) => path !== '.' && !path.startsWith('./'))) return own;
    if (conflicts(catalog, home)) return own;
  }
  const events = tree.exists(hooks) && tree.json(hooks).value;
  return isRecord(events) && hasBrokenGuard(events) ? hooks : undefined;
}

export function pluginRefusal(catalog: Catalog, home: Home): Cause[] {
  const path = home.type === 'plugin' ? refusedFileOf(catalog, home) : undefined;
  if (path === undefined) return [];
  const message = `The plugin ${home.plugin ?? ''} fails to load: ${conflicts(catalog, home) ? 'its marketplace entry has `strict: false` and declares components, which conflicts with this manifest' : 'this file is invalid'}.`;
  return [{ step: 'loads', reason: 'invalid', message, help: 'run `fingerpost lint` on the plugin', path }];
}

/** Modes in which the client loads nothing of the user's. A project's settings cannot set them. */
export function bareMode(setting: Setting): Cause[] {
  return ['CLAUDE_CODE_SAFE_MODE', 'CLAUDE_CODE_SIMPLE'].flatMap((name): Cause | [] => {
    const given = setting.settings.flag(name, 'user');
    if (!given) return [];
    const message = `${name} is set, so Claude Code starts without your skills, agents, hooks and instructions.`;
    return {
      step: 'enabled',
      reason: 'bare-mode',
      message,
      help: `unset ${name}`,
      path: fileOf(setting, given),
    };
  });
}

/** A policy can allow a kind only from plugins and from the organisation itself. */
export function pluginOnlyPolicy(setting: Setting, kind: 'skills' | 'agents' | 'hooks' | 'mcp'): Cause[] {
  const given = setting.settings.get('strictPluginOnlyCustomization', 'managed');
  if (!given || (given.value !== true && !stringsIn(given.value).includes(kind))) return [];
  return [
    {
      step: 'enabled',
      reason: 'policy',
      message: `Your organisation's managed settings allow ${kind === 'mcp' ? 'MCP servers' : kind} only from plugins (\`strictPluginOnlyCustomization\`).`,
      help: 'ship it in a plugin from an approved marketplace, or ask your administrator',
      path: fileOf(setting, given),
    },
  ];
}

export function barsOn(setting: Setting, home: Home, kind: 'skills' | 'agents'): Cause[] {
  const isExempt = home.type === 'plugin' || home.isManaged;
  const [plugin] = [...setting.catalog.plugins].find(([, own]) => own === home) ?? [];
  return [
    ...(plugin ? hindranceOf(setting.catalog, plugin) : []),
    ...pluginRefusal(setting.catalog, home),
    ...bareMode(setting),
    ...(isExempt ? [] : pluginOnlyPolicy(setting, kind)),
  ];
}
