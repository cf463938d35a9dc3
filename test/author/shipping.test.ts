// What `pack` refuses to ship, and what it says of where an archive will be taken.
import { existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { create } from '../../src/author/new/create';
import { pluginRefusals, skillRefusals } from '../../src/author/pack/acceptance';
import { writePack } from '../../src/author/pack/pack';
import { planPack } from '../../src/author/pack/plan';
import { markdown, project } from '../support/project';

const FIELDS = 'name: invoices\ndescription: Totals invoices. Use when the user asks what a client owes.';
const MIB = 1024 * 1024;

// Made up, and put together here so that no scanner takes this file for a leak.
const WORD = 'q7Rt2LmZ9xKc4VbN8sWd3HjF6pYa1GeU5oXi';
const TOKEN = ['ghp', WORD].join('_');
const armoured = (what, body = WORD + WORD) => `-----BEGIN ${what}-----\n${body}\n-----END ${what}-----\n`;

const skill = (files = {}, fields = FIELDS) =>
  project(
    Object.fromEntries(
      Object.entries({ 'SKILL.md': markdown(fields), ...files }).map(([path, text]) => [
        `invoices/${path}`,
        text,
      ]),
    ),
  );
const plan = (p, more = {}) => planPack(p.catalog(), { path: 'invoices', base: p.root, ...more });

describe('credentials', () => {
  test.each([
    'id_rsa',
    'keys/id_ed25519_deploy',
    'server.pem',
    'tls.key',
    'signing.p12',
    '.netrc',
    '.npmrc',
    '.git-credentials',
    '.aws/credentials',
    '.docker/config.json',
    'prod.env',
    'client_secret_1.json',
  ])('%s is refused by its name', (path) => {
    expect(plan(skill({ [path]: 'x' })).credentials).toEqual([
      { path: `invoices/${path}`, reason: expect.stringContaining('it is named as') },
    ]);
  });

  test.each([
    ['notes.txt', `My key:\n${armoured('OPENSSH PRIVATE KEY')}`, 2],
    ['both.pem', armoured('CERTIFICATE') + armoured('PRIVATE KEY'), 4],
    ['old.txt', armoured('RSA PRIVATE KEY', `Proc-Type: 4,ENCRYPTED\r\n\r\n${WORD}${WORD}`), 1],
    ['account.json', JSON.stringify({ private_key: armoured('PRIVATE KEY') }), 1],
    ['run.sh', `#!/bin/sh\ngh auth login <<< ${TOKEN}`, 2],
    ['run.ps1', Buffer.from(`\ufeff\r\n$t = "${TOKEN}"`, 'utf16le'), 2],
    ['run.py', `API_KEY = "${WORD}"`, 1],
    ['db.yaml', 'url: postgres://app:h0rse-staple@db/app', 1],
    ['dump.sh', 'pg_dump postgres://app:h0rse-staple@db.internal/app', 1],
    ['notes.txt', `aws_secret_access_key = ${'aB3/dE5+gH'.repeat(4)}`, 1],
    ['notify.md', `https://hooks.slack.com/services/T0A1/B0A1/${WORD}`, 1],
    ['.env.example', `TOKEN=${TOKEN}`, 1],
  ])('%s is refused by its content', (path, content, line) => {
    expect(plan(skill({ [path]: content })).credentials).toMatchObject([{ path: `invoices/${path}`, line }]);
  });

  test.each([
    ['id_rsa.pub', `ssh-rsa ${WORD}`],
    ['ca.pem', armoured('CERTIFICATE')],
    ['example.env', 'API_KEY=your-key-here'],
    ['guide.md', `${armoured('PRIVATE KEY', '...')}AKIAIOSFODNN7EXAMPLE\npassword = "hunter2000"`],
    ['run.json', JSON.stringify({ script: 'const token = forks.createLandingToken(id);' })],
    ['local.md', 'postgres://app:h0rse-staple@localhost/app, mysql://root:password123@db/app'],
    ['server.json', '{ "token": "${TICKETS_TOKEN}", "cost_per_token": 0.000002 }'],
  ])('%s holds none', (path, content) => {
    expect(plan(skill({ [path]: content })).credentials).toEqual([]);
  });

  test("a link does not hide its target's name", () => {
    const p = skill({ '.netrc': 'x' });
    symlinkSync('.netrc', join(p.root, 'invoices/logins'));
    expect(plan(p, { exclude: ['.netrc'] }).credentials).toMatchObject([{ path: 'invoices/logins' }]);
  });

  test('nothing is written and no secret is shown, until each is excluded or allowed', () => {
    const p = skill({ 'run.sh': TOKEN, 'tests/key.pem': armoured('PRIVATE KEY') });
    const refused = p.run(['pack', 'invoices', '--allow', 'tests/']);
    expect([refused.status, existsSync(join(p.root, 'invoices.skill'))]).toEqual([1, false]);
    expect(refused.stdout).toContain('refused invoices/run.sh:1: it holds a token or a password');
    expect(refused.stdout).not.toContain(WORD);

    const { status, stdout } = p.run([
      'pack',
      '--allow',
      'tests/key.pem',
      '--exclude',
      'invoices/run.sh',
      'invoices',
    ]);
    expect(status).toBe(0);
    expect(stdout).toContain(
      'packed invoices/SKILL.md\npacked invoices/tests/key.pem\nleft out invoices/run.sh: excluded',
    );
  });

  test('`new plugin --from` leaves out a file of logins, and points out a token', () => {
    const p = project({
      '.claude/skills/invoices/SKILL.md': markdown(FIELDS, `Log in with ${TOKEN}.`),
      '.claude/hooks/.netrc': 'x',
    });
    const { leftOut, notes } = create(p.catalog(), {
      kind: 'plugin',
      name: 'kit',
      base: p.root,
      from: '.claude',
    });
    expect(leftOut).toEqual([{ path: '.claude/hooks/.netrc', reason: 'it is named as a file of logins' }]);
    expect(existsSync(join(p.root, 'kit/hooks'))).toBe(false);
    expect(notes).toContainEqual(expect.stringContaining('skills/invoices/SKILL.md: it holds a token'));
  });
});

describe('where it will be refused', () => {
  test('a skill that keeps to the specification, nowhere', () => {
    const fields = `${FIELDS} For sums > 0 and < 9.\nlicense: MIT\nallowed-tools: Read\nmetadata:\n  version: "1"`;
    expect(writePack(plan(skill({}, fields))).refusals).toEqual([]);
  });

  test.each([
    [`${FIELDS}\nargument-hint: x\nwhen_to_use: Often.`, '`argument-hint`, `when_to_use`'],
    ['name: claude-invoices\ndescription: Totals.', 'the reserved word "claude"'],
    ['name: My Invoices\ndescription: Totals.', 'lower-case'],
    [`name: ${'a'.repeat(65)}\ndescription: Totals.`, 'over 64'],
    ['description: Totals.', 'no `name`'],
    [`${FIELDS} <example>Sum it</example>`, 'the XML tag <example>'],
    [`${FIELDS} ${'word '.repeat(200)}`, 'over 1,024'],
  ])('by its frontmatter (%#)', (fields, reason) => {
    expect(writePack(plan(skill({}, fields))).refusals).toEqual([
      { by: 'claude.ai and the Skills API', reason: expect.stringContaining(reason) },
    ]);
  });

  test('it is packed all the same, with a warning', () => {
    const { status, stdout } = skill({}, `${FIELDS}\nargument-hint: x`).run(['pack', 'invoices']);
    expect(status).toBe(0);
    expect(stdout).toContain('warning: claude.ai and the Skills API will refuse it: only Claude Code takes');
  });

  test('a skill, by its files', () => {
    const members = Array(201).fill({ name: 'a/SKILL.md', content: new Uint8Array(MIB) });
    expect(skillRefusals({ name: 'a', description: 'b' }, members).map(({ reason }) => reason)).toEqual([
      'its files take 201.0 MiB, and the limit is 30 MB',
      'it holds 201 files, and the limit is 200',
      'it holds 201 files named SKILL.md, and may hold one',
    ]);
  });

  test.each([
    [47 * MIB, []],
    [256 * MIB, ["an organisation's plugin upload"]],
    [256 * MIB + 1, ["an organisation's plugin upload", 'an install from a marketplace']],
  ])('a plugin of %d bytes', (bytes, places) => {
    expect(pluginRefusals(bytes).map(({ by }) => by)).toEqual(places);
  });
});
