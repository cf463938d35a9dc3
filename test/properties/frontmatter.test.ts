import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readFrontmatter } from '../../src/claude/frontmatter/frontmatter';
import { setField } from '../../src/claude/frontmatter/edit';
import { checkFile } from '../../src/lint/check-file';
import { decode } from '../../src/platform/decode';
import { Failure } from '../../src/platform/failure';
import { JsonDocument } from '../../src/platform/json';
import { AGENT, COMMAND, plugin, RULE, SKILL } from '../support/components';
import { project } from '../support/project';

/** Set FINGERPOST_FUZZ to a larger factor for a long run. */
const runs = (count) => ({ seed: 1, numRuns: count * Number(process.env.FINGERPOST_FUZZ ?? 1) });

const KEYS =
  `name description when_to_use tools allowed-tools disallowedTools paths globs model context agent skills
  maxTurns user-invocable metadata hooks Description __proto__ <<`.split(/\s+/);
const PIECES = [
  ...' :#"\'[]{}(),*&!|>%@`\\-?\t\n\r\0😀',
  ...[
    'word',
    'Read',
    'fork',
    'true',
    '1',
    './',
    ': ',
    ' #',
    '\n  ',
    '\n- ',
    '---',
    '...',
    '&a ',
    '*a',
    '\u2028',
    '\ufeff',
  ],
];

const scrap = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 6 });
const value = fc.oneof(
  scrap,
  scrap.map((text) => `word ${text}`),
  scrap.map((text) => JSON.stringify(text)),
  fc.constantFrom('word', '[a, b]', '|\n  a\n  b', '\n  k: v', '[a] [b]'),
);
const line = fc.tuple(fc.constantFrom(...KEYS), value).map(([key, text]) => `${key}: ${text}\n`);
const document = fc
  .tuple(fc.array(line, { maxLength: 4 }), scrap, fc.boolean())
  .map(([lines, body, isCrlf]) => {
    const text = `---\n${lines.join('')}---\n${body}`;
    return isCrlf ? text.replaceAll('\n', '\r\n') : text;
  });
const damaged = fc.tuple(document, fc.nat(), fc.nat(8), scrap).map(([text, at, length, insert]) => {
  const start = at % text.length;
  return text.slice(0, start) + insert + text.slice(start + length);
});
const anyText = fc.oneof(document, damaged, fc.string({ unit: 'binary' }));

test('no input crashes a reader', () => {
  const marked = fc
    .tuple(fc.constantFrom('', 'fffe', 'feff', 'efbbbf', 'fffe0000'), fc.uint8Array())
    .map(([mark, rest]) => Buffer.concat([Buffer.from(mark, 'hex'), rest]));
  fc.assert(
    fc.property(
      fc.oneof(
        marked,
        anyText.map((text) => Buffer.from(text)),
      ),
      (bytes) => {
        const { text } = decode(bytes);
        expect(readFrontmatter(text).data).toBeTypeOf('object');
        expect(new JsonDocument(text).spanOf(['a']).end).toBeLessThanOrEqual(text.length);
      },
    ),
    runs(1000),
  );
});

test('every offset that the reader gives lies inside the text, in order', () => {
  fc.assert(
    fc.property(anyText, (text) => {
      const { yaml, fields, fault, cutAt, bodyStart } = readFrontmatter(text);
      const spans = fields.flatMap(({ keySpan, valueSpan }) => [
        keySpan.start,
        keySpan.end,
        valueSpan.start,
        valueSpan.end,
      ]);
      const offsets = [0, yaml?.start ?? 0, ...spans, yaml?.end ?? 0, bodyStart, text.length];
      expect(offsets).toEqual(offsets.toSorted((a, b) => a - b));
      expect(Math.max(fault?.offset ?? 0, cutAt ?? 0)).toBeLessThanOrEqual(text.length);
    }),
    runs(1000),
  );
});

test('no text crashes a rule, and every position and edit lies inside its file', () => {
  const { catalog } = project({ ...plugin(), 'fingerpost.toml': 'presets = ["portable"]\n' });
  const path = fc.constantFrom(SKILL, AGENT, COMMAND, RULE, 'skills/a/SKILL.md', 'agents/a.md');
  fc.assert(
    fc.property(path, anyText, (file, text) => {
      const opened = catalog({ overlay: new Map([[file, text]]) });
      const read = opened.tree.read(file).text;
      for (const { line, column, fix } of checkFile(opened, file)) {
        expect(Math.min(line, column)).toBeGreaterThanOrEqual(1);
        expect(column).toBeLessThanOrEqual(read.split('\n')[line - 1].length + 1);
        for (const { start, end } of fix?.edits ?? [])
          expect(0 <= start && start <= end && end <= read.length).toBe(true);
      }
    }),
    runs(400),
  );
});

function rewritten(text, description) {
  try {
    return setField(text, 'description', description, 'a.md');
  } catch (error) {
    if (error instanceof Failure) return undefined;
    throw error;
  }
}

const description = fc.oneof(scrap, fc.string({ unit: 'binary' }));

test('rewriting a description changes nothing else', () => {
  fc.assert(
    fc.property(document, description, (text, wanted) => {
      const edited = rewritten(text, wanted);
      fc.pre(edited !== undefined);
      const [before, after] = [readFrontmatter(text), readFrontmatter(edited)];
      expect(after.data).toEqual({ ...before.data, description: wanted });
      expect(edited.slice(after.bodyStart)).toBe(text.slice(before.bodyStart));
      const others = (source, { fields }) =>
        fields
          .filter(({ key }) => key !== 'description')
          .map(({ keySpan, valueSpan }) => source.slice(keySpan.start, valueSpan.end));
      expect(others(edited, after)).toEqual(others(text, before));
    }),
    runs(500),
  );
});

test('any description can be written to sound frontmatter', () => {
  fc.assert(
    fc.property(description, (wanted) => {
      expect(rewritten('---\nname: a\ndescription: Old\nk: [a] [b]\n---\n', wanted)).toBeDefined();
    }),
    runs(500),
  );
});
