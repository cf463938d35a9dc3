import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bytesFor, readGaps, writeGap } from '../../src/route/gap-encoding';
import { Ranker } from '../../src/route/ranker';

const skill = (name, description, more = {}) => ({
  path: `skills/${name}/SKILL.md`,
  id: name,
  name,
  kind: 'skill',
  description,
  whenToUse: '',
  body: '',
  ...more,
});
const namesFor = (entries, query, options = {}) =>
  new Ranker(entries, options).rank(query, options).map(({ name }) => name);

test('the name counts for more than the description, and that for more than the body', () => {
  const entries = [
    skill('third', 'Tidies ledgers.', { body: 'Reads invoices.' }),
    skill('second', 'Tidies invoices.', { body: 'Reads ledgers.' }),
    skill('invoices', 'Tidies ledgers.', { body: 'Reads ledgers.' }),
  ];
  expect(namesFor(entries, 'invoice')).toEqual(['invoices', 'second', 'third']);
});

test('frontmatter only leaves out the body and what the listing cuts', () => {
  const entries = [
    skill('one', 'Tidies.', { body: 'invoices' }),
    skill('two', 'Tidies.', { whenToUse: 'For invoices' }),
    skill('three', `${'Tidies. '.repeat(200)} invoices`),
  ];
  expect(namesFor(entries, 'invoices', { frontmatterOnly: true })).toEqual(['two']);
  expect(namesFor(entries, 'invoices')).toHaveLength(3);
});

test('word order tells two entries with the same words apart', () => {
  const entries = [skill('say', 'Turns text to speech.'), skill('hear', 'Turns speech to text.')];
  expect(namesFor(entries, 'speech to text')[0]).toBe('hear');
  expect(namesFor(entries, 'text to speech')[0]).toBe('say');
});

test('a phrase does not run from one entry into the next', () => {
  const entries = [skill('a', '', { body: 'red' }), skill('b', '', { body: 'wine' })];
  expect(new Ranker(entries).rank('red wine').map(({ parts }) => parts.phrases)).toEqual([0, 0]);
});

test('a referral counts for the entry that it names, and a disclaimer for nobody', () => {
  const entries = [
    skill('film', 'Edits video. Not for photos. For podcasts, see mixer.'),
    skill('mixer', 'Mixes.'),
  ];
  expect(namesFor(entries, 'podcast')).toEqual(['mixer']);
  expect(namesFor(entries, 'photos')).toEqual([]);
});

test("a synonym matches, below the user's own word", () => {
  const entries = [skill('long', 'Runs Kubernetes.'), skill('short', 'Runs k8s.')];
  expect(namesFor(entries, 'k8s')).toEqual(['short', 'long']);
});

test('the task counts for more than its background', () => {
  const entries = [skill('shop', 'Shoes.'), skill('books', 'Invoices.')];
  expect(namesFor(entries, 'We sell shoes. Where are the invoices?')).toEqual(['books', 'shop']);
});

test('folders tell documents of one name apart', () => {
  const readme = (path) => skill('README', '', { path, id: path, kind: 'doc' });
  const ranker = new Ranker([readme('auth/README.md'), readme('billing/README.md')]);
  expect(ranker.rank('billing').map(({ path }) => path)).toEqual(['billing/README.md']);
});

test.each([
  ['帮我写数据库迁移', 'zh'],
  ['コードをレビューしてください', 'ja'],
  ['문서를 번역해줘', 'ko'],
  ['constructor', '__proto__'],
])('%s finds %s', (query, name) => {
  const entries = [
    skill('zh', '生成并检查数据库的迁移脚本'),
    skill('ja', 'プルリクエストのコードレビューを行います'),
    skill('ko', '기술 문서의 번역을 돕습니다'),
    skill('__proto__', 'constructor toString'),
  ];
  expect(namesFor(entries, query)).toEqual([name]);
});

test('a match explains itself', () => {
  const entries = [skill('one', 'Migrates tables.'), skill('two', 'Drops tables.')];
  const [first, second] = new Ranker(entries).rank('Migrating the tables tonight');
  expect(first).toMatchObject({
    name: 'one',
    share: 1,
    matchedWords: ['migrating', 'tables'],
    coverage: 2 / 3,
  });
  expect(second.share).toBeCloseTo(second.score / first.score);
  expect(Object.values(first.parts).reduce((sum, part) => sum + part)).toBeCloseTo(first.score);
});

test('the limit applies after the kinds, and equal scores keep their order', () => {
  const entries = ['skill', 'agent', 'agent', 'agent'].map((kind, at) =>
    skill(`n${at}`, 'Tables.', { kind }),
  );
  expect(namesFor(entries, 'tables', { kinds: ['agent'], limit: 2 })).toEqual(['n1', 'n2']);
});

test('any text gives positive scores in falling order', () => {
  const text = fc.oneof(fc.string({ unit: 'binary' }), fc.lorem({ maxCount: 12 }));
  const entries = fc.array(fc.tuple(text, text, text), { maxLength: 5 });
  const property = fc.property(entries, text, (texts, query) => {
    const ranker = new Ranker(texts.map(([name, description, body]) => skill(name, description, { body })));
    const scores = ranker.rank(`${query} ${texts[0]?.[2]}`).map(({ score }) => score);
    expect(scores.every((score) => score > 0 && score < Infinity)).toBe(true);
    expect(scores).toEqual(scores.toSorted((a, b) => b - a));
  });
  fc.assert(property, { seed: 1 });
});

test.each([0, 127, 128, 16_383, 16_384, 2 ** 28, 2 ** 31 - 1])('a gap of %d reads back', (gap) => {
  const bytes = new Uint8Array(bytesFor(gap) + 1);
  writeGap(bytes, writeGap(bytes, 0, gap), 5);
  expect(readGaps(bytes)).toEqual([gap, gap + 5]);
});
