import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Catalog } from '../../src/catalog/catalog';
import { surveyOf } from '../../src/recall/sources/survey';
import { setUp, skill } from '../session/support';
import { options, sessionIn, shareCaches } from './support';

function largeProject() {
  const pages = Array.from({ length: 1000 }, (_, at) => [`pages/${at}.md`, '# A page']);
  const files = {
    ...Object.fromEntries(pages),
    'docs/migrations.md': skill('Rolling back database migrations'),
  };
  return setUp(files, options({ recall_docs: 'lexical', recall_memory: 'lexical' }));
}

test('a large project is walked once, and still shows what was written or removed beside its documents', async () => {
  const made = largeProject();
  const namesFor = async (prompt) => (await sessionIn(made).ask(prompt)).names;
  expect(await namesFor('roll back the database migration')).toEqual(['docs/migrations.md']);
  expect(await namesFor('page 17')).toContain('pages/17.md');

  const walks = vi.spyOn(Catalog.prototype, 'paths', 'get');
  onTestFinished(() => walks.mockRestore());
  made.write({ 'docs/certificates.md': skill('Renewing a TLS certificate') });
  rmSync(join(made.root, 'docs/migrations.md'));
  expect(await namesFor('renew the TLS certificate')).toEqual(['docs/certificates.md']);
  expect(await namesFor('roll back the database migration')).toEqual([]);
  made.write({ 'fingerpost.toml': 'exclude = ["pages"]' });
  expect(await namesFor('page 17')).toEqual([]);
  expect(walks).not.toHaveBeenCalled();
});

test('a prompt has an old survey renewed in the background', async () => {
  const made = largeProject();
  shareCaches(made);
  vi.setSystemTime(Date.now() - 120_000);
  surveyOf(made.catalog());
  vi.useRealTimers();
  made.write({ 'new/certificates.md': skill('Renewing a TLS certificate') });
  const prompt = 'renew the TLS certificate';
  const input = JSON.stringify({ hook_event_name: 'UserPromptSubmit', cwd: made.root, prompt });
  expect(made.run(['hook'], { input, env: { CLAUDE_PLUGIN_OPTION_RECALL: 'lexical' } }).stdout).toBe('');
  await expect
    .poll(() => surveyOf(made.catalog()).docs.map(({ path }) => path), { timeout: 50_000, interval: 500 })
    .toContain('new/certificates.md');
}, 60_000);
