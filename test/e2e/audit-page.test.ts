import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { afterAll, expect, test } from 'vitest';
import { markdown, project } from '../support/project';
import { distinctSkills } from '../support/skills';

const onPath = process.env.PATH.split(delimiter).flatMap((folder) =>
  ['chromium', 'google-chrome'].map((name) => join(folder, name)),
);
const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync);
if (!executablePath)
  throw new Error('Chromium is not on the PATH. Install it, or set CHROMIUM to the program.');
const browser = await chromium.launch({ executablePath });
afterAll(() => browser.close());

const HOSTILE = `"><img src=x onerror=document.title='ran'>`;
const twin = markdown(
  'description: Drafts release notes from merged pull requests. Use when asked for a changelog entry.',
);
const site = project({
  ...distinctSkills(30),
  [`.claude/skills/${HOSTILE}/SKILL.md`]: twin,
  '.claude/skills/notes/SKILL.md': twin,
  '.claude/agents/reviewer.md': markdown('name: reviewer\ndescription: Reviews SQL.\nallowed-tools: Read'),
});
site.write({ 'audit.html': site.run(['audit', '--format', 'html', '--window', '200k']).stdout });

async function open(options = {}) {
  const page = await browser.newPage(options);
  const [requests, errors] = [[], []];
  page.on('request', (request) => requests.push(request.url()));
  page.on('console', (message) => errors.push(message.text())).on('pageerror', (error) => errors.push(error));
  await page.goto(pathToFileURL(join(site.root, 'audit.html')).href);
  return { page, requests, errors };
}

test("loads nothing else, and shows users' text as text", async () => {
  const { page, requests, errors } = await open();
  expect([requests.length, errors, await page.locator('img').count()]).toEqual([1, [], 0]);
  expect(await page.locator('#overlap').textContent()).toContain(HOSTILE);
});

test('marks the cut between kept and dropped descriptions', async () => {
  const { page } = await open();
  const rightEdge = async (selector) =>
    page
      .locator(selector)
      .last()
      .evaluate((node) => node.getBoundingClientRect().right);
  expect(await rightEdge('.bar .kept')).toBeLessThanOrEqual(await rightEdge('.cut'));
  expect(await rightEdge('.bar .dropped')).toBeGreaterThan(await rightEdge('.cut'));
});

test('filters findings', async () => {
  const { page } = await open();
  const shown = () => page.locator('#findings tbody tr:visible').count();
  expect(await shown()).toBeGreaterThan(2);
  const causes = await page.locator('#findings summary .tag').allTextContents();
  expect(causes.slice(0, 2)).toEqual(['listing-budget', 'agent-tools-key']);
  await page.selectOption('[name=rule]', 'agent-tools-key');
  expect(await shown()).toBe(1);
  await page.fill('[name=words]', 'no such words');
  expect(await shown()).toBe(0);
});

test('follows the colour scheme, and fits a phone', async () => {
  const looks = [];
  for (const colorScheme of ['light', 'dark']) {
    const { page } = await open({ colorScheme, viewport: { width: 375, height: 700 } });
    looks.push(
      await page
        .locator('body')
        .evaluate((body) => [body.computedStyleMap().get('background-color').toString(), body.scrollWidth]),
    );
  }
  expect(looks).toEqual([
    ['rgb(246, 245, 241)', 375],
    ['rgb(20, 23, 27)', 375],
  ]);
});
