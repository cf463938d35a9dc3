// Git is the judge: each case compares the catalog with `git ls-files`.
import { execFileSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { bundleOf } from '../../src/author/bundle';
import { Catalog } from '../../src/catalog/catalog';
import * as git from '../../src/platform/git';
import { project, writeFiles } from '../support/project';

const askGit = vi.spyOn(git, 'askGit');
afterEach(() => vi.unstubAllEnvs().clearAllMocks());

const FILES = ['a.md', 'b.md', 'docs/a.md', 'docs/b.md', 'docs/né/a.md', 'out/a.md', 'out/docs/b.md'];

function repository(files = {}, userFiles = {}, ...init) {
  const site = project({ ...Object.fromEntries(FILES.map((path) => [path, ''])), ...files });
  writeFiles(site.home, userFiles);
  vi.stubEnv('HOME', site.home).stubEnv('USERPROFILE', site.home);
  site.git('init', ...init);
  return site;
}

/** The Markdown files that git does not ignore in a folder, once the catalog is seen to agree. */
function seenIn(root) {
  const args = ['ls-files', '-z', '--cached', '--others', '--exclude-standard', '*.md'];
  const listed = execFileSync('git', args, { cwd: root, encoding: 'utf8', stdio: 'pipe' }).split('\0');
  const { paths } = new Catalog({ root });
  expect(paths).toEqual(listed.filter(Boolean).sort());
  return paths;
}
const WITHOUT_B = FILES.filter((path) => !path.endsWith('b.md'));
const NAMING = '[core]\n\texcludesFile = ~/mine';

test.each([
  ['the default file', { '.config/git/ignore': 'b.md' }],
  ['a setting', { '.gitconfig': NAMING, mine: 'b.md', '.config/git/ignore': 'a.md' }],
  [
    'a quoted setting',
    { '.config/git/config': '[CORE] excludesfile = "~/my #1" ; why\r\n', 'my #1': 'b.md' },
  ],
  ['an included setting', { '.gitconfig': '[include]\npath = more', more: NAMING, mine: 'b.md' }],
  [
    'a setting beside a condition',
    {
      '.gitconfig': `${NAMING}\n[includeIf "gitdir:/"]\npath = more`,
      more: '[user]\nname = A',
      mine: 'b.md',
    },
  ],
])("the user's ignore file counts, and git is not started: %s", (_, userFiles) => {
  expect(seenIn(repository({}, userFiles).root)).toEqual(WITHOUT_B);
  expect(askGit).not.toHaveBeenCalled();
});

test.each([
  ['project/', WITHOUT_B],
  ['elsewhere/', FILES],
])('a setting for the repositories in %s', (folder, seen) => {
  const userFiles = {
    '.gitconfig': `[includeIf "gitdir:${folder}"]\npath = more`,
    more: NAMING,
    mine: 'b.md',
  };
  expect(seenIn(repository({}, userFiles).root)).toEqual(seen);
});

test('a setting in the environment', () => {
  const site = repository({}, { mine: 'b.md' });
  vi.stubEnv('GIT_CONFIG_COUNT', '1').stubEnv('GIT_CONFIG_KEY_0', 'core.excludesFile');
  vi.stubEnv('GIT_CONFIG_VALUE_0', '~/mine');
  expect(seenIn(site.root)).toEqual(WITHOUT_B);
});

test('letter case counts unless the repository says otherwise', () => {
  const site = repository({ '.gitignore': 'B.MD' });
  site.git('config', 'core.ignoreCase', 'true');
  expect(seenIn(site.root)).toEqual(WITHOUT_B);
});

test("a worktree has its repository's info/exclude and its own index", () => {
  const site = repository();
  site.git('add', 'b.md');
  site.git('commit', '-m', 'x');
  site.git('worktree', 'add', '../tree');
  site.write({ '.git/info/exclude': 'b.md' });
  writeFiles(join(site.root, '../tree'), { 'docs/a.md': '', 'docs/b.md': '' });
  expect(seenIn(join(site.root, '../tree'))).toEqual(['b.md', 'docs/a.md']);
});

test.each([
  [[], ['--index-version', '2']],
  [[], ['--skip-worktree', 'b.md']],
  [[], ['--index-version', '4']],
  [[], ['--split-index']],
  [['--object-format=sha256'], []],
])('a tracked file is never ignored: %j %j', (init, update) => {
  const site = repository({ '.gitignore': 'docs/\nout/\nb.md' }, {}, ...init);
  site.git('add', '-f', 'b.md', 'docs/né/a.md');
  site.git('update-index', ...update);
  expect(seenIn(site.root)).toEqual(['a.md', 'b.md', 'docs/né/a.md']);
});

test('a .gitignore that is a link is not read', () => {
  const site = repository({ patterns: 'b.md' });
  symlinkSync('patterns', join(site.root, '.gitignore'));
  expect(seenIn(site.root)).toEqual(FILES);
});

test('a repository within another has its own rules', () => {
  const site = repository({ '.gitignore': 'a.md' });
  site.git('init', 'out');
  site.write({ 'out/.git/info/exclude': 'b.md' });
  expect(site.catalog().pathsUnder('out')).toEqual(['out/a.md']);
});

test.each(['docs', '/*', '*'])('in a folder that is asked for although %s ignores it', (pattern) => {
  const site = repository({ '.gitignore': `${pattern}\nb.md` });
  expect(bundleOf(site.catalog().tree, 'docs').files).toEqual(['docs/a.md', 'docs/né/a.md']);
});

test("outside a repository the user's ignore file keeps a file from being shipped, not from being checked", () => {
  const site = project({ 'a.md': '', 'b.md': '' });
  writeFiles(site.home, { 'git/ignore': 'b.md' });
  vi.stubEnv('XDG_CONFIG_HOME', site.home);
  expect(site.catalog().paths).toEqual(['a.md', 'b.md']);
  expect(bundleOf(site.catalog().tree, '').files).toEqual(['a.md']);
});

test('any patterns in any of the files, from the top and from a package', () => {
  const pattern = fc
    .tuple(
      fc.constantFrom('', '', '!'),
      fc.constantFrom(
        'a.md',
        '/b.md',
        '*.md',
        '*',
        '*/',
        'docs',
        'docs/',
        '/docs/*',
        'out/**',
        '**/né',
        'docs/a.md',
      ),
    )
    .map((parts) => parts.join(''));
  const text = fc.array(pattern, { maxLength: 3 }).map((lines) => lines.join('\n'));
  const site = repository();
  fc.assert(
    fc.property(
      text,
      text,
      text,
      text,
      fc.subarray(FILES, { maxLength: 2 }),
      (top, docs, info, user, tracked) => {
        site.write({ '.gitignore': top, 'docs/.gitignore': docs, '.git/info/exclude': info });
        writeFiles(site.home, { '.config/git/ignore': user });
        site.git('read-tree', '--empty');
        site.git('add', '-f', '--', ...tracked);
        if (seenIn(site.root).some((path) => path.startsWith('docs/'))) seenIn(join(site.root, 'docs'));
      },
    ),
    { seed: 1, numRuns: 50 },
  );
});
