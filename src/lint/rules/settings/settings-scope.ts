import type { JsonFile } from '../../../catalog/json-file';
import { scopeOfSetting, type SettingScope } from '../../../claude/settings/keys';
import type { Rule } from '../../rule';
import { settingsWith } from '../../json/samples';
import { inSettings } from '../../json/settings-file';

const PLACES: Record<SettingScope, string> = {
  managed: 'managed settings',
  user: '`~/.claude/settings.json`',
  local: '`.claude/settings.local.json`',
  global: '`~/.claude.json`',
};

function scopesObeyedIn({ home, path }: JsonFile): SettingScope[] {
  if (home?.type === 'user') return ['user', 'local'];
  return path.endsWith('.local.json') ? ['local'] : [];
}

export const settingsScope: Rule = {
  id: 'settings-scope',
  severity: 'warning',
  summary: 'A setting is in a file that Claude Code does not take it from.',
  example: () => ({
    wrong: settingsWith('"permissions": { "defaultMode": "bypassPermissions" }'),
    right: settingsWith('"permissions": { "defaultMode": "acceptEdits" }'),
  }),
  ...inSettings((root, { report }, file) => {
    const obeyed = scopesObeyedIn(file);
    for (const member of root.members) {
      const scope = scopeOfSetting(member.key);
      if (scope === undefined || obeyed.includes(scope)) continue;
      report({
        at: member.at,
        message: `\`${member.key}\` is ignored in this file, so it has no effect.`,
        help: `move it to ${PLACES[scope]}`,
      });
    }
    const mode = root.get('permissions').get('defaultMode');
    if (file.home?.type === 'user' || (mode.text !== 'bypassPermissions' && mode.text !== 'auto')) return;
    const danger = mode.text === 'auto' ? '' : ', and older clients dangerously skip every permission prompt';
    report({
      at: mode.at,
      message: `The \`defaultMode\` \`${mode.text}\` is ignored in a project's settings${danger}.`,
      help: 'remove it; whoever wants that mode can pass `--permission-mode`',
    });
  }),
};
