import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { markdown, project, writeFiles } from '../support/project';

export const skill = (description, more = '', body = undefined) =>
  markdown(`description: ${JSON.stringify(description)}\n${more}`.trim(), body);

/** `count` skills under `folder`, named `s000` upward, each with a description of `chars` characters. */
export const skills = (folder, count, chars = 300) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, index) => [
      `${folder}/s${String(index).padStart(3, '0')}/SKILL.md`,
      skill('x'.repeat(chars)),
    ]),
  );

/** Objects become JSON. */
export const asFiles = (files) =>
  Object.fromEntries(
    Object.entries(files).map(([path, content]) => [
      path,
      typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content),
    ]),
  );

/** A project and its user's Claude Code folder, which this process uses too until the test ends. */
export function setUp(files = {}, userFiles = {}) {
  const made = project(asFiles(files));
  const userFolder = join(made.home, '.claude');
  const writeUser = (more) => writeFiles(userFolder, asFiles(more));
  writeUser(userFiles);
  made.env.CLAUDE_CONFIG_DIR = userFolder;
  vi.stubEnv('CLAUDE_CONFIG_DIR', userFolder);
  onTestFinished(() => vi.unstubAllEnvs());
  return { ...made, userFolder, writeUser };
}
