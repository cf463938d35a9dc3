import { expect, test } from 'vitest';
import { findingsIntroduced } from '../../src/lint/edit';
import { runLint } from '../../src/lint/run';
import { lintText } from '../../src/report/lint/text';
import { project } from '../support/project';
import { SKILL, skill } from '../support/rule-cases';

const PLAIN = new Proxy({}, { get: () => (text) => text });
const BROKEN = '[a](gone.md)\n';
const severities = (files, options = {}) =>
  runLint(project(files).catalog(), options).findings.map(({ severity }) => severity);

test('a document that Claude is not led to gets advice, unless there is a configuration', () => {
  expect(severities({ 'docs/a.md': BROKEN })).toEqual([]);
  expect(severities({ 'docs/a.md': BROKEN }, { level: 'info' })).toEqual(['info']);
  expect(severities({ 'docs/a.md': BROKEN, 'fingerpost.toml': '' })).toEqual(['warning']);
  expect(severities({ 'docs/a.md': BROKEN, 'CLAUDE.md': 'Read docs/a.md.' })).toEqual(['warning']);
});

test('such a document is not parsed, and the summary says that it was passed over', () => {
  const catalog = project({ 'docs/a.md': BROKEN, 'CLAUDE.md': 'Be brief.' }).catalog();
  const read = new Set();
  const original = catalog.tree.read.bind(catalog.tree);
  catalog.tree.read = (path) => read.add(path) && original(path);
  expect(lintText(runLint(catalog), PLAIN)).toMatch(
    /No problems in 2 files.\nClaude is not led to 1 of them/,
  );
  expect(read).not.toContain('docs/a.md');
});

test('on save, a link just broken in it is a warning', () => {
  const catalog = project({ 'docs/a.md': BROKEN }).catalog();
  expect(findingsIntroduced({ catalog, path: 'docs/a.md', before: '', after: BROKEN })).toMatchObject([
    { severity: 'warning' },
  ]);
});

test('one cause in many places is one group, with a count', () => {
  const links = Array.from({ length: 12 }, (_, at) => `[a](gone-${at}.md)`).join('\n');
  const run = runLint(project({ 'CLAUDE.md': `${links}\n[a](#gone)` }).catalog());
  const text = lintText(run, PLAIN);
  expect(text.match(/^warning.*/gm)).toEqual([
    'warning[unresolved-link-path] CLAUDE.md:1:5 and 11 other places',
    'warning[unresolved-link-anchor] CLAUDE.md:13:5',
  ]);
  expect(text).toContain('CLAUDE.md:2:5  `gone-1.md`');
  expect(text).toContain('and 3 more');
  expect(lintText(run, PLAIN, { group: false }).match(/^warning/gm)).toHaveLength(13);
});

test('a fix that could change the meaning is offered, and made only when asked for', () => {
  const scratch = project(skill('Say that $ARGUMENTS costs $5 a month.'));
  expect(lintText(runLint(scratch.catalog(), { fix: 'apply' }), PLAIN)).toContain(
    '1 fixable with --fix --unsafe-fixes',
  );
  expect(scratch.read(SKILL)).toContain('costs $5');
  expect(runLint(scratch.catalog(), { fix: 'apply', unsafeFixes: true }).findings).toEqual([]);
  expect(scratch.read(SKILL)).toContain('costs \\$5');
});
