// Windows cannot run the extensionless `bin/fingerpost` by name, so every prompt must offer the long form.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { REPOSITORY } from './support/project';

const PROGRAM = 'node "${CLAUDE_PLUGIN_ROOT}/bin/fingerpost"';
const namesIn = (folder) => readdirSync(join(REPOSITORY, folder));
const prompts = [
  ...namesIn('commands').map((name) => `commands/${name}`),
  ...namesIn('skills').map((name) => `skills/${name}/SKILL.md`),
].map((path) => [path, readFileSync(join(REPOSITORY, path), 'utf8')]);

test.each(prompts.filter(([, text]) => /(Bash\(|run `)fingerpost /i.test(text)))(
  '%s works in PowerShell',
  (_, text) => {
    expect(text).toContain(`In PowerShell, write \`${PROGRAM}\` for \`fingerpost\``);
    for (const [, rest] of text.matchAll(/Bash\(fingerpost ([^)]*)\)/g))
      expect(text).toContain(`PowerShell(${PROGRAM} ${rest})`);
  },
);
