// Finds a current build, or makes one.
const path = require('node:path');
const { isCurrent } = require('./stamp.cjs');

/**
 * @typedef {object} Options
 * @property {import('./install.cjs').Starter} [starter] without one, npm is never run
 * @property {string} [bundle] the one bundle that must be current; by default, all
 * @property {() => void} [onInstall]
 */

/**
 * Where a build may go, best first: a read-only plugin folder builds into the data or cache folder.
 * @param {string} root
 */
function* buildFolders(root) {
  yield path.join(root, 'dist');
  const name = `build-${require('node:crypto').createHash('sha256').update(root).digest('hex').slice(0, 16)}`;
  const { CLAUDE_PLUGIN_DATA, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (CLAUDE_PLUGIN_DATA) yield path.join(CLAUDE_PLUGIN_DATA, name);
  const caches = XDG_CACHE_HOME || LOCALAPPDATA || path.join(require('node:os').homedir(), '.cache');
  yield path.join(caches, 'fingerpost', name);
}

/**
 * @param {string} root
 * @param {string} [bundle]
 */
function currentBuild(root, bundle) {
  for (const folder of buildFolders(root)) if (isCurrent(root, folder, bundle)) return folder;
  return undefined;
}

/**
 * @param {string} root
 * @param {Options} options
 * @returns {Promise<string>} the folder that holds the build
 */
async function prepare(root, { starter, bundle, onInstall }) {
  const current = currentBuild(root, bundle);
  if (current) return current;
  const { hasDependencies, install } = require('./install.cjs');
  if (!hasDependencies(root)) {
    if (!starter) throw new Error('its dependencies are not installed yet.');
    onInstall?.();
    await install(root, starter);
  }
  return currentBuild(root, bundle) ?? require('./build.cjs').build(root, [...buildFolders(root)]);
}

module.exports = { currentBuild, prepare };
