import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { inject } from 'vitest';
import { Catalog } from '../../src/catalog/catalog';
import { inChildProcess, inThisProcess } from './command';

export { BIN, REPOSITORY } from './command';

/** Only the launcher serves these commands, and another copy of the plugin has a launcher of its own. */
const needsProcess = ([command], options) =>
  inject('endToEnd') || options?.bin !== undefined || ['hook', 'statusline', 'mcp', 'lsp'].includes(command);

export function writeFiles(folder, files, executable = []) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content, { mode: executable.includes(path) ? 0o755 : 0o644 });
  }
}

/** A folder that is removed when the test file ends. */
export const scratch = () => mkdtempSync(join(homedir(), 'scratch-'));

/** A scratch project that holds `files` (path to text or bytes), with a home of its own. */
export function project(files = {}, { executable = [] } = {}) {
  const base = scratch();
  const [root, home] = [join(base, 'project'), join(base, 'home')];
  for (const folder of [root, home]) mkdirSync(folder);
  writeFiles(root, files, executable);
  const env = { PATH: process.env.PATH, HOME: home, USERPROFILE: home };

  /** `json` is the parsed stdout. */
  function runBy(way, args, options = {}) {
    const result = way(args, { cwd: root, input: '', ...options, env: { ...env, ...options.env } });
    return {
      ...result,
      get json() {
        return JSON.parse(result.stdout);
      },
    };
  }

  return {
    root,
    home,
    env,
    /** Runs the command, in this process where that makes no difference. */
    run: (args, options) =>
      runBy(needsProcess(args, options) ? inChildProcess : inThisProcess, args, options),
    /** Runs it in a process of its own, for a test of the launcher or of what Node reads as it starts. */
    spawn: (args, options) => runBy(inChildProcess, args, options),
    /** Answers a hook event in this process, where an error is thrown that the launcher would swallow. */
    hook: (event, options) => runBy(inThisProcess, ['hook'], { ...options, input: JSON.stringify(event) }),
    write: (more) => writeFiles(root, more),
    read: (path) => readFileSync(join(root, path), 'utf8'),
    catalog: (options = {}) => new Catalog({ root, ...options }),
    git: (...args) =>
      execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args], {
        cwd: root,
        env,
        encoding: 'utf8',
        stdio: 'pipe',
      }),
  };
}

/** A Markdown file with these frontmatter lines. */
export const markdown = (frontmatter, body = 'Do the work.') => `---\n${frontmatter}\n---\n\n${body}\n`;
