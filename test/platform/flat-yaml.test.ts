import fc from 'fast-check';
import { load } from 'js-yaml';
import { expect, test } from 'vitest';
import { parseFlatYaml } from '../../src/platform/flat-yaml';

test('reads ordinary frontmatter', () => {
  expect(parseFlatYaml('name: a\ndescription: "Use when: x"\ntools: Read, Grep\n')).toEqual({
    name: 'a',
    description: 'Use when: x',
    tools: 'Read, Grep',
  });
});

test('whatever it reads, the full parser reads alike', () => {
  const piece = fc.constantFrom(
    ...'a a a b é 果 1 1.0.2 true Null " \' \\ : # - , [ { & * ! | > % @ ` ~ .inf'.split(' '),
    ' ',
    ' ',
    '\t',
    '\u00a0',
    '\r',
    '\u2028',
  );
  const value = fc.array(piece, { maxLength: 5 }).map((pieces) => pieces.join(''));
  const line = fc.tuple(
    fc.constantFrom('a', 'b-c', 'null', 'constructor', ' d'),
    fc.constantFrom(': ', ':', ':  '),
    fc.oneof(
      value,
      value.map((text) => `a${text}`),
      value.map((text) => `"${text}"`),
    ),
  );
  let read = 0;
  fc.assert(
    fc.property(fc.array(line, { maxLength: 2 }), (lines) => {
      const text = lines.map((parts) => `${parts.join('')}\n`).join('');
      const flat = parseFlatYaml(text);
      if (flat === undefined) return;
      read++;
      expect(flat).toEqual(load(text));
    }),
    { seed: 1, numRuns: 30_000 },
  );
  expect(read).toBeGreaterThan(1000);
});
