// Holds the skills that we ship to their own advice.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { describe, expect, test } from 'vitest';
import { convert } from '../../src/author/convert/convert';
import { unmarked } from '../../src/author/convert/marker';
import { Catalog } from '../../src/catalog/catalog';
import { skillLine } from '../../src/claude/listing/listing';
import { scoreDescription } from '../../src/evals/score/score';
import { runLint } from '../../src/lint/run';
import { parseYaml } from '../../src/platform/yaml';
import { markdown, project, REPOSITORY } from '../support/project';
import { manifest } from './samples';

const catalog = new Catalog({ root: REPOSITORY });
const pages = catalog.pathsUnder('skills').map((path) => catalog.entryAt(path));
const skills = pages.filter(({ kind }) => kind === 'skill');

/** A block's language is followed by the path of the file that it shows, or by `before` or `after`. */
const examplesIn = ({ body }) =>
  new MarkdownIt()
    .parse(body, {})
    .filter(({ type, info }) => type === 'fence' && !/^(sh|text)$/.test(info))
    .map(({ info, content }) => ({ label: info.split(' ')[1], rule: info.split(' ')[2], content }));

const isDescription = ({ label }) => label === 'before' || label === 'after';

function filesIn(path) {
  const examples = examplesIn(catalog.entryAt(path)).filter((example) => !isDescription(example));
  return Object.fromEntries(examples.map(({ label, content }) => [label, content]));
}

test('they pass lint', () => {
  expect(skills).toHaveLength(4);
  expect(runLint(catalog, { paths: ['skills'] }).findings).toEqual([]);
});

test("the plugin's skills and commands take at most 1,200 characters of the listing", () => {
  const listed = catalog
    .membersOf(catalog.homeOf('README.md'))
    .filter(({ kind, loading }) => kind !== 'agent' && loading.listedAs !== undefined);
  expect(listed).toEqual(expect.arrayContaining(skills));
  expect(listed.map((entry) => `${skillLine(entry, 'fingerpost')}\n`).join('').length).toBeLessThanOrEqual(
    1200,
  );
});

test.each(skills)('$id has ten queries and ten near misses', ({ path }) => {
  const { value } = parseYaml(catalog.tree.read(path.replace('SKILL.md', 'tests.yaml')).text);
  expect([new Set(value.should_activate).size, new Set(value.should_not_activate).size]).toEqual([10, 10]);
});

test('every command and option that they name exists', () => {
  const p = project();
  const text = pages.map(({ body }) => body).join('\n');
  const uses = [...text.matchAll(/(?:`|^ *)fingerpost ([a-z]+)([^`\n]*)/gm)];
  for (const command of new Set(uses.map((use) => use[1]))) {
    const { stdout } = p.run([command, '--help']);
    expect(stdout).toContain(`Usage: fingerpost ${command}`);
    const options = uses.flatMap((use) => (use[1] === command && use[2].match(/--[a-z-]+/g)) || []);
    for (const option of options) expect(stdout).toContain(`${option} `);
  }
});

describe('their examples', () => {
  test.each(pages.filter(({ path }) => Object.keys(filesIn(path)).length > 0))(
    'pass lint in $path',
    ({ path }) => {
      const files = filesIn(path);
      expect(Object.keys(files)).not.toContain('undefined');
      const isInPlugin = Object.keys(files).some((file) => /^(hooks|agents)\//.test(file));
      const p = project({
        ...(isInPlugin && { '.claude-plugin/plugin.json': manifest({ name: 'db-kit' }) }),
        'plugins/db-kit/skills/a/SKILL.md': markdown(
          'description: Totals invoices. Use when asked what a client owes.',
        ),
        ...('.claude-plugin/plugin.json' in files && {
          'skills/b/SKILL.md': markdown('description: Drafts reminders. Use when a payment is late.'),
        }),
        'src/api/errors.ts': '',
        'api.proto': '',
        ...files,
      });
      expect(runLint(p.catalog()).findings).toEqual([]);
    },
  );

  const descriptions = pages.flatMap(examplesIn).filter(isDescription);
  const pairs = descriptions.flatMap((before, at) =>
    before.label === 'before' ? [[before, descriptions[at + 1]]] : [],
  );

  test.each(pairs)('improve on a description (%#)', (before, after) => {
    const [old, mended] = [before, after].map(({ content }) => {
      const one = project({ '.claude/skills/a/SKILL.md': markdown(`name: a\n${content.trim()}`) }).catalog();
      return {
        rules: runLint(one).findings.map(({ rule }) => rule),
        score: scoreDescription(one.entries[0]).total,
      };
    });
    expect(mended.rules).toEqual([]);
    expect(mended.score).toBeGreaterThan(old.score);
    if (before.rule) expect(old.rules).toContain(before.rule);
  });

  test('include a hook that denies, passes and fails open', () => {
    const p = project(filesIn('skills/building-plugins/references/hooks.md'));
    const run = (input) =>
      spawnSync(process.execPath, [join(p.root, 'hooks/guard-applied.mjs')], { input, encoding: 'utf8' });
    const editing = (file_path) => run(JSON.stringify({ tool_input: { file_path } }));
    expect(editing('/app/migrations/applied/1.sql').stdout).toContain('"permissionDecision":"deny"');
    expect(editing('/app/migrations/2.sql')).toMatchObject({ status: 0, stdout: '' });
    expect(run('{').status).toBe(1);
  });

  test('include a conversion that is what `convert` writes', () => {
    const { '.claude/rules/api.md': shown, ...source } = filesIn(
      'skills/porting-cursor-rules/references/losses.md',
    );
    const p = project(source);
    convert(p.catalog(), { to: 'claude', paths: [] });
    expect(unmarked(p.read('.claude/rules/api.md'))).toBe(shown);
  });
});
