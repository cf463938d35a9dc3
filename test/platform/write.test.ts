import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, onTestFinished, test, vi } from 'vitest';
import { create } from '../../src/author/new/create';
import { writeAtomically } from '../../src/platform/write';
import { markdown, project, REPOSITORY } from '../support/project';

const { writeFileSync } = fs;

/** The first write that `isHit` picks gets two bytes out, then finds the disk full. */
function fillDisk(isHit) {
  let isFull = false;
  const spy = vi.spyOn(fs, 'writeFileSync').mockImplementation((file, content, options) => {
    if (isFull || !isHit(file)) return writeFileSync(file, content, options);
    isFull = true;
    writeFileSync(file, content.slice(0, 2), options);
    throw Object.assign(new Error('no space'), { code: 'ENOSPC' });
  });
  syncBuiltinESMExports();
  onTestFinished(() => {
    spy.mockRestore();
    syncBuiltinESMExports();
  });
}

function linked() {
  const site = project({ 'a.md': 'the old text' });
  const file = join(site.root, 'a.md');
  fs.linkSync(file, join(site.root, 'b.md'));
  return { site, file };
}

test.each(['new', 'a new text that is longer'])('hard links stay one file: %j', (text) => {
  const { site, file } = linked();
  writeAtomically(file, text);
  expect([site.read('b.md'), fs.statSync(file).nlink]).toEqual([text, 2]);
  expect(fs.readdirSync(site.root)).toEqual(['a.md', 'b.md']);
});

test('a full disk leaves a hard-linked file as it was', () => {
  const { site, file } = linked();
  fillDisk((path) => path === file);
  expect(() => writeAtomically(file, 'new')).toThrow('the disk is full');
  expect(site.read('b.md')).toBe('the old text');
  expect(fs.readdirSync(site.root)).toEqual(['a.md', 'b.md']);
});

test('a read-only file is refused, also to root', () => {
  const site = project({ 'a.md': 'old' });
  fs.chmodSync(join(site.root, 'a.md'), 0o444);
  expect(() => writeAtomically(join(site.root, 'a.md'), 'new')).toThrow('a.md: it is read-only.');
  expect(site.read('a.md')).toBe('old');
});

test.runIf(process.getuid?.() === 0)("root leaves a file its owner's", () => {
  const file = join(project({ 'a.md': 'old' }).root, 'a.md');
  fs.chownSync(file, 1234, 5678);
  fs.chmodSync(file, 0o640);
  writeAtomically(file, 'new');
  expect(fs.statSync(file)).toMatchObject({ uid: 1234, gid: 5678, mode: 0o100640, size: 3 });
});

test.skipIf(process.platform === 'win32').each(['SIGINT', 'SIGTERM', 'SIGHUP'])(
  '%s in the middle of a write ends the process after it',
  (signal) => {
    const site = project({ 'a.md': 'old' });
    const contents = `
      const fs = require('node:fs');
      const { renameSync } = fs;
      fs.renameSync = (...args) => (process.kill(process.pid, '${signal}'), renameSync(...args));
      fs.readFile('a.md', () => require('./src/platform/write').writeAtomically('a.md', 'new'));`;
    const [{ text }] = buildSync({
      stdin: { contents, resolveDir: REPOSITORY },
      bundle: true,
      platform: 'node',
      write: false,
    }).outputFiles;
    expect(spawnSync(process.execPath, ['-'], { cwd: site.root, input: text }).signal).toBe(signal);
    expect([fs.readdirSync(site.root), site.read('a.md')]).toEqual([['a.md'], 'new']);
  },
);

test('after a full disk `new plugin` leaves nothing, and can be run again', () => {
  const site = project({ '.claude/skills/a/SKILL.md': markdown('description: Prints labels.') });
  const request = { kind: 'plugin', name: 'kit', base: site.root, from: '.claude' };
  fillDisk((path) => path.includes('SKILL.md'));
  expect(() => create(site.catalog(), request)).toThrow('the disk is full');
  expect(fs.readdirSync(site.root)).toEqual(['.claude']);
  expect(create(site.catalog(), request).created).toContain('kit/skills/a/SKILL.md');
});
