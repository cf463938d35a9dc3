// The background process that install.cjs starts: it runs npm, then builds.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { replaceFile } = require('./replace-file.cjs');

const NPM_CI = 'npm ci --omit=dev --ignore-scripts';
/** With its own settings, npm takes over a minute to find that there is no network. */
const BRISKLY =
  '--prefer-offline --no-audit --fetch-timeout=30000 --fetch-retry-mintimeout=250 --fetch-retry-maxtimeout=1000';
const NPM_TIMEOUT_MS = 600_000;

/** What an unfinished install leaves for the next start. @param {string} root */
function notesOf(root) {
  const folder = path.join(root, '.install');
  return {
    folder,
    lock: path.join(folder, 'lock'),
    began: path.join(folder, 'began'),
    failure: path.join(folder, 'failure'),
  };
}

/**
 * Installs aside and moves the result in, so that no start ever finds half of it.
 * @param {string} root
 * @param {string} staging
 */
function installThrough(root, staging) {
  fs.mkdirSync(staging);
  for (const file of ['package.json', 'package-lock.json']) {
    fs.copyFileSync(path.join(root, file), path.join(staging, file));
  }
  // The shell finds npm.cmd on Windows; the command holds no outside text.
  const npm = spawnSync(`${NPM_CI} ${BRISKLY}`, {
    cwd: staging,
    shell: true,
    encoding: 'utf8',
    timeout: NPM_TIMEOUT_MS,
    windowsHide: true,
  });
  if (npm.error) throw npm.error;
  if (npm.status !== 0) {
    const lines = npm.stderr.trim().split('\n');
    throw new Error(lines.find((line) => /error|ERR!/.test(line)) ?? (lines[0] || 'npm failed'));
  }
  fs.rmSync(path.join(root, 'node_modules'), { recursive: true, force: true });
  fs.renameSync(path.join(staging, 'node_modules'), path.join(root, 'node_modules'));
}

/** @param {string} root */
function run(root) {
  const { folder, lock, failure } = notesOf(root);
  const staging = path.join(folder, String(process.pid));
  try {
    installThrough(root, staging);
  } catch (error) {
    fs.rmSync(staging, { recursive: true, force: true });
    replaceFile(failure, /** @type {Error} */ (error).message.trim());
    fs.rmSync(lock, { force: true });
    return;
  }
  // If this fails, the next start builds again and says why.
  spawnSync(process.execPath, [path.join(__dirname, 'build.cjs')], { windowsHide: true });
  fs.rmSync(folder, { recursive: true, force: true });
}

module.exports = { NPM_CI, NPM_TIMEOUT_MS, notesOf };

if (require.main === module) run(path.join(__dirname, '..', '..'));
