import type { Rule } from '../../rule';
import { settingsWith } from '../../json/samples';
import { quoted } from '../../wording';
import { inSettings } from '../../json/settings-file';

export const settingsEnvVariable: Rule = {
  id: 'settings-env-variable',
  severity: 'warning',
  summary: 'A value under `env` refers to a variable, which is not expanded there.',
  example: () => ({
    wrong: settingsWith('"env": { "PATH": "./bin:$PATH" }'),
    right: settingsWith('"env": { "TZ": "UTC" }'),
  }),
  ...inSettings((root, { report }) => {
    for (const member of root.get('env').members) {
      const [, variable] =
        /(?:^|[ :=/])(\$\{[A-Za-z_]\w*\}|\$[A-Z][A-Z_]+(?=$|[/:]))/.exec(member.text ?? '') ?? [];
      if (variable === undefined) continue;
      report({
        at: member.at,
        message: `Variables are not expanded in \`env\`, so ${quoted(member.key)} is set to the literal text ${quoted(variable)}.`,
        help: 'write the value out, or export it from your shell or from a SessionStart hook',
      });
    }
  }),
};
