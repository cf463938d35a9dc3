// Claude Code installs a plugin's devDependencies for every user, so ours are a package of their own.
// This installs it and links each tool into the root's node_modules, where npx, editors and imports look.
const { execSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const root = path.join(__dirname, '..', '..');
const tools = Object.keys(require('./package.json').dependencies);
const linkOf = (name) => path.join(root, 'node_modules', name);
const npm = (command, cwd) => execSync(`npm ${command} --ignore-scripts`, { cwd, stdio: 'inherit' });

const omitsDev = process.env.npm_config_omit?.includes('dev');
if (!omitsDev && !tools.every((name) => fs.existsSync(linkOf(name)))) {
  npm('ci --prefix . --no-audit --no-fund', __dirname);
  for (const name of tools) {
    fs.rmSync(linkOf(name), { recursive: true, force: true });
    fs.mkdirSync(path.dirname(linkOf(name)), { recursive: true });
    fs.symlinkSync(path.join(__dirname, 'node_modules', name), linkOf(name), 'junction');
  }
  // Makes their commands in node_modules/.bin.
  npm(`rebuild ${tools.join(' ')}`, root);
}
