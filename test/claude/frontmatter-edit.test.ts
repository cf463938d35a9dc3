import { expect, test } from 'vitest';
import { setField } from '../../src/claude/frontmatter/edit';
import { markdown } from '../support/project';

const rewrite = (text, value = 'New') => setField(text, 'description', value, 'a.md');

test.each([
  ['a: 1.10\ndescription: Old\n# note\nb: [x]', 'a: 1.10\ndescription: New\n# note\nb: [x]'],
  ['description: >\n  Old\n\n  text\nb: 1', 'description: New\nb: 1'],
  ['description:\n  Old', 'description:\n  New'],
  ['description:', 'description: New'],
  ['description: "Old" # why', 'description: New # why'],
  ['description: Old # why', 'description: New # why'],
  ['description: > # why\n  Old\n  text\nb: 1', 'description: New # why\nb: 1'],
  ['description: |2-  #why\n  Old', 'description: New  #why'],
  ['description: # why\n  Old', 'description: New # why'],
  ['description: # why\n  "Old"', 'description: New # why'],
  ['description: # why', 'description: New # why'],
  ['description:\n  >- # why\n  Old', 'description:\n  New # why'],
  ['description: "Old"\n  # why', 'description: New\n  # why'],
  ['description: >\n    Old\n  # why\nb: 1', 'description: New\n  # why\nb: 1'],
  ['description: |\n  Old\n  # A heading', 'description: New'],
  ['description: >\n  Old # text', 'description: New'],
  ['description: Old #12', 'description: New'],
  ['description: One\ndescription: Two', 'description: One\ndescription: New'],
  ['name: a', 'name: a\ndescription: New'],
  ['  name: a', '  name: a\n  description: New'],
  ['description: Old\nargument-hint: [a] [b]', 'description: New\nargument-hint: [a] [b]'],
  ['description: "Old" # why\nargument-hint: [a] [b]', 'description: New\nargument-hint: [a] [b]'],
])('%j becomes %j', (before, after) => {
  expect(rewrite(markdown(before))).toBe(markdown(after));
});

test('line ends are kept, and frontmatter is added where there is none', () => {
  expect(rewrite('# A\r\n')).toBe('---\r\ndescription: New\r\n---\r\n\r\n# A\r\n');
});

test('a value that YAML or the client would misread is quoted', () => {
  expect(rewrite(markdown('description: Old'), 'a: b --- #c')).toBe(
    markdown('description: "a: b --\\x2d #c"'),
  );
});

test.each([
  'description: "Old',
  'description: a --- b',
  'description: &x Old\nsummary: *x',
  // Without the colon there is no repair, and the other value would be cut.
  'description: a: b\nsummary: c #d',
])('%j is refused, with the file named', (lines) => {
  expect(() => rewrite(markdown(lines))).toThrow('cannot rewrite `description` in a.md');
});
