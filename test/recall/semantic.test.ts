import { execa } from 'execa';
import { expect, test } from 'vitest';
import { setUp, skill } from '../session/support';
import { BIN } from '../support/project';
import { options, startEmbeddings } from './support';

const DOCS = {
  'docs/billing.md': skill('Sending an invoice'),
  'docs/restore.md': skill('Restoring a backup'),
};

/** It must not block, as the server lives in this process. */
const match = ({ root, env }, args, input = '') =>
  execa(process.execPath, [BIN, 'match', '--semantic', ...args], {
    cwd: root,
    env,
    extendEnv: false,
    input,
    reject: false,
  });

test('match --semantic finds an English page for a German query', async () => {
  const made = setUp(DOCS, options((await startEmbeddings()).named));
  const { results } = JSON.parse((await match(made, ['--format', 'json', 'Rechnung'])).stdout);
  expect(results).toMatchObject([{ path: 'docs/billing.md', similarity: 1 }]);
  expect((await match(made, ['--explain', 'Rechnung'])).stdout).toContain('cosine 1.00, words: none');
});

test('falls back to words, and says so once', async () => {
  const server = await startEmbeddings(() => ({ status: 500, body: '' }));
  const { stdout, stderr, exitCode } = await match(
    setUp(DOCS, options(server.named)),
    ['--stdin', '-p'],
    'invoice\nbackup\n',
  );
  expect([stdout, exitCode]).toEqual(['docs/billing.md\ndocs/restore.md', 0]);
  expect(stderr.match(/fell back/g)).toHaveLength(1);
});

test('names the options that it needs', async () => {
  expect(await match(setUp(DOCS), ['invoice'])).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('recall_embedding_url'),
  });
});
