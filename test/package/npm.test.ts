// These ask the npm registry, so they run apart from the other tests: `npm run test:package`.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { freshClone, npmEnv } from '../support/clone';
import { markdown, project } from '../support/project';

const npm = (cwd, ...args) =>
  execa('npm', [...args, '--prefer-offline', '--no-audit'], { cwd, env: npmEnv() });

async function tarball() {
  const { root } = freshClone({ withDependencies: true });
  return join(root, (await npm(root, 'pack', '--silent')).stdout.split('\n').at(-1));
}

test.each([
  ['its tarball', tarball],
  ['a git URL', () => `git+${pathToFileURL(freshClone().root)}`],
])('npm installs the command and the library from %s', { timeout: 600_000 }, async (_, source) => {
  const site = project({
    'package.json': '{}',
    '.claude/agents/a.md': markdown('name: a\ndescription: Reviews code.\nallowed-tools: Read'),
  });
  await npm(site.root, 'install', await source());
  const bin = join(site.root, 'node_modules/.bin/fingerpost');
  expect(site.run(['lint'], { bin })).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('agent-tools-key'),
    stderr: '',
  });
  expect(site.run(['drift', 'seed'], { bin }).status).toBe(0);

  const program =
    "import { Catalog, lint } from 'fingerpost'; console.log(lint(new Catalog()).findings.map((f) => f.rule).join())";
  const { stdout } = await execa(process.execPath, ['--input-type=module', '-e', program], {
    cwd: site.root,
  });
  expect(stdout).toContain('agent-tools-key');
});

test(
  'Claude Code installs 65 MB at most, and a developer gets the tools too',
  { timeout: 600_000 },
  async () => {
    const { root } = freshClone();
    await npm(root, 'ci', '--ignore-scripts');
    const { stdout } = await execa('du', ['-sk', 'node_modules'], { cwd: root });
    expect(parseInt(stdout) * 1024).toBeLessThanOrEqual(65e6);

    await npm(root, 'ci');
    for (const tool of ['vitest', 'tsc', 'eslint']) {
      const version = await execa(join(root, 'node_modules/.bin', tool), ['--version']);
      expect(version.stdout).toMatch(/\d+\.\d+/);
    }
  },
);
