import { chmodSync, existsSync, linkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { convert } from '../../src/author/convert/convert';
import { project } from '../support/project';

const [SOURCE, COPY] = ['.cursor/rules/a.mdc', '.claude/rules/a.md'];
const HEAD = '---\nalwaysApply: true\n---\n';
const ruleOf = (hex) => Buffer.concat([Buffer.from(HEAD), Buffer.from(hex, 'hex')]);
const toClaude = (p, more = {}) => convert(p.catalog(), { to: 'claude', paths: [], ...more });

test.each([
  ['cp1250', '5a61bff3b3e6', 'Zażółć'],
  ['windows-1252', '93436166e994', '“Café”'],
  ['1254', 'dd7374616e62756c20fef0', 'İstanbul şğ'],
  ['GBK', 'b7a2b2bccbb5c3f7', '发布说明'],
  ['big5', 'b56fa747bba1a9fa', '發佈說明'],
  ['cp932', '82b182f182c982bf82cd', 'こんにちは'],
])('a rule in %s is converted only once its encoding is named', (encoding, hex, text) => {
  const p = project({ [SOURCE]: ruleOf(hex), '.cursor/rules/b.mdc': `${HEAD}${text}` });
  const { ok, files } = toClaude(p);
  expect([ok, existsSync(join(p.root, COPY))]).toEqual([false, false]);
  expect(files[0].reason).toMatch(/^line 4 of .*a\.mdc is not valid UTF-8.*--encoding/);

  expect(toClaude(p, { encoding }).files.map(({ state }) => state)).toEqual(['missing', 'current']);
  expect(p.read(COPY).split('\n').at(-1)).toBe(text);
  expect(toClaude(p, { encoding, check: true }).ok).toBe(true);
});

test('the same holds toward Cursor', () => {
  const p = project({ [COPY]: Buffer.from('5a61bff3b3e6', 'hex') });
  expect(p.run(['convert', '--to', 'cursor']).status).toBe(1);
  expect(p.run(['convert', '--to', 'cursor', '--encoding', 'cp1250']).status).toBe(0);
  expect(p.read(SOURCE)).toContain('Zażółć');
});

test('toward Cursor, UTF-16 keeps its frontmatter and an empty skill is skipped', () => {
  const p = project({
    '.claude/skills/a/SKILL.md': Buffer.from('\ufeff---\ndescription: Größe.\n---\nText.', 'utf16le'),
    '.claude/skills/b/SKILL.md': '',
  });
  const { files } = convert(p.catalog(), { to: 'cursor', paths: [] });
  expect(files.map(({ state }) => state)).toEqual(['missing', 'empty']);
  expect(p.read(SOURCE)).toContain('Größe.');
});

test('an encoding that is unknown, or that the bytes do not fit, writes nothing', () => {
  const p = project({ [SOURCE]: ruleOf('436166e9') });
  expect(() => toClaude(p, { encoding: 'ansi' })).toThrow('"ansi" is not an encoding');
  expect(toClaude(p, { encoding: 'big5' }).files[0].reason).toContain('neither as UTF-8 nor as big5');
  p.write({ [SOURCE]: ruleOf('9d9081') });
  expect(toClaude(p, { encoding: 'cp1252' }).ok).toBe(false);
  expect(existsSync(join(p.root, COPY))).toBe(false);
});

test('a read-only copy fails alone, even with --force', () => {
  const p = project({ [SOURCE]: `${HEAD}New.`, '.cursor/rules/b.mdc': `${HEAD}B.`, [COPY]: 'Old.' });
  chmodSync(join(p.root, COPY), 0o444);
  expect(toClaude(p, { force: true }).files).toMatchObject([
    { state: 'failed', reason: `${COPY} is read-only.` },
    { action: 'write' },
  ]);
  expect(p.read(COPY)).toBe('Old.');
});

test('--force does not write over the source through a hard link', () => {
  const p = project({ [SOURCE]: `${HEAD}Text.`, '.claude/rules/.keep': '' });
  linkSync(join(p.root, SOURCE), join(p.root, COPY));
  expect(toClaude(p, { force: true }).files[0].reason).toContain('is a link');
  expect(p.read(SOURCE)).toBe(`${HEAD}Text.`);
});

test('another repository or an extension is converted only when it is named', () => {
  const p = project({
    'clone/.git/HEAD': '',
    [`clone/${SOURCE}`]: `${HEAD}Text.`,
    [`.cursor/extensions/tool/${SOURCE}`]: `${HEAD}Text.`,
  });
  expect(toClaude(p).files).toEqual([]);
  expect(toClaude(p, { paths: ['clone'] }).files).toMatchObject([{ target: `clone/${COPY}` }]);
});
