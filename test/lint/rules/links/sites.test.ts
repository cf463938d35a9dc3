import { expect, test } from 'vitest';
import { findingsIn } from '../../../support/lint';

const AROUND = { 'fingerpost.toml': '', 'site/docs/team/style.mdx': '', 'site/static/logo.png': '' };
const brokenIn = (text, generator) =>
  findingsIn({ ...AROUND, [`site/${generator}`]: '', 'site/docs/setup/page.md': text }).map(
    ({ rule }) => rule,
  );

test.each([
  ['docusaurus.config.ts', '[a](docs/team/style.mdx) [b](team/style.md) ![c](logo.png)'],
  ['mkdocs.yml', '[a](../../team/style.mdx)'],
  ['hugo.toml', '{{% tabs %}}\n[a](#debian)\n{{% /tabs %}}'],
  ['mkdocs.yml', '::: orchard.Crate\n\n[a](#orchard.Crate.weigh)'],
  ['.vitepress/config.ts', '<Settings />\n\n[a](#jobs)'],
])('beside %s, %j is left to the generator', (generator, text) => {
  expect(brokenIn(text, generator)).toEqual([]);
  expect(brokenIn(text, 'notes.txt')).not.toEqual([]);
});

test('what no generator could find is still broken', () => {
  expect(brokenIn('[a](gone.md) [b](#gone)', 'hugo.toml')).toEqual([
    'unresolved-link-path',
    'unresolved-link-anchor',
  ]);
});

test.each([
  '## A {id="own"}',
  '## A {: .wide #own}',
  '## A {/* #own */}',
  '## A [#own]',
  '(own)=\n## A',
  '## Ówn 🚀',
])('%j gives an anchor', (heading) => {
  expect(brokenIn(`[a](#own)\n\n${heading}`, 'notes.txt')).toEqual([]);
});
