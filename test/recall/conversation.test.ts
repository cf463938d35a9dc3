import { appendFileSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { conversationIn } from '../../src/recall/session/conversation';
import { setUp, skill } from '../session/support';
import { attached, COMPACTED, options, said, sessionIn } from './support';

const DOCS = {
  'docs/migrations.md': skill('Writing and rolling back database migrations'),
  'docs/certificates.md': skill('Renewing a TLS certificate'),
};
const PROMPT = 'roll back the database migration on production';
const sessionWith = (values = { recall_docs: 'lexical' }) => sessionIn(setUp(DOCS, options(values)));

describe('the last messages', () => {
  test.each([
    ['do the same for staging', ['docs/migrations.md']],
    ['write a haiku about autumn', []],
    ['renew the TLS certificate', ['docs/certificates.md']],
    ['also tell me which train leaves Lyon for Geneva early tomorrow morning', []],
  ])('after a migration, %j', async (prompt, names) => {
    const session = sessionWith();
    expect((await session.ask('do the same for staging')).names).toEqual([]);
    session.log(said('user', PROMPT), said('assistant', [{ type: 'text', text: 'Done.' }]));
    expect((await session.ask(prompt)).names).toEqual(names);
  });

  test('what Claude proposed counts', async () => {
    const session = sessionWith();
    session.log(said('user', 'the site is down'), said('assistant', 'Shall I renew the TLS certificate?'));
    expect((await session.ask('yes')).names).toEqual(['docs/certificates.md']);
  });

  test("are what the two said, and of Claude's turn its end", () => {
    const { log, event } = sessionWith();
    log(
      ...['one', 'two', 'three', 'four'].map((text) => said('user', text)),
      said('assistant', 'Let me look.'),
      said('user', [{ type: 'tool_result', content: 'OUTPUT' }]),
      { ...said('user', 'SKILL BODY'), isMeta: true },
      { ...said('user', 'TASK'), isSidechain: true },
      said('user', '<task-notification>x'),
      said('assistant', 'Found it.'),
    );
    expect(conversationIn(event.transcript_path).messages).toEqual(['two', 'three', 'four', 'Found it.']);
  });
});

test.each(['lexical', 'reminder'])('%s injects nothing twice until compaction', async (mode) => {
  const made = setUp(DOCS, options({ recall_docs: mode }));
  const session = sessionIn(made);
  expect((await session.ask(PROMPT)).names).toContain('docs/migrations.md');
  expect((await session.ask(PROMPT)).names).toEqual([]);
  expect((await sessionIn(made).ask(PROMPT)).names).toContain('docs/migrations.md');
  session.log(COMPACTED);
  expect((await session.ask(PROMPT)).names).toContain('docs/migrations.md');
  expect((await session.ask(PROMPT)).names).toEqual([]);
});

describe('tools', () => {
  const addedNames = [
    'WebFetch',
    'NotebookEdit',
    'mcp__github__create_issue',
    'mcp__github__list_pull_requests',
  ];
  function withTools() {
    const session = sessionWith({ recall_tools: 'lexical' });
    const tools = [{ name: 'Bash' }, { name: 'mcp__plugin_chat_slack__post_message' }];
    session.log(attached('deferred_tools_delta', { addedNames }), {
      type: 'api-request-shape',
      shape: { tools },
    });
    return session;
  }

  test.each([
    ['open a GitHub issue about the crash', ['mcp__github__create_issue']],
    ['fetch that page from the web', ['WebFetch']],
    ['post this on Slack', ['mcp__plugin_chat_slack__post_message']],
    ['create a file', []],
    ['run bash', []],
  ])('%j', async (prompt, names) => expect((await withTools().ask(prompt)).names).toEqual(names));

  test('one that has gone is not recalled', async () => {
    const session = withTools();
    session.log(attached('deferred_tools_delta', { removedNames: ['mcp__github__create_issue'] }));
    expect((await session.ask('open a GitHub issue')).names).toEqual([]);
  });
});

test('a transcript is read on from where it was left, past huge, broken and unfinished rows', () => {
  const { log, event } = sessionWith();
  const read = () => conversationIn(event.transcript_path);
  log(COMPACTED, said('user', [{ type: 'tool_result', content: 'x'.repeat(9 << 20) }]), said('user', 'one'));
  const row = JSON.stringify(said('user', 'twö'));
  appendFileSync(event.transcript_path, `{"role":"user"\n${row.slice(0, 40)}`);
  expect(read()).toMatchObject({ compactions: 1, messages: ['one'] });
  appendFileSync(event.transcript_path, `${row.slice(40)}\n`);
  expect(read()).toMatchObject({ compactions: 1, messages: ['one', 'twö'] });
  writeFileSync(event.transcript_path, `${row}\n`);
  expect(read()).toMatchObject({ compactions: 0, messages: ['twö'] });
});
