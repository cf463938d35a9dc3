import { isUsersFolder } from '../../../catalog/dotfiles';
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

function scopesObeyedIn(path: string, isUsers: boolean): SettingScope[] {
  if (isUsers) return ['user', 'local'];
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
  ...inSettings((root, { catalog, report }, { home, path }) => {
    const isUsers = isUsersFolder(home, catalog.tree);
    const obeyed = scopesObeyedIn(path, isUsers);
    for (const member of root.members) {
      const scope = scopeOfSetting(member.key);
      if (scope === undefined || obeyed.includes(scope)) continue;
      report({
        at: member.at,
        message: `\`${member.key}\` is ${scope === 'managed' ? 'read from managed settings only' : 'ignored in this file'}, so it has no effect.`,
        help: `move it to ${PLACES[scope]}`,
      });
    }
    const mode = root.get('permissions').get('defaultMode');
    if (isUsers || (mode.text !== 'bypassPermissions' && mode.text !== 'auto')) return;
    const danger = mode.text === 'auto' ? '' : ', and older clients dangerously skip every permission prompt';
    report({
      at: mode.at,
      message: `The \`defaultMode\` \`${mode.text}\` is ignored in a project's settings${danger}.`,
      help: 'remove it; whoever wants that mode can pass `--permission-mode`',
    });
  }),
};
