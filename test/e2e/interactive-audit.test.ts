import { join } from 'node:path';
import { expect, test } from 'vitest';
import { markdown, project, REPOSITORY } from '../support/project';
import { seenIn, startModel, text, textOf, toolResults, toolUse } from './support/model';
import { openTerminal } from './support/terminal';

const NAMES = ['first', 'second', 'third'];
const pathOf = (name) => `.claude/agents/${name}.md`;
const faulty = (name) => markdown(`name: ${name}\ndescription: Reviews SQL.\nallowed-tools: Read`);

test.each(['.', 'web'])(
  '/audit in %s merges its reviews in one turn, with no failed command',
  async (folder) => {
    const site = project({
      ...Object.fromEntries(NAMES.map((name) => [pathOf(name), faulty(name)])),
      'web/a.txt': '',
    });
    site.git('init');
    const ended = [];
    const merges = [];

    /** The reviewers end one after another, each of which could wake the session. */
    async function review(request) {
      const file_path = /Review (.*)/.exec(seenIn(request))[1];
      if (toolResults(request).length === 0) return [toolUse('Read', { file_path })];
      const name = /name: (\w+)/.exec(textOf(toolResults(request)))[1];
      await terminal.waitFor(() => ended.length >= NAMES.indexOf(name));
      ended.push(name);
      return [text(`REVIEW-${name}`)];
    }

    const model = await startModel((request) => {
      if (textOf(request.system).includes('You review one Claude Code skill')) return review(request);
      const results = toolResults(request);
      if (results.length === 0) return [toolUse('Bash', { command: /Run `(.*?)`/.exec(seenIn(request))[1] })];
      if (results.length === 1)
        return [...textOf(results).matchAll(/^- agent `(.*?)`/gm)].map(([, path]) =>
          toolUse('Agent', {
            subagent_type: 'fingerpost:skill-reviewer',
            description: 'Review',
            prompt: `Review ${join(site.root, path)}`,
          }),
        );
      merges.push(request);
      return [text('Merged.')];
    });
    const place = { ...site, root: join(site.root, folder) };
    const terminal = await openTerminal(place, { model, args: ['--plugin-dir', REPOSITORY] });
    await terminal.type('/audit');
    await terminal.waitFor(/● Merged\.[^]*✻ \S+ for /);

    expect(
      merges.map((request) =>
        seenIn(request)
          .match(/REVIEW-\w+/g)
          ?.sort(),
      ),
    ).toEqual([NAMES.map((name) => `REVIEW-${name}`)]);
    const [audit] = toolResults(merges[0]);
    expect(textOf(audit.content)).toMatch(/agent-tools-key\*\* \(error\)/);
    expect(audit.is_error).toBe(false);
  },
);
