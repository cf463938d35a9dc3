import { stringsIn } from '../../../platform/values';
import type { Rule } from '../../rule';
import { hookWith } from '../../json/samples';
import { quoted } from '../../wording';
import { eachHook } from '../../json/each-hook';

const HTTP = '"type": "http", "url": "http://localhost:8080", "headers": { "X-Team": "$TEAM" }';

export const hookHeaderVariable: Rule = {
  id: 'hook-header-variable',
  severity: 'warning',
  summary: "An HTTP hook's header has a variable that `allowedEnvVars` does not list.",
  example: () => ({ wrong: hookWith(HTTP), right: hookWith(`${HTTP}, "allowedEnvVars": ["TEAM"]`) }),
  ...eachHook(({ handler }, { report }) => {
    const allowed = new Set(stringsIn(handler.get('allowedEnvVars').value));
    for (const header of handler.get('type').text === 'http' ? handler.get('headers').members : []) {
      const names = [...(header.text ?? '').matchAll(/\$\{?([A-Z_][A-Z\d_]*)\b/g)].map(
        ([, name = '']) => name,
      );
      const unlisted = names.find((name) => !allowed.has(name));
      if (unlisted === undefined) continue;
      report({
        at: header.at,
        message: `The variable ${quoted(unlisted)} is not in \`allowedEnvVars\`, so the header is sent with an empty string in its place.`,
        help: "add it to the handler's `allowedEnvVars`",
      });
    }
  }),
};
