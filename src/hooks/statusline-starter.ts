// The plugin's folder changes with each update, and the user's `statusLine` setting needs a path that does not.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeAtomically } from '../platform/write';

/** Keeps a script in the plugin's data folder that runs this copy's `statusline`. */
export function keepStatusLineStarter(): void {
  const { CLAUDE_PLUGIN_ROOT: root, CLAUDE_PLUGIN_DATA: data } = process.env;
  if (!root || !data) return;
  const file = join(data, 'statusline.cjs');
  const script = [
    'process.env.CLAUDE_PLUGIN_DATA = __dirname;',
    "process.argv.splice(2, Infinity, 'statusline');",
    `try { require(${JSON.stringify(join(root, 'bin', 'fingerpost'))}); } catch {}\n`,
  ].join('\n');
  try {
    if (!existsSync(file) || readFileSync(file, 'utf8') !== script) writeAtomically(file, script);
  } catch {
    // The status line stays empty.
  }
}
