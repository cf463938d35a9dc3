import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { REPOSITORY } from './support/project';

const read = (path) => readFileSync(join(REPOSITORY, path), 'utf8');
const filesIn = (folder) =>
  readdirSync(join(REPOSITORY, folder), { recursive: true })
    .filter((name) => /\.(ts|cjs)$/.test(name))
    .map((name) => ({ path: `${folder}/${name}`, text: read(`${folder}/${name}`) }));
const source = filesIn('src');

test('every exported value is named in another source file', () => {
  const words = source.flatMap(({ text }) => [...new Set(text.match(/\w+/g))]);
  const isShared = (name) => words.indexOf(name) !== words.lastIndexOf(name);
  const exported = source.flatMap(
    ({ text }) => text.match(/(?<=^export (async )?(const|function\*?|class) )\w+/gm) ?? [],
  );
  expect(exported.filter((name) => !isShared(name))).toEqual([]);
});

test('no test mocks a module, since the files in a worker share them: use vi.spyOn', () => {
  const paths = readdirSync(join(REPOSITORY, 'test'), { recursive: true }).filter(
    (name) => name.endsWith('.ts') && !name.startsWith('e2e'),
  );
  expect(paths.filter((name) => /\bvi\.(mock|doMock|resetModules)\(/.test(read(`test/${name}`)))).toEqual([]);
});

test('every run-time dependency is used', () => {
  const code = [...source, ...filesIn('scripts/launcher')].map(({ text }) => text).join();
  expect(
    Object.keys(JSON.parse(read('package.json')).dependencies).filter((name) => !code.includes(`'${name}'`)),
  ).toEqual([]);
});
