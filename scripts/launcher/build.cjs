// Bundles src/ into one file for each way in, so that a hook loads no more than it runs.
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const path = require('node:path');
const { compileSchema } = require('./compile-schema.cjs');
const { replaceFile } = require('./replace-file.cjs');
const { stampOf } = require('./stamp.cjs');

/** Parsers that many runs never need. Each is a bundle of its own, with its own code cache. */
const LIBRARIES = ['gray-matter', 'ignore', 'js-yaml', 'jsonc-parser', 'markdown-it', 'smol-toml'];

const ENTRY_POINTS = {
  cli: 'src/cli/main.ts',
  'cli-lint': 'src/cli/main-lint.ts',
  'cli-match': 'src/cli/main-match.ts',
  hook: 'src/hooks/main.ts',
  'hook-save': 'src/hooks/save.ts',
  'hook-shell': 'src/hooks/shell/answer.ts',
  'hook-match': 'src/hooks/match.ts',
  'hook-why': 'src/hooks/why.ts',
  'hook-drift': 'src/hooks/drift.ts',
  'hook-subagent': 'src/hooks/subagent.ts',
  'hook-handover': 'src/hooks/handover.ts',
  'hook-recall': 'src/hooks/recall.ts',
  lsp: 'src/lsp/main.ts',
  mcp: 'src/mcp/main.ts',
  statusline: 'src/cli/main-statusline.ts',
  index: 'src/index.ts',
};

/**
 * Bundles each library once, as an entry point, and leaves it out of the others.
 * @type {import('esbuild').Plugin}
 */
const libraries = {
  name: 'libraries',
  setup(build) {
    build.onResolve({ filter: /^library:/ }, ({ path: id }) => ({
      path: id.slice('library:'.length),
      namespace: 'library',
    }));
    build.onLoad({ filter: /./, namespace: 'library' }, ({ path: id }) => ({
      contents: `module.exports = require('${id}');`,
      resolveDir: __dirname,
    }));
    build.onResolve(
      { filter: new RegExp(`^(${LIBRARIES.join('|')})$`), namespace: 'file' },
      // gray-matter brings an older js-yaml of its own.
      ({ path: id, importer }) =>
        /[/\\]gray-matter[/\\]/.test(importer) ? undefined : { path: `library:${id}`, external: true },
    );
  },
};

/** @type {import('esbuild').Plugin} */
const schemas = {
  name: 'schemas',
  setup: (build) =>
    build.onLoad({ filter: /\.schema\.json$/ }, (file) => ({ contents: compileSchema(file.path) })),
};

/**
 * commander loads child_process, at several milliseconds, for subcommands of a kind that we lack.
 * @type {import('esbuild').Plugin}
 */
const lazyChildProcess = {
  name: 'lazy-child-process',
  setup(build) {
    build.onResolve({ filter: /^node:child_process$/ }, ({ importer }) =>
      /[/\\]commander[/\\]lib[/\\]/.test(importer) ? { path: 'child_process', namespace: 'lazy' } : undefined,
    );
    build.onLoad({ filter: /./, namespace: 'lazy' }, () => ({
      contents: "module.exports = new Proxy({}, { get: (_, name) => require('child_process')[name] });",
    }));
  },
};

/** @type {import('esbuild').Plugin} */
const markdownRulesOnly = {
  name: 'markdown-rules-only',
  setup: (build) =>
    build.onResolve({ filter: /^\.\/rules$/ }, ({ resolveDir }) => ({
      path: path.join(resolveDir, 'rules', 'markdown-only.ts'),
    })),
};

/**
 * @param {string} root
 * @param {Record<string, string>} entryPoints
 * @param {import('esbuild').Plugin[]} plugins beside those of every bundle
 */
function bundle(root, entryPoints, plugins = []) {
  const { version } = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'));
  return require('esbuild').build({
    absWorkingDir: root,
    entryPoints,
    metafile: true,
    outdir: 'dist',
    outExtension: { '.js': '.cjs' },
    write: false,
    bundle: true,
    platform: 'node',
    target: 'node20',
    mainFields: ['module', 'main'],
    minifyWhitespace: true,
    minifySyntax: true,
    minifyIdentifiers: true,
    legalComments: 'none',
    // The bundles run in vm.Script, which has no import().
    supported: { 'dynamic-import': false },
    external: ['level'],
    loader: { '.md': 'text', '.css': 'text' },
    define: { FINGERPOST_VERSION: JSON.stringify(version) },
    logLevel: 'silent',
    plugins: [libraries, schemas, lazyChildProcess, ...plugins],
  });
}

/** esbuild leaves other scripts in regular expressions as they are. @param {string} code */
const toAscii = (code) =>
  code.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

/**
 * The library is an ordinary module. The others are scripts for the launcher: a hash, then a function.
 * @param {import('esbuild').OutputFile} file
 */
function textOf({ path: file, text, contents }) {
  if (path.basename(file) === 'index.cjs') return text.replace(/"library:/g, '"');
  return `// ${createHash('sha1').update(contents).digest('hex')}\n(function(module,exports,require){${toAscii(text)}})`;
}

/**
 * Builds into the first of `folders` that can be written. The stamp goes last: it says that the
 * build is whole.
 * @param {string} root
 * @param {string[]} folders
 * @returns {Promise<string>} the folder that was used
 */
async function build(root, folders) {
  const results = await Promise.all([
    bundle(root, {
      ...ENTRY_POINTS,
      ...Object.fromEntries(LIBRARIES.map((name) => [name, `library:${name}`])),
    }),
    bundle(root, { 'hook-save-markdown': ENTRY_POINTS['hook-save'] }, [markdownRulesOnly]),
  ]);
  const outputFiles = results.flatMap((result) => result.outputFiles);
  const inputs = results
    .flatMap(({ metafile }) => Object.entries(metafile.outputs))
    .map(
      ([file, output]) => /** @type {const} */ ([path.basename(file, '.cjs'), Object.keys(output.inputs)]),
    );
  const stamp = stampOf(root, new Map(inputs));
  let failure = '';
  for (const folder of folders) {
    try {
      fs.mkdirSync(folder, { recursive: true });
      for (const file of outputFiles) replaceFile(path.join(folder, path.basename(file.path)), textOf(file));
      replaceFile(path.join(folder, 'stamp'), stamp);
      return folder;
    } catch (error) {
      failure = /** @type {Error} */ (error).message;
    }
  }
  throw new Error(`could not save its build (${failure}). Make ${folders.join(' or ')} writable.`);
}

module.exports = { build };

if (require.main === module) {
  const root = path.join(__dirname, '..', '..');
  build(root, [path.join(root, 'dist')]).catch((error) => {
    console.error(error.message);
    process.exitCode = 1;
  });
}
