import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { markdown, project, writeFiles } from '../support/project';

const AGENT = '.claude/agents/reviewer.md';
const SOUND = markdown('name: reviewer\ndescription: Reviews SQL migrations.\ntools: Read');
const NAMELESS = SOUND.replace('name: reviewer\n', '');
const WRONG_KEY = SOUND.replace('tools:', 'allowed-tools:');

function hook(site, event, input, response) {
  const payload = {
    hook_event_name: event,
    cwd: site.root,
    tool_name: 'content' in input ? 'Write' : 'Edit',
    tool_input: { file_path: join(site.root, AGENT), ...input },
    tool_response: response,
  };
  const run = site.hook(payload);
  expect([run.status, run.stderr]).toEqual([0, '']);
  return run.stdout === '' ? undefined : (run.json.hookSpecificOutput ?? run.json);
}
const before = (site, input) => hook(site, 'PreToolUse', input);
const after = (site, originalFile, input = { content: '' }) =>
  hook(site, 'PostToolUse', input, { originalFile });

describe('before a save', () => {
  test('denies a new agent that would not load, with the reason and the fix', () => {
    const answer = before(project(), { content: NAMELESS });
    expect(answer).toMatchObject({ hookEventName: 'PreToolUse', permissionDecision: 'deny' });
    expect(answer.permissionDecisionReason).toMatch(/reviewer\.md:\d+ error.*name.* Fix: /);
  });

  test.each(['\n', '\r\n'])('works out the result of an edit, with %j line ends', (eol) => {
    const site = project({ [AGENT]: SOUND.replaceAll('\n', eol) });
    expect(
      before(site, { old_string: '---\nname: reviewer\n', new_string: '---\n' }).permissionDecision,
    ).toBe('deny');
    expect(before(site, { old_string: 'SQL', new_string: "$& $' SQL" })).toBeUndefined();
  });

  test('lets through a fault that does not stop loading, and never answers "allow"', () => {
    expect(before(project(), { content: WRONG_KEY })).toBeUndefined();
    expect(before(project(), { content: SOUND })).toBeUndefined();
  });

  test('lets a broken file be mended in steps', () => {
    expect(before(project({ [AGENT]: NAMELESS }), { old_string: 'SQL', new_string: 'all' })).toBeUndefined();
  });

  test('leaves an edit that the tool will refuse to the tool', () => {
    const site = project({ [AGENT]: SOUND });
    expect(before(site, { old_string: 'absent', new_string: '' })).toBeUndefined();
    expect(before(site, { old_string: '---\n', new_string: '' })).toBeUndefined();
    expect(before(site, { old_string: '---\n', new_string: '', replace_all: true }).permissionDecision).toBe(
      'deny',
    );
  });

  test('denies breaking a manifest, but not writing a new one', () => {
    const site = project({ '.claude-plugin/plugin.json': '{"name":"kit"}' });
    expect(
      before(site, { file_path: '.claude-plugin/plugin.json', content: '{"name":"kit",}' })
        .permissionDecision,
    ).toBe('deny');
    expect(
      before(site, { file_path: 'new/.claude-plugin/plugin.json', content: '{"name":"kit",}' }),
    ).toBeUndefined();
  });

  test.each([
    ['backslashes', (root) => `${root}\\.claude\\agents\\reviewer.md`],
    ['a relative path', () => '.claude\\agents\\reviewer.md'],
  ])('reads a path with %s', (_, pathIn) => {
    const site = project();
    expect(
      before(site, { file_path: pathIn(site.root), content: NAMELESS }).permissionDecisionReason,
    ).toContain(`- ${AGENT}:`);
  });

  test('reads a path with a drive letter against the working folder', () => {
    const input = { file_path: 'C:\\Work\\Café x\\.claude\\agents\\reviewer.md', content: NAMELESS };
    const event = {
      hook_event_name: 'PreToolUse',
      cwd: 'c:\\Work\\Café x',
      tool_name: 'Write',
      tool_input: input,
    };
    expect(project().run(['hook'], { input: JSON.stringify(event) }).stdout).toContain(`- ${AGENT}:`);
  });

  test("judges the user's own agents too, but not their notes", () => {
    const site = project();
    expect(before(site, { file_path: join(site.home, AGENT), content: NAMELESS }).permissionDecision).toBe(
      'deny',
    );
    writeFiles(site.home, { '.claude/plans/a.md': '[x](gone.md)' });
    expect(
      after(site, null, { file_path: join(site.home, '.claude/plans/a.md'), content: '' }),
    ).toBeUndefined();
  });
});

