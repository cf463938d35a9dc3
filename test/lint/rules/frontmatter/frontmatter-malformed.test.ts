import { expect, test } from 'vitest';
import {
  COMMAND,
  DESCRIBED,
  faultsIn,
  fixed,
  loadingFindings,
  only,
  RULE,
  skill,
  SKILL,
} from '../../../support/components';
import { markdown } from '../../../support/project';

test.each([
  ['description: "Drafts notes', 'never closed'],
  ['description: "Drafts" notes', 'text after its closing quote'],
  ["description: 'It's for notes'", 'unescaped quote'],
  ['description: "Matches \\d+"', 'backslash'],
  ['description: Use when: asked\n  for notes', 'holds a colon'],
  ['description: Use when:', 'holds a colon'],
  ['description: Use when: asked\nlicense: |\n  MIT', '`description` is unquoted and holds a colon'],
  ['description: Notes.\n<example>\nuser: hi\n</example>', 'not indented'],
  ['name: notes\ndescription:Notes', 'no space after its colon'],
  ['description: |\n\tNotes', 'tab'],
  ['description: Notes\npaths:\n  - **/*.ts', 'starts with a YAML sign'],
  ['description: - notes', 'starts with a YAML sign'],
  ['name: notes\ndescription:\u00a0Notes', 'non-breaking'],
  ['name: notes\ndescription\uff1aNotes', 'full-width colon'],
  ['Only prose', 'key: value'],
])('%j does not parse', (lines, cause) => {
  expect(faultsIn({ [SKILL]: markdown(lines) })).toMatchObject(
    only('frontmatter-malformed', cause, { severity: 'error', stopsLoading: true }),
  );
});

test.each([
  [`\n${DESCRIBED}`, 'blank line'],
  [` ${DESCRIBED}`, 'space'],
  [`<!-- MIT -->\n${DESCRIBED}`, 'comment'],
  [`# Notes\n\n${DESCRIBED}`, 'heading'],
  [`\`\`\`markdown\n${DESCRIBED}\`\`\`\n`, 'code fence'],
  [`-${DESCRIBED}`, '`----`'],
  [DESCRIBED.slice(4), 'opening `---` is missing'],
  ['+++\ndescription = "Notes"\n+++\n', '`+++`'],
  [DESCRIBED.replaceAll('\n', '\r'), 'carriage return'],
  ['---\ndescription: Notes\n\nDo it.\n', 'closing `---` is missing'],
  ['---\ndescription: Notes\n\n# Notes\n\nDo it.\n\n---\n\nMore.\n', 'closing `---` is missing'],
  ['---\ndescription: Notes\n\n| a |\n|---|\n', 'closing `---` is missing'],
])('%j does not open or close', (text, cause) => {
  expect(faultsIn({ [SKILL]: text })).toMatchObject(only('frontmatter-malformed', cause));
});

test.each([
  'description: Use when: asked',
  'description: Notes\nargument-hint: [from] [to]',
  'description: >\n  Use when: asked\n  for notes',
  'description: |\n  <example>\n  user: hi\n  </example>',
  'description: Notes\nmetadata:\n\towner: docs',
  'description: Notes\nallowed-tools: [\n  Read,\n  Grep\n]',
])('%j is read, with either line end and a byte-order mark', (lines) => {
  for (const text of [markdown(lines), `\ufeff${markdown(lines).replaceAll('\n', '\r\n')}`])
    expect(faultsIn({ [SKILL]: text })).toEqual([]);
});

test('the finding points at the value to blame', () => {
  expect(faultsIn(skill('license: "MIT\nmodel: opus'))).toMatchObject([{ line: 3, column: 10 }]);
});

test.each([
  [`\r\n\r\n---\r\ndescription: Notes\r\n---\r\n`, '---\r\ndescription: Notes\r\n---\r\n'],
  [
    markdown('description: Use when: asked\n  for notes'),
    markdown('description: "Use when: asked for notes"'),
  ],
  [markdown('description: "Big" notes'), markdown('description: "Big" notes')],
  [markdown('description: Notes\n  license: MIT'), markdown('description: Notes\n  license: MIT')],
  [`<!-- MIT -->\n${DESCRIBED}`, `<!-- MIT -->\n${DESCRIBED}`],
])('--fix makes %j into %j', (before, after) => {
  expect(fixed({ [SKILL]: before }, SKILL)).toBe(after);
});

test("a plain document's frontmatter counts only if the configuration asks for it", () => {
  const files = { 'docs/a.md': markdown('title: "A page') };
  expect(faultsIn(files)).toEqual([]);
  const config = '[[rules]]\npath = "*.md"\n[rules.frontmatter]\nrequired = ["title"]\n';
  expect(faultsIn({ ...files, 'fingerpost.toml': config })).toMatchObject(
    only('frontmatter-malformed', '', { stopsLoading: false }),
  );
});

test('a rule loses only its `paths`', () => {
  expect(faultsIn({ [RULE]: markdown('paths:\n  - **/*.sql') })).toMatchObject(
    only('frontmatter-malformed', 'every session', { stopsLoading: false }),
  );
  expect(faultsIn({ [RULE]: markdown('title: "SQL') })).toEqual([]);
});

test('a command may start with a horizontal rule', () => {
  expect(faultsIn({ [COMMAND]: '---\n\nShip it.\n' })).toEqual([]);
});

test('a fixture may be broken on purpose, so nothing stops it from being written', () => {
  expect(loadingFindings({ 'test/fixtures/a/SKILL.md': `\n${DESCRIBED}` })).toMatchObject([
    { severity: 'info', stopsLoading: false },
  ]);
});
