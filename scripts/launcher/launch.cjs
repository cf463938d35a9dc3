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
 * @returns {{ main(...args: unknown[]): Promise<unknown> }}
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

const hasDist = () => fs.existsSync(path.join(DIST, 'stamp'));

/**
 * The folder that holds the build. Only a checkout can change under its build, and only a command or
 * a session's start pays for finding that out.
 * @param {import('./prepare.cjs').Options} options
 */
function findBuild(options) {
  const isThorough = options.starter === 'terminal' || options.starter === 'session';
  const mayBeStale = isThorough && fs.existsSync(path.join(ROOT, '.git'));
  return !mayBeStale && hasDist() ? DIST : require('./prepare.cjs').prepare(ROOT, options);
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

/**
 * Says once in a session why there is no build. A plugin that is enabled mid-session sees no start.
 * @param {Record<string, unknown>} event
 * @param {unknown} error
 */
function sayChecksAreOff({ hook_event_name: name, session_id: session }, error) {
  if (name !== 'SessionStart' && name !== 'UserPromptSubmit') return;
  const isNews = require('./install.cjs').noteTold(ROOT, String(session));
  if (!isNews && name !== 'SessionStart') return;
  const systemMessage = `fingerpost's checks are off: ${messageOf(error)}`;
  fs.writeSync(1, `${JSON.stringify({ systemMessage })}\n`);
}

/** @param {Record<string, unknown>} event */
async function answerHook(event) {
  const name = String(event.hook_event_name).replace(/\W/g, '');
  const starter = name === 'SessionStart' ? 'session' : name === 'UserPromptSubmit' ? 'prompt' : undefined;
  /** @type {string[]} */
  const notices = [];
  const onInstall = () => notices.push('fingerpost installed its dependencies (first start only).');
  /** @type {string} */
  let folder;
  try {
    folder = await findBuild({ starter, onInstall });
  } catch (error) {
    sayChecksAreOff(event, error);
    throw error;
  }
  const load = (/** @type {string} */ bundle) => loadBundle(folder, bundle, name);
  await loadBundle(folder, 'hook', 'any').main(event, load, notices);
}

/** The status line is drawn many times a minute, so it neither installs nor builds. */
async function printStatusLine() {
  const folder = hasDist() ? DIST : require('./prepare.cjs').currentBuild(ROOT, 'statusline');
  const input = fs.fstatSync(0).isCharacterDevice() ? '' : readStdin();
  if (folder) await loadBundle(folder, 'statusline', 'any').main(input);
}

/**
 * Whatever goes wrong, the exit code is 0.
 * @param {() => Promise<void>} work
 */
async function failOpen(work) {
  try {
    await work();
  } catch (error) {
    if (process.env.FINGERPOST_DEBUG) console.error(error);
  }
  // Every answer is written by now, and an orderly shutdown takes a millisecond.
  process.exit(0);
}

/**
 * A hundred rules run for half a second, which is too short to repay V8's optimiser or a large young heap:
 * without them a lint takes a third less processor time. `lint` undoes the second in a large project.
 */
const V8_FLAGS = new Map([
  ['audit', '--no-opt'],
  ['lint', '--no-opt --no-parallel-scavenge --semi-space-growth-factor=1'],
]);

/** @param {string | undefined} flags */
function tune(flags) {
  if (flags === undefined) return;
  // Flags void the code cache of any Node module that loads after them.
  void process.stdout;
  const set = () => require('node:v8').setFlagsFromString(flags);
  set();
  // Our own caches must be saved under the flags that they will be loaded under.
  process.once('exit', set);
}

/** @param {string[]} args */
function bundleFor(args) {
  if (args[0] === 'lsp' && !args.includes('--help') && !args.includes('-h')) return 'lsp';
  if (args[0] === 'lint') return 'cli-lint';
  return args.join() === 'mcp' ? 'mcp' : 'cli';
}

/** @param {string[]} args */
async function runCommand(args) {
  const command = /^[a-z]+$/.test(args[0] ?? '') ? String(args[0]) : 'other';
  const bundle = bundleFor(args);
  let folder;
  try {
    folder = await findBuild({
      starter: bundle === 'mcp' || process.env.CLAUDECODE ? 'session' : 'terminal',
      bundle,
      onInstall: () => console.error('fingerpost: installing its dependencies with npm (first start only)…'),
    });
    tune(V8_FLAGS.get(command));
    if (command === 'match' && (await loadBundle(folder, 'cli-match', command).main(args))) return;
    await loadBundle(folder, bundle, command).main(args);
    // Once all is written, this spares taking the heap apart.
    process.once('beforeExit', () => process.exit());
  } catch (error) {
    console.error(process.env.FINGERPOST_DEBUG ? error : `fingerpost: ${messageOf(error)}`);
    if (bundle !== 'mcp' || folder !== undefined) process.exitCode = 2;
    else
      require('./mcp-stand-in.cjs').standIn(
        ROOT,
        () => !!require('./prepare.cjs').currentBuild(ROOT, bundle),
      );
  }
}

/** @param {string[]} args */
exports.launch = (args) => {
  if (args.join() === 'hook')
    return failOpen(() => answerHook(JSON.parse(readStdin().replace(/^\uFEFF/, ''))));
  return args.join() === 'statusline' ? failOpen(printStatusLine) : runCommand(args);
};
