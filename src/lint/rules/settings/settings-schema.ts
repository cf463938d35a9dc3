import { validate as validateLenient } from '../../../claude/settings/lenient.schema.json';
import { validate } from '../../../claude/settings/settings.schema.json';
import type { Rule } from '../../rule';
import { settingsWith } from '../../json/samples';
import { problemOf, schemaFaults } from '../../json/schema-faults';
import { inSettings } from '../../json/settings-file';

export const settingsSchema: Rule = {
  id: 'settings-schema',
  severity: 'error',
  summary:
    'A setting has a value of the wrong type, which for most keys makes Claude Code ignore the whole file.',
  fixable: true,
  example: () => ({
    wrong: settingsWith('"enabledPlugins": ["kit@acme"]'),
    right: settingsWith('"enabledPlugins": { "kit@acme": true }'),
  }),
  ...inSettings((root, { report }) => {
    for (const fault of schemaFaults(validate, root))
      report(problemOf(fault, 'Claude Code ignores this whole file, permission rules and hooks included'));
    for (const fault of schemaFaults(validateLenient, root)) report(problemOf(fault, 'it is ignored'));
  }),
};
