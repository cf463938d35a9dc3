import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { defineConfig } from 'vitest/config';

// Vite bundles this file as ESM, which an imported CommonJS file would not survive.
const require = createRequire(import.meta.url);
const { compileSchema } = require('./scripts/launcher/compile-schema.cjs');

/** Gives tests the same precompiled `*.schema.json` modules that the build does. */
const schemas = {
  name: 'schemas',
  enforce: 'pre',
  resolveId: (id, importer) => (id.endsWith('.schema.json') ? `${resolve(dirname(importer), id)}.mjs` : null),
  load: (id) => (id.endsWith('.schema.json.mjs') ? compileSchema(id.slice(0, -'.mjs'.length)) : null),
};

export default defineConfig({
  plugins: [schemas],
  cacheDir: 'dist/.vite',
  define: { FINGERPOST_VERSION: JSON.stringify(require('./package.json').version) },
  test: {
    globalSetup: 'test/support/build.ts',
    setupFiles: 'test/support/isolate.ts',
    testTimeout: 120_000,
    hookTimeout: 180_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/{e2e,package}/**'],
          // Each worker imports the source once. test/support/isolate.ts keeps its files apart.
          isolate: false,
          maxWorkers: '100%',
          expect: { requireAssertions: true },
        },
      },
      { extends: true, test: { name: 'e2e', include: ['test/e2e/*.test.ts'], provide: { endToEnd: true } } },
      {
        extends: true,
        test: { name: 'package', include: ['test/package/*.test.ts'], provide: { endToEnd: true } },
      },
    ],
  },
});
