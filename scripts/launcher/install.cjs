// Installs the runtime dependencies where Claude Code has not: --plugin-dir, a local marketplace,
// or a failed install. npm runs in a process that outlives its starter, so nobody has to wait for it.
const { spawn } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');
const { NPM_CI, NPM_TIMEOUT_MS, notesOf } = require('./installer.cjs');

/** How long after the first attempt began a session still waits for it. */
const HOLD_MS = 12_000;
/** How soon after a failure a prompt tries again. */
const PAUSE_MS = 60_000;

/** @typedef {'terminal' | 'session' | 'prompt'} Starter who needs the dependencies, from the most patient down */

/** @param {string} root */
function hasDependencies(root) {
  const { dependencies } = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'));
  return Object.keys(dependencies).every((name) =>
    require.resolve.paths(name)?.some((folder) => fs.existsSync(path.join(folder, name, 'package.json'))),
  );
}

/** Infinite if there is no such file. @param {string} file */
const ageOf = (file) => Date.now() - (fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? -Infinity);

/** Makes an empty file, and says whether it is new. @param {string} file */
function create(file) {
  try {
    fs.writeFileSync(file, '', { flag: 'wx' });
    return true;
  } catch (error) {
    if (/** @type {NodeJS.ErrnoException} */ (error).code === 'EEXIST') return false;
    throw error;
  }
}

/** Whether the installer named in the lock has neither ended, died nor overrun. @param {string} lock */
function isRunning(lock) {
  try {
    const pid = Number(fs.readFileSync(lock, 'utf8'));
    // The lock is empty for the moment that it takes to start the installer.
    if (pid === 0) return ageOf(lock) < HOLD_MS;
    return ageOf(lock) < NPM_TIMEOUT_MS * 2 && process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** Starts one installer, although a session starts its hook and its server at once. @param {string} root */
function startInstaller(root) {
  const { folder, lock, began } = notesOf(root);
  fs.mkdirSync(folder, { recursive: true });
  create(began);
  if (fs.existsSync(lock) && !isRunning(lock)) fs.rmSync(lock, { force: true });
  if (!create(lock)) return;
  const installer = spawn(process.execPath, [path.join(__dirname, 'installer.cjs')], {
    cwd: root,
    detached: true,
    stdio: 'ignore',
    windowsHide: true,
  });
  installer.on('error', () => fs.rmSync(lock, { force: true })).unref();
  fs.writeFileSync(lock, String(installer.pid ?? ''));
}

/**
 * Waits for as long as the starter can bear, and throws if the dependencies are not there by then.
 * @param {string} root
 * @param {Starter} starter
 */
async function install(root, starter) {
  const { lock, began, failure } = notesOf(root);
  const byHand = `run \`${NPM_CI}\` in ${root}`;
  try {
    if (starter !== 'prompt' || ageOf(failure) > PAUSE_MS) startInstaller(root);
  } catch (error) {
    const { message } = /** @type {Error} */ (error);
    throw new Error(
      `could not install its dependencies (${message}). Make its folder writable, or ${byHand}.`,
      {
        cause: error,
      },
    );
  }
  const mayWait = () =>
    starter === 'terminal' || (starter === 'session' && !fs.existsSync(failure) && ageOf(began) < HOLD_MS);
  while (isRunning(lock) && mayWait()) await sleep(100);
  if (!isRunning(lock) && hasDependencies(root)) return;

  if (!fs.existsSync(failure) && isRunning(lock))
    throw new Error('npm is still installing its dependencies. It starts working when they are there.');
  const cause = fs.existsSync(failure) ? fs.readFileSync(failure, 'utf8') : 'npm was stopped';
  const remedy = starter === 'terminal' ? 'Try again' : 'It will try again in the background';
  throw new Error(
    `could not install its dependencies (${cause}). ${remedy}; to see npm's output, ${byHand}.`,
  );
}

/**
 * Notes that a session has been told of an unfinished install, and says whether that was news.
 * @param {string} root
 * @param {string} session
 */
function noteTold(root, session) {
  try {
    return create(path.join(notesOf(root).folder, `told-${session.replace(/[^\w-]/g, '')}`));
  } catch {
    return false;
  }
}

module.exports = { hasDependencies, install, noteTold };
