import { describe, expect, test } from 'vitest';
import { distinctSkills } from '../support/skills';
import { markdown, project, REPOSITORY } from '../support/project';

const agent = (name, line = '') => markdown(`name: ${name}\ndescription: Checks the ${name}.\n${line}`);

describe('audit', () => {
  const site = project({
    '.claude/agents/a.md': agent('apples', 'allowed-tools: Read'),
    '.claude/agents/b.md': agent('barrels', 'allowed-tools: Read'),
    '.claude/agents/c.md': markdown('description: Counts crates.'),
    '.claude/settings.json': '{"mcpServers": {"a": {"command": "a"}}}',
    'docs/a.md': '# A\n',
  });

  test('groups by cause, with what is lost first, and grades settings too', () => {
    const { json, status } = site.run(['audit', '--format', 'json']);
    expect(json).toMatchObject({ grade: 'F', counts: { agent: 3, config: 1, doc: 1 } });
    expect(json.fixFirst.map(({ paths }) => paths)).toEqual([
      ['.claude/settings.json'],
      ['.claude/agents/c.md'],
      ['.claude/agents/a.md', '.claude/agents/b.md'],
    ]);
    expect(status).toBe(1);
  });

  test('grades only the paths given', () => {
    expect(site.run(['audit', 'docs', '--format', 'json'])).toMatchObject({
      status: 0,
      json: { grade: null, fixFirst: [] },
    });
  });

  test('--min-grade decides the exit code', () => {
    expect(['D', 'F'].map((grade) => site.run(['audit', '--min-grade', grade]).status)).toEqual([1, 0]);
  });

  test('leads with dropped descriptions', () => {
    const crowded = project(distinctSkills(30));
    const lines = crowded.run(['audit', '--window', '200k']).stdout.split('\n');
    expect(lines[2]).toMatch(/^Claude will not see \d+ skill descriptions/);
    expect(lines.find((line) => line.startsWith('1. '))).toContain('listing-budget');
    expect(crowded.run(['audit', '--window', '1m']).stdout).not.toContain('listing-budget');
  });

  test('includes stored drift verdicts', () => {
    const { json } = project().run(['audit', '-C', `${REPOSITORY}/examples/fleet`, '--format', 'json']);
    expect(json.drift.map(({ verdict }) => verdict)).toContain('SIGNIFICANT_DRIFT');
    expect(json.fixFirst.map(({ cause }) => cause)).toContain('drift');
  });

  test('goes on when the stored drift results are damaged', () => {
    const { stdout } = project({
      '.claude/agents/a.md': agent('apples'),
      '.claude/audits/agent-map.json': '{',
    }).run(['audit']);
    expect(stdout).toMatch(/grade A[^]*agent-map\.json:1:\d+ is not valid JSON/);
  });

  test('names a vague description for review although nothing is broken', () => {
    const vague = project({
      '.claude/skills/a/SKILL.md': markdown('description: A skill for helping with code reviews.'),
    });
    expect(vague.run(['audit', '--format', 'markdown']).stdout).toMatch(
      /## Worth a closer look\n\n- skill `\.claude\/skills\/a\/SKILL\.md`: Too vague/,
    );
  });

  test("keeps a user's text as text in Markdown", () => {
    const { stdout } = project({
      '.claude/agents/<img src=x>[a](b).md': agent('apples', 'allowed-tools: Read'),
    }).run(['audit', '--format', 'markdown']);
    expect(stdout).toContain('in .claude/agents/\\<img src=x\\>\\[a\\](b).md:4.');
  });
});
