import type { RuleGroup } from '../../rule';
import { outputStyleKey } from './output-style-key';
import { permissionBroad } from './permission-broad';
import { permissionMalformed } from './permission-malformed';
import { permissionNeverMatches } from './permission-never-matches';
import { permissionShadowed } from './permission-shadowed';
import { settingsEnvVariable } from './settings-env-variable';
import { settingsKey } from './settings-key';
import { settingsOutputStyle } from './settings-output-style';
import { settingsPluginId } from './settings-plugin-id';
import { settingsSchema } from './settings-schema';
import { settingsScope } from './settings-scope';

export const settingsRules: RuleGroup = {
  title: 'Settings, permissions and output styles',
  rules: [
    outputStyleKey,
    permissionBroad,
    permissionMalformed,
    permissionNeverMatches,
    permissionShadowed,
    settingsEnvVariable,
    settingsKey,
    settingsOutputStyle,
    settingsPluginId,
    settingsSchema,
    settingsScope,
  ],
};
