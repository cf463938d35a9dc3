import { expect, test } from 'vitest';
import { applyEdits } from '../../src/platform/text';
import { findingsOf } from './lint';
import { markdown } from './project';

export const SKILL = '.claude/skills/notes/SKILL.md';
export const PLUGIN = { '.claude-plugin/plugin.json': '{ "name": "kit" }' };

/** A component's file with this body and further frontmatter. */
export const component = (path, body, more = '') => ({
  [path]: markdown(`description: Drafts release notes.\n${more}`.trim(), body),
});
export const skill = (body, more = '') => component(SKILL, body, more);
export const pluginSkill = (body, more = '') => ({
  ...PLUGIN,
  ...component('skills/notes/SKILL.md', body, more),
});
export const fenced = (language, code) => `\`\`\`${language}\n${code}\n\`\`\``;

/**
 * Tests one rule on tables of inputs, which `filesOf` turns into projects. `valid` gives no finding.
 * `invalid` gives one, whose "severity: message help" matches. `fixed` gives the input that its fix leads to,
 * and `unsafelyFixed` the same for a fix that needs `--unsafe-fixes`.
 */
export function ruleCases(rule, filesOf, { valid = [], invalid = [], fixed = [], unsafelyFixed = [] }) {
  const check = (input) => findingsOf(rule, filesOf(input));
  const title = (input) => JSON.stringify(input).slice(0, 120);
  for (const input of valid) test(`accepts ${title(input)}`, () => expect(check(input)).toEqual([]));
  for (const [input, pattern] of invalid) {
    test(`reports ${title(input)}`, () => {
      const said = check(input).map(({ severity, message, help }) => `${severity}: ${message} ${help}`);
      expect(said).toEqual([expect.stringMatching(pattern)]);
    });
  }
  const fixes = [
    ...fixed.map((row) => ['fix', ...row]),
    ...unsafelyFixed.map((row) => ['unsafeFix', ...row]),
  ];
  for (const [key, input, output] of fixes) {
    test(`fixes ${title(input)}`, () => {
      const findings = check(input);
      const { path } = findings[0];
      const edits = findings.flatMap((finding) => finding[key].edits);
      expect(applyEdits(filesOf(input)[path], edits)).toBe(filesOf(output)[path]);
      expect(check(output)).toEqual([]);
    });
  }
}
