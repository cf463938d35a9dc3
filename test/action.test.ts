// Runs the steps of action.yml as GitHub's runner would, against a repository on disk.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { load } from 'js-yaml';
import { expect, test } from 'vitest';
import { markdown, project, REPOSITORY, writeFiles } from './support/project';

const action = load(readFileSync(join(REPOSITORY, 'action.yml'), 'utf8'));
const [step] = action.runs.steps;

const faulty = (name) => markdown(`name: ${name}\ndescription: Reviews ${name} code.\nallowed-tools: Read`);
const OLD = { '.claude/agents/old.md': faulty('old') };
const NEW = { '.claude/agents/new.md': faulty('new') };

function runAction(site, inputs = {}, event = {}) {
  const valueOf = (_, name) => inputs[name] ?? action.inputs[name].default;
  const given = Object.entries(step.env).map(([name, text]) => [
    name,
    text.replace(/\$\{\{ inputs\.([\w-]+) \}\}/, valueOf),
  ]);
  writeFiles(site.home, { summary: '', output: '' });
  const { status, stdout } = spawnSync('bash', ['--noprofile', '--norc', '-eo', 'pipefail', '-c', step.run], {
    cwd: site.root,
    encoding: 'utf8',
    env: {
      ...site.env,
      CI: 'true',
      GITHUB_ACTIONS: 'true',
      GITHUB_ACTION_PATH: REPOSITORY,
      GITHUB_WORKSPACE: site.root,
      GITHUB_STEP_SUMMARY: join(site.home, 'summary'),
      GITHUB_OUTPUT: join(site.home, 'output'),
      GITHUB_BASE_REF: '',
      ...event,
      ...Object.fromEntries(given),
    },
  });
  const [summary, output] = ['summary', 'output'].map((name) => readFileSync(join(site.home, name), 'utf8'));
  const annotated = stdout.match(/(?<=^::error file=)[^,]+/gm) ?? [];
  return { status, stdout, summary, output, annotated };
}

/** A pull request whose base has moved on, and its trial merge checked out with no history, as by default. */
function pullRequest(base, change) {
  const origin = project(base);
  const commit = (files) => [origin.write(files), origin.git('add', '.'), origin.git('commit', '-m', 'x')];
  origin.git('init', '-b', 'main');
  commit({});
  origin.git('switch', '-c', 'topic');
  commit(change);
  origin.git('switch', 'main');
  commit({ '.claude/agents/later.md': faulty('later') });
  origin.git('switch', '--detach');
  origin.git('merge', '--no-edit', 'topic');
  origin.git('update-ref', 'refs/pull/1/merge', 'HEAD');

  const site = project();
  site.git('init');
  site.git('remote', 'add', 'origin', pathToFileURL(origin.root).href);
  site.git('fetch', '--depth=1', 'origin', 'refs/pull/1/merge');
  site.git('checkout', 'FETCH_HEAD');
  const GITHUB_SHA = site.git('rev-parse', 'HEAD').trim();
  return { site, event: { GITHUB_BASE_REF: 'main', GITHUB_REF: 'refs/pull/1/merge', GITHUB_SHA } };
}

test('every input reaches the one step, and only as a variable', () => {
  expect(action.runs.steps).toHaveLength(1);
  expect(step.run).not.toContain('${{');
  expect(Object.values(step.env)).toEqual(Object.keys(action.inputs).map((name) => `\${{ inputs.${name} }}`));
});

test('a pull request gets annotations on the files that it changes, and the audit of all', () => {
  const { site, event } = pullRequest(OLD, NEW);
  const { status, annotated, summary, output } = runAction(site, {}, event);
  expect([status, annotated]).toEqual([1, ['.claude/agents/new.md']]);
  expect(summary).toMatch(/^# project: [^]*agent-tools-key/);
  expect(output).toMatch(/^grade=[A-F]\nscore=\d+\n$/);
  expect(site.git('status', '--porcelain')).toBe('');
});

test('old faults fail it only through the grade', () => {
  const { site, event } = pullRequest(OLD, { 'README.md': '# Readme\n' });
  expect(runAction(site, {}, event)).toMatchObject({ status: 0, annotated: [] });
  expect(runAction(site, { 'min-grade': 'A' }, event)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('`min-grade` is A'),
  });
});

test("a checkout of the pull request's own branch is compared with the base, if it has that", () => {
  const { site, event } = pullRequest(OLD, NEW);
  site.git('fetch', '--depth=1', 'origin', 'topic');
  site.git('checkout', 'FETCH_HEAD');
  const { stdout, annotated } = runAction(site, {}, event);
  expect(stdout).toContain('::notice title=fingerpost::The base branch is out of reach');
  expect(annotated).toHaveLength(2);
  site.git('fetch', '--unshallow', 'origin');
  expect(runAction(site, {}, event).annotated).toEqual(['.claude/agents/new.md']);
});

test("a package's annotations and SARIF start at the top of the repository", () => {
  const path = 'packages/my app/.claude/agents/new.md';
  const { site, event } = pullRequest(OLD, { [path]: faulty('new') });
  const { annotated } = runAction(site, { path: 'packages/my app', 'sarif-file': 'out/a.sarif' }, event);
  expect(annotated).toEqual([path]);
  const [{ locations }] = JSON.parse(site.read('out/a.sarif')).runs[0].results;
  expect(locations[0].physicalLocation.artifactLocation.uri).toBe(encodeURI(path));
});

test('a trigger that breaks fails it, and what the log quotes is no command', () => {
  const skill = (description) => ({ '.claude/skills/a/SKILL.md': markdown(`description: ${description}`) });
  const site = project({
    ...skill('Prints crate labels. Use when asked for crate labels.'),
    '.claude/skills/a/tests.yaml': 'should_activate:\n  - "print crate labels ##[error]"\n',
  });
  site.run(['eval', '--baseline', 'triggers.json', '--update-baseline']);
  site.write(skill('Totals invoices. Use when asked what a client owes.'));
  const { status, stdout } = runAction(site, { 'trigger-baseline': 'triggers.json' });
  expect(status).toBe(1);
  expect(stdout).toMatch(
    /^::stop-commands::(.+)\n[^]*print crate labels[^]*\n::\1::\n::error .*triggers\.json/m,
  );
});

test('inputs stay text', () => {
  const site = project();
  const text = '--help"; touch ran; $(touch ran)\n::warning::x';
  const inputs = { strict: text, 'min-grade': text, 'trigger-baseline': text, 'sarif-file': text };
  const { status, stdout } = runAction(site, inputs);
  expect([status, existsSync(join(site.root, 'ran'))]).toEqual([1, false]);
  expect(JSON.parse(site.read(text)).version).toBe('2.1.0');
  expect(stdout).toContain('Give true or false.');
  expect(stdout).not.toMatch(/^::warning/m);
});

test('with nothing to grade the outputs are empty, and a gate says why it fails', () => {
  const { status, stdout, output } = runAction(project(), { 'min-grade': 'B' });
  expect([status, output]).toEqual([1, 'grade=\nscore=\n']);
  expect(stdout).toContain('There is nothing to grade');
});
