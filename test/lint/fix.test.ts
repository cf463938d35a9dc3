import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { Tree } from '../../src/catalog/tree';
import { applyFixes, planFixes } from '../../src/lint/fix';
import { lint } from '../../src/lint/lint';
import { RULES } from '../../src/lint/rules';
import { markdown, project } from '../support/project';

function fix(site) {
  const catalog = site.catalog();
  const plan = planFixes(catalog, catalog.paths, true);
  applyFixes(catalog, plan);
  return plan;
}
const NOTHING = { rewrites: [], executables: [], spared: [] };

test.each(RULES.filter((rule) => rule.fixable && rule.example))(
  '$id mends its own example, with CRLF too',
  ({ id, example }) => {
    for (const eol of ['\n', '\r\n']) {
      const files = Object.entries({ ...example().given, ...example().wrong }).map(([path, text]) => [
        path,
        /\.(md|json)$/.test(path) ? text.replaceAll('\n', eol) : text,
      ]);
      const site = project({
        ...Object.fromEntries(files),
        'fingerpost.toml': `[severity]\n${id} = "error"`,
      });
      const { rewrites } = fix(site);
      expect(lint(site.catalog()).findings.filter((finding) => finding.rule === id && finding.fix)).toEqual(
        [],
      );
      if (eol === '\r\n')
        for (const { before, after } of rewrites)
          expect(/(?<!\r)\n/.test(after) && before.includes('\n')).toBe(false);
      expect(fix(site)).toEqual(NOTHING);
    }
  },
);

test('the work grows with the number of files, not with its square', () => {
  const readsToFix = (count) => {
    const agents = Array.from({ length: count }, (_, index) => [
      `.claude/agents/a${index}.md`,
      markdown(`name: a${index}\ndescription: Checks part${index}.\nallowed-tools: Read`),
    ]);
    const read = vi.spyOn(Tree.prototype, 'read');
    expect(fix(project(Object.fromEntries(agents))).rewrites).toHaveLength(count);
    const reads = read.mock.calls.length;
    read.mockRestore();
    return reads;
  };
  expect(readsToFix(40)).toBeLessThan(readsToFix(10) * 5);
});

const LINES = [
  'name: a',
  'Name: a',
  'description: Reviews code.',
  'description: Fix issue #12 now',
  'description: Use when: x',
  'description: "a" and b',
  'description: before --- after',
  'description: |\n  Block.',
  'descripton: Typo.',
  'allowed-tools: Read, Grep',
  'tools: read, MultiEdit',
  'argument-hint: [a] [b]',
  'when-to-use: Often.',
  'globs: "*.ts"',
  'disable_model_invocation: true',
  'model: Sonnet',
  '# a comment',
  '  continued: here',
  '',
];

const document = fc
  .record({
    lead: fc.constantFrom('', '', '\ufeff', '\n'),
    lines: fc.shuffledSubarray(LINES, { maxLength: 6 }),
    body: fc.constantFrom(
      'Body.',
      'Costs $1 each.',
      '[a](./Guide.MD)',
      'Run $CLAUDE_SKILL_DIR/guide.md',
      '```\nopen',
    ),
    eol: fc.constantFrom('\n', '\r\n'),
  })
  .map(({ lead, lines, body, eol }) =>
    `${lead}---\n${lines.join('\n')}\n---\n${body}\n`.replaceAll('\n', eol),
  );

test('a fix is idempotent, and never makes a file worse', () => {
  const paths = fc.constantFrom('.claude/agents/a.md', '.claude/skills/a/SKILL.md', '.claude/rules/a.md');
  fc.assert(
    fc.property(paths, document, (path, text) => {
      const site = project({ [path]: text, '.claude/skills/a/guide.md': '# Guide\n' });
      const state = () => {
        const catalog = site.catalog();
        return {
          entry: catalog.entryAt(path),
          errors: lint(catalog).findings.filter(({ severity }) => severity === 'error').length,
        };
      };
      const before = state();
      fix(site);
      const after = state();
      expect(fix(site)).toEqual(NOTHING);
      expect(after.entry.source.bom).toBe(before.entry.source.bom);
      expect(after.entry.source.text.includes('# a comment')).toBe(text.includes('# a comment'));
      if (before.entry.loading.loads) expect(after.entry.loading.loads).toBe(true);
      // Frontmatter that becomes readable may show faults that it hid.
      if (before.entry.frontmatter.fault || before.entry.frontmatter.cutAt) return;
      expect(after.entry.frontmatter.fault).toBeUndefined();
      expect(after.errors).toBeLessThanOrEqual(before.errors);
    }),
    { seed: 1, numRuns: 300 },
  );
});
