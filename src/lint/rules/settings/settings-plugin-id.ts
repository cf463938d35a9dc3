import type { Rule } from '../../rule';
import { settingsWith } from '../../json/samples';
import { quoted } from '../../wording';
import { inSettings } from '../../json/settings-file';

export const settingsPluginId: Rule = {
  id: 'settings-plugin-id',
  severity: 'warning',
  summary: 'A key of `enabledPlugins` does not name its marketplace.',
  example: () => ({
    wrong: settingsWith('"enabledPlugins": { "kit": true }'),
    right: settingsWith('"enabledPlugins": { "kit@acme": true }'),
  }),
  ...inSettings((root, { report }) => {
    for (const plugin of root.get('enabledPlugins').members.filter(({ key }) => !key.includes('@'))) {
      report({
        at: plugin.at,
        message: `${quoted(plugin.key)} in \`enabledPlugins\` names no marketplace, so it matches no plugin.`,
        help: 'write it as `name@marketplace`',
      });
    }
  }),
};
