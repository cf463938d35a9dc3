import { expect, test } from 'vitest';
import { DESCRIBED, faultsIn, only, SKILL } from '../../../support/components';
import { markdown } from '../../../support/project';

const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');

test.each([
  [utf16(DESCRIBED), 'UTF-16 LE'],
  [utf16(DESCRIBED).swap16(), 'UTF-16 BE'],
  [Buffer.from(DESCRIBED, 'utf16le'), 'UTF-16 LE'],
])('a wide encoding loses the frontmatter (%#)', (bytes, name) => {
  expect(faultsIn({ [SKILL]: bytes })).toMatchObject(
    only('file-encoding', name, { severity: 'error', stopsLoading: true }),
  );
});

test('a code page garbles only what is not ASCII', () => {
  expect(faultsIn({ [SKILL]: Buffer.from(markdown('description: Café'), 'latin1') })).toMatchObject(
    only('file-encoding', 'Windows-1252', { severity: 'warning', line: 2, column: 17, stopsLoading: false }),
  );
});

test.each([
  ['.claude-plugin/plugin.json', 'error'],
  ['.mcp.json', 'error'],
  ['.claude/settings.json', 'warning'],
  ['CLAUDE.md', 'error'],
  ['docs/a.md', 'warning'],
])('%s in UTF-16', (path, severity) => {
  expect(faultsIn({ [path]: utf16('{}'), 'fingerpost.toml': '' })).toMatchObject(
    only('file-encoding', 'UTF-16', { severity }),
  );
});

test('UTF-8 passes in any script', () => {
  expect(faultsIn({ [SKILL]: `\ufeff${markdown('description: リリース ملاحظات 😀')}` })).toEqual([]);
});
