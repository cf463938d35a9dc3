import { expect, test } from 'vitest';
import { termsOf, wordsByTerm } from '../../src/route/analyse';
import { claimsOf } from '../../src/route/disclaimers';

test.each([
  ['Please help me review the migrations', ['review', 'migrat']],
  ['release-notes and snake_case', ['releas', 'note', 'snake', 'case']],
  ['PDFs, pdfs and APIs over HTTPS', ['pdf', 'pdf', 'api', 'https']],
  ['parseInvoice', ['parseinvoic', 'pars', 'invoic']],
  ['Résumé Straße', termsOf('resume strasse')],
  ['Re\u0301sume\u0301', termsOf('resume')],
  ['C++, C#, R and Go', ['c++', 'c#', 'r', 'go']],
  ['ＰＤＦ→csv 🎉', ['pdf', 'csv']],
  ['请帮我迁移数据库', ['迁移', '移数', '数据', '据库']],
  ['PDFを翻訳してください', ['pdf', '翻訳']],
  ['코드를 리뷰해줘', ['코드', '리뷰']],
  ['Проверка кода', ['проверка', 'кода']],
  ['a'.repeat(65), []],
])('the terms of %j', (text, terms) => {
  expect(termsOf(text)).toEqual(terms);
});

test('a term leads back to the word that first gave it', () => {
  expect([...wordsByTerm('Migrating cafés, then migrate')]).toEqual([
    ['migrat', 'migrating'],
    ['cafe', 'cafés'],
  ]);
});

test.each([
  ['Edits video. Not for audio.', 'Edits video.', []],
  ['Edits video, but do not use it for audio.', 'Edits video, but', []],
  ['Edits video. For audio, see mixer.', 'Edits video.', ['mixer']],
  ['Edits video. With sound, use the `kit:audio-mixer` skill instead.', 'Edits video.', ['audio-mixer']],
  ['Edits video. For audio→mixer, stills→photo-lab.', 'Edits video.', ['mixer', 'photo-lab']],
  ['For PDFs, use pandoc.', 'For PDFs, use pandoc.', []],
  ['Edits video. For long films, use this skill.', 'Edits video. For long films, use this skill.', []],
  ['Edits video. Use ffmpeg instead of a GUI.', 'Edits video. Use ffmpeg instead of a GUI.', []],
])('what %j claims', (description, own, names) => {
  const claims = claimsOf(description);
  expect(claims.own.trim()).toBe(own);
  expect(claims.referrals.map(({ name }) => name)).toEqual(names);
});