describe('after a save', () => {
  test('tells what the edit introduced', () => {
    const answer = after(project({ [AGENT]: WRONG_KEY }), SOUND);
    expect(answer.hookEventName).toBe('PostToolUse');
    expect(answer.additionalContext).toMatch(/reviewer\.md:4 error\[agent-tools-key\].*Fix: rename/);
  });

  test('is silent on a clean edit, and on an old fault whose line moved', () => {
    expect(after(project({ [AGENT]: SOUND }), null)).toBeUndefined();
    expect(
      after(project({ [AGENT]: WRONG_KEY.replace('name:', 'model: sonnet\nname:') }), WRONG_KEY),
    ).toBeUndefined();
  });

  test('undoes an edit to find the earlier text when the client does not send it', () => {
    const site = project({ [AGENT]: WRONG_KEY });
    expect(after(site, undefined, { old_string: 'all', new_string: 'SQL' })).toBeUndefined();
    expect(
      after(site, undefined, { old_string: 'tools:', new_string: 'allowed-tools:' }).additionalContext,
    ).toContain('allowed-tools');
  });

  test('stays within what the client passes on', () => {
    const links = Array.from({ length: 300 }, (_, n) => `[a](./${'x'.repeat(200)}${n}.md)`).join('\n');
    const { additionalContext } = after(project({ [AGENT]: SOUND + links }), SOUND);
    expect(additionalContext).toMatch(/and 29\d more/);
    expect(additionalContext.length).toBeLessThan(10_000);
  });

  test('quotes nothing from a file outside the project', () => {
    const site = project();
    writeFiles(site.home, { 'private.md': WRONG_KEY });
    mkdirSync(join(site.root, '.claude/agents'), { recursive: true });
    symlinkSync(join(site.home, 'private.md'), join(site.root, AGENT));
    expect(after(site, null)).toBeUndefined();
  });
});

describe('settings', () => {
  test.each([
    ['on_save: block', true, true],
    ['on_save: advise', false, true],
    ['on_save: off', false, false],
    ['enabled: false', false, false],
  ])('%s', (line, denies, advises) => {
    const site = project({ [AGENT]: WRONG_KEY, '.claude/fingerpost.local.md': markdown(line) });
    expect(before(site, { content: NAMELESS }) !== undefined).toBe(denies);
    expect(after(site, SOUND) !== undefined).toBe(advises);
  });

  test('an excluded file is left alone', () => {
    expect(
      before(project({ 'fingerpost.toml': 'exclude = ["agents/"]' }), { content: NAMELESS }),
    ).toBeUndefined();
  });

  test('a broken configuration blocks nothing, and the user is told', () => {
    const site = project({ [AGENT]: SOUND, 'fingerpost.toml': 'exclude = [' });
    // It is the launcher that lets the save through.
    site.hook = (event) => site.spawn(['hook'], { input: JSON.stringify(event) });
    expect(before(site, { content: NAMELESS })).toBeUndefined();
    expect(after(site, null).systemMessage).toContain('fingerpost.toml:1');
  });
});

test.each([
  '',
  'not json',
  'null',
  '[]',
  '{"hook_event_name":"PreToolUse","tool_name":"Write","tool_input":7}',
])('fails open on %j', (input) => {
  expect(project().run(['hook'], { input })).toMatchObject({ status: 0, stdout: '', stderr: '' });
});

test('hooks stand down inside a client that fingerpost started', () => {
  const tool_input = { file_path: AGENT, content: NAMELESS };
  const input = JSON.stringify({ hook_event_name: 'PreToolUse', tool_name: 'Write', tool_input });
  expect(project().run(['hook'], { input }).stdout).toContain('deny');
  expect(project().run(['hook'], { input, env: { FINGERPOST_NESTED: '1' } }).stdout).toBe('');
});

test('advice that is a question ends with its question mark', () => {
  const site = project({ [AGENT]: `${SOUND}See [it](reviewr.md).\n` });
  expect(after(site, SOUND).additionalContext).toMatch(/Fix: did you mean `reviewer\.md`\?$/);
});

describe('a session that starts below the git root', () => {
  const settings = (line) => `---\n${line}\n---\n`;
  const PERSONAL = '.claude/fingerpost.local.md';

  test.each([
    [{}, 'deny'],
    [{ [PERSONAL]: settings('on_save: off') }, undefined],
    [{ [`apps/web/${PERSONAL}`]: settings('on_save: advise') }, undefined],
    [{ [`apps/${PERSONAL}`]: settings('onSave: off') }, undefined],
    [{ [`apps/api/${PERSONAL}`]: settings('on_save: off') }, 'deny'],
    [{ [PERSONAL]: settings('on_save: off'), [`apps/web/${PERSONAL}`]: settings('on_save: block') }, 'deny'],
  ])('obeys the nearest personal settings of %j', (files, decision) => {
    const site = project({ '.git/HEAD': '', 'apps/web/a.txt': '', ...files });
    const below = { ...site, root: join(site.root, 'apps/web') };
    expect(before(below, { content: NAMELESS })?.permissionDecision).toBe(decision);
  });
});
