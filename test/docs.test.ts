import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { parseSettings } from '../src/config/parse';
import { freshClone } from './support/clone';
import { project, REPOSITORY } from './support/project';

const read = (path) => readFileSync(join(REPOSITORY, path), 'utf8');
const blocksIn = (path, language) =>
  [...read(path).matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, 'gm'))].map((match) => match[1]);
const here = (args) => project().run(args, { cwd: REPOSITORY });

/** Runs the commands of a console block. An ellipsis on a line of its own stands for lines left out. */
function expectToPrint(block, run) {
  for (const session of block.split(/^\$ /m).slice(1)) {
    const [command, ...lines] = session.trimEnd().split('\n');
    const { stdout, stderr } = run(command);
    expect(stderr).toBe('');
    for (const part of lines.join('\n').split(/^…$/m)) expect(stdout).toContain(part.trim());
  }
}

test("the README's commands run in a fresh clone, and print what it shows", () => {
  const { root, env } = freshClone({ withDependencies: true });
  const run = (command) => spawnSync(command, { cwd: root, env, shell: true, encoding: 'utf8' });
  const commands = blocksIn('README.md', 'sh').flatMap((block) => block.match(/^node .*/gm) ?? []);
  const sessions = blocksIn('README.md', 'console');
  expect(Math.min(commands.length, sessions.length)).toBeGreaterThan(0);
  for (const command of commands)
    expect(run(command)).toMatchObject({ stderr: '', stdout: expect.stringContaining('grade') });
  for (const block of sessions) expectToPrint(block, run);
});

test("the walk-through's commands print what it shows", () => {
  const { root, env } = project();
  const PATH = `${join(REPOSITORY, 'bin')}${delimiter}${env.PATH}`;
  const run = (command) =>
    spawnSync('sh', ['-ec', command], { cwd: root, env: { ...env, PATH }, encoding: 'utf8' });
  const blocks = [...read('docs/walkthrough.md').matchAll(/^```(sh|console)\n([^]*?)^```/gm)];
  expect(blocks.length).toBeGreaterThan(0);
  for (const [, language, block] of blocks) {
    if (language === 'sh') expect(run(block)).toMatchObject({ status: 0, stderr: '' });
    else expectToPrint(block, run);
  }
});

test('the README names every slash command', () => {
  for (const file of readdirSync(join(REPOSITORY, 'commands')))
    expect(read('README.md')).toMatch(new RegExp(`\`/(fingerpost:)?${file.replace('.md', '')}\\b`));
});

test("the README's npm scripts exist, and it lists every page", () => {
  const { scripts } = JSON.parse(read('package.json'));
  for (const [, name] of `${read('README.md')}${read('.claude/CLAUDE.md')}`.matchAll(/npm run ([\w:]+)/g))
    expect(scripts).toHaveProperty([name]);
  for (const page of readdirSync(join(REPOSITORY, 'docs')).filter((name) => name.endsWith('.md')))
    expect(read('README.md')).toContain(`(docs/${page})`);
});

test('the rule reference is current: `npm run docs` writes it', () => {
  expect(read('docs/rules.md') === here(['rules', '--format', 'markdown']).stdout).toBe(true);
});

test('the sample configuration is valid', () => {
  expect(parseSettings(blocksIn('docs/configuration.md', 'toml')[0], 'fingerpost.toml').blocks).toHaveLength(
    1,
  );
});

test('the package and the plugin have one version', () => {
  expect(JSON.parse(read('.claude-plugin/plugin.json')).version).toBe(
    JSON.parse(read('package.json')).version,
  );
});

test.each([
  ['upload SARIF from GitHub Actions', 'ci'],
  ['how is the grade calculated', 'audit'],
  ['exclude a folder in fingerpost.toml', 'configuration'],
  ['my write was denied on save', 'on-save'],
  ['how fast is it', 'benchmarks'],
])('match routes %j to its page', (query, page) => {
  expect(here(['match', '--kind', 'doc', '-p', '-n', '1', query]).stdout).toBe(`docs/${page}.md\n`);
});
