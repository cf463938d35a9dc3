// Starts the command, the hooks and the MCP server from a folder that may hold only source.
// Every hook pays for this file, so it has no dependencies and loads the rest on demand.
const fs = require('node:fs');
const path = require('node:path');
const vm = require('node:vm');

const ROOT = path.join(__dirname, '..', '..');
const DIST = path.join(ROOT, 'dist');

/** The build marks a library that has a bundle of its own with this prefix. */
const LIBRARY = 'library:';

/** @type {Record<string, unknown>} */
const libraries = {};

/**
 * Runs a bundle with V8's code cache. The cache is saved on exit, when it holds the functions
 * that this kind of run needed, so each `use` has its own.
 * @param {string} folder
 * @param {string} name
 * @param {string} use
 * @returns {{ main(...args: unknown[]): Promise<void> }}
 */
function loadBundle(folder, name, use) {
  const filename = path.join(folder, `${name}.cjs`);
  // Bundles are ASCII, and latin1 is the cheapest way to read that.
  const source = fs.readFileSync(filename, 'latin1');
  // V8 checks only the length of the source; the bundle's first line holds its hash.
  const header = Buffer.from(source.slice(0, source.indexOf('\n')).padEnd(64));
  const cacheFile = path.join(folder, `${name}.${use}.${process.version}.v8`);
  let cachedData;
  try {
    const saved = fs.readFileSync(cacheFile);
    if (header.equals(saved.subarray(0, header.length))) cachedData = saved.subarray(header.length);
  } catch {
    // The first run has no cache.
  }
  const script = new vm.Script(source, { filename, cachedData });
  if (!cachedData || script.cachedDataRejected) {
    process.once('exit', (code) => {
      try {
        if (code === 2) return;
        require('./replace-file.cjs').replaceFile(
          cacheFile,
          Buffer.concat([header, script.createCachedData()]),
        );
      } catch {
        // A read-only or full disk only costs speed.
      }
    });
  }
  const module = { exports: /** @type {ReturnType<typeof loadBundle>} */ ({}) };
  // This file's `require` finds the plugin's node_modules wherever the bundle was built.
  const requireInBundle = (/** @type {string} */ id) =>
    id.startsWith(LIBRARY)
      ? (libraries[id] ??= loadBundle(folder, id.slice(LIBRARY.length), use))
      : require(id);
  script.runInThisContext()(module, module.exports, requireInBundle);
  return module.exports;
}

/**
 * The folder that holds the build. Only a checkout can change under its build, and only a
 * `thorough` start pays for finding that out.
 * @param {import('./prepare.cjs').Options} options
 */
function findBuild(options) {
  const mayBeStale = options.thorough && fs.existsSync(path.join(ROOT, '.git'));
  if (!mayBeStale && fs.existsSync(path.join(DIST, 'stamp'))) return DIST;
  return require('./prepare.cjs').prepare(ROOT, options);
}

/** Reads stdin without streams, which take longer to load than an idle hook takes to run. */
function readStdin() {
  const chunks = [];
  for (;;) {
    const chunk = Buffer.allocUnsafe(65536);
    try {
      const length = fs.readSync(0, chunk);
      if (length === 0) return Buffer.concat(chunks).toString();
      chunks.push(chunk.subarray(0, length));
    } catch (error) {
      const { code } = /** @type {NodeJS.ErrnoException} */ (error);
      if (code === 'EOF') return Buffer.concat(chunks).toString();
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

/** @param {unknown} error */
const messageOf = (error) => (error instanceof Error ? error.message : String(error));

/** Hooks fail open: whatever goes wrong, the exit code is 0. */
async function runHook() {
  /** @type {string[]} */
  const notices = [];
  let starting = false;
  try {
    const event = JSON.parse(readStdin().replace(/^\uFEFF/, ''));
    const name = String(event.hook_event_name).replace(/\W/g, '');
    starting = name === 'SessionStart';
    const folder = await findBuild({ thorough: starting, tell: (message) => notices.push(message) });
    await loadBundle(folder, 'hook', 'any').main(event, (/** @type {string} */ bundle) =>
      loadBundle(folder, bundle, name),
    );
    if (notices.length > 0) notices.splice(0, Infinity, 'installed its dependencies (first start only).');
  } catch (error) {
    notices.splice(0, Infinity, messageOf(error));
    if (process.env.FINGERPOST_DEBUG) console.error(error);
  }
  if (starting && notices.length > 0)
    fs.writeSync(1, `${JSON.stringify({ systemMessage: `fingerpost: ${notices[0]}` })}\n`);
  // Every answer is written by now, and an orderly shutdown takes a millisecond.
  process.exit(0);
}

/**
 * A hundred rules run for half a second, which is too short to repay V8's inlining: without it a
 * lint takes about a tenth less time. The flag voids the code cache of any Node module that loads after it.
 */
function optimiseLess() {
  void process.stdout;
  require('node:v8').setFlagsFromString('--no-turbo-inlining');
}

/** @param {string[]} args */
async function runCommand(args) {
  try {
    const command = /^[a-z]+$/.test(args[0] ?? '') ? String(args[0]) : 'other';
    const bundle = command === 'match' ? 'cli-match' : args.join() === 'mcp' ? 'mcp' : 'cli';
    const folder = await findBuild({
      thorough: true,
      bundle,
      tell: (message) => console.error(`fingerpost: ${message}`),
    });
    if (command === 'lint' || command === 'audit') optimiseLess();
    await loadBundle(folder, bundle, command).main(args);
  } catch (error) {
    console.error(process.env.FINGERPOST_DEBUG ? error : `fingerpost: ${messageOf(error)}`);
    process.exitCode = 2;
  }
}

/** @param {string[]} args */
exports.launch = (args) => (args[0] === 'hook' && args.length === 1 ? runHook() : runCommand(args));
