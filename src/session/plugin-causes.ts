// Why a plugin that the user has, or could have, is not loaded.
import type { Catalog } from '../catalog/catalog';
import type { Hindrance, KnownPlugin } from '../claude/plugins/installed';
import type { Cause } from './standing';

type Wording = Pick<Cause, 'step' | 'message' | 'help' | 'onPurpose'>;

function wordingOf(
  { key, marketplace }: KnownPlugin,
  { reason, subject = '', isWanted }: Hindrance,
): Wording {
  const install = `run /plugin install ${key}`;
  const notInstalled = (rest: string, help = install): Wording => ({
    step: 'installed',
    message: `The plugin ${key} ${rest}`,
    help,
  });
  switch (reason) {
    case 'disabled':
      return {
        step: 'enabled',
        message: `The plugin ${key} is disabled: \`enabledPlugins\` sets it to false, in the settings that have the last word.`,
        help: 'set it to true in that file',
        onPurpose: true,
      };
    case 'not-enabled':
      return {
        step: 'enabled',
        message: `The plugin ${key} is installed but not enabled: no settings that this session reads set it to true in \`enabledPlugins\`.${subject && subject !== key ? ` The key there is "${subject}", and must be "${key}".` : ''}`,
        help: `run /plugin enable ${key}`,
      };
    case 'not-installed':
      return notInstalled(
        'is not installed. Naming it in `enabledPlugins` or adding its marketplace does not install it.',
      );
    case 'other-project':
      return {
        ...notInstalled(
          `is installed only for another project, ${subject}.`,
          `${install} here, or install it with user scope`,
        ),
        onPurpose: !isWanted,
      };
    case 'copy-missing':
      return notInstalled(
        'is recorded as installed, but its copy is missing from the plugin cache.',
        `uninstall it, then ${install}`,
      );
    case 'marketplace-unknown':
      return notInstalled(
        `is enabled, but its marketplace ${marketplace} is not known on this machine.`,
        `add it with /plugin marketplace add, then ${install}`,
      );
    case 'copied':
      return {
        onPurpose: true,
        ...notInstalled(
          'is not installed: copying its folder into `plugins` does not register it.',
          'move the folder to ~/.claude/skills, install it from a marketplace, or pass it with --plugin-dir',
        ),
      };
    case 'untrusted':
      return {
        step: 'enabled',
        message: `The plugin ${key} lies among the project's skills, and loads only once you have trusted this folder.`,
        help: 'start Claude Code here, and accept its trust dialog',
        onPurpose: true,
      };
    case 'marketplace-unread':
      return notInstalled(
        `is not loaded, because the marketplace.json of its marketplace ${marketplace} is missing or invalid.`,
        `run /plugin marketplace update ${marketplace}, or remove the marketplace and add it again`,
      );
    case 'marketplace-barred':
      return {
        step: 'enabled',
        message: `Your organisation's managed settings do not allow the marketplace ${marketplace}, so its plugins are blocked.`,
        help: 'ask your administrator about `strictKnownMarketplaces` and `blockedMarketplaces`',
      };
    case 'not-in-marketplace':
      return notInstalled(
        'is no longer listed in its marketplace, so it is not loaded. It was removed or renamed.',
        'find its present name in /plugin, and install that',
      );
    case 'dependency':
      return {
        step: 'loads',
        message: `The plugin ${key} has the dependency ${subject}, which is not installed or not enabled, so it is not loaded.`,
        help: `install and enable ${subject}`,
      };
  }
}

export function hindranceOf({ tree }: Catalog, plugin: KnownPlugin): Cause[] {
  const { hindrance } = plugin;
  if (!hindrance) return [];
  const path = hindrance.file === undefined ? undefined : tree.pathOf(hindrance.file);
  return [{ reason: `plugin-${hindrance.reason}`, path, ...wordingOf(plugin, hindrance) }];
}
