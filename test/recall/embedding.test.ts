import { expect, test, vi } from 'vitest';
import { setUp, skill } from '../session/support';
import { markdown } from '../support/project';
import { embeddings, options, sessionIn, startEmbeddings } from './support';

const DOCS = {
  'docs/billing.md': skill('Sending an invoice to a customer'),
  'docs/restore.md': skill('Restoring a backup'),
  'docs/migrations.md': skill('Rolling back database migrations'),
};
const GERMAN = 'Wie schreibe ich eine Rechnung?';
const ENGLISH = 'roll back the database migration';

async function withServer(more = {}, files = DOCS) {
  const server = await startEmbeddings();
  const values = { recall_docs: 'embedding', ...server.named, ...more };
  const made = setUp(files, options(values));
  return { server, made, values, ask: (prompt) => sessionIn(made).ask(prompt) };
}
const sentTo = (server) => server.requests.splice(0).flatMap(({ input }) => input);

test('a German prompt finds an English page', async () => {
  const { server, ask } = await withServer();
  expect(await ask(GERMAN)).toMatchObject({ names: ['docs/billing.md'], told: undefined });
  expect(server.requests[0]).toEqual({
    path: '/v1/embeddings',
    model: 'tiny',
    input: [GERMAN],
    encoding_format: 'float',
  });
});

test('a match by words and by meaning comes before a match by either', async () => {
  const { ask } = await withServer({ recall_threshold: 0.9 });
  const { names } = await ask('roll back database migrations, restoring the backup. Rechnung!');
  expect(names).toEqual(['docs/restore.md', 'docs/billing.md', 'docs/migrations.md']);
});

test('the threshold decides what is near', async () => {
  const both = 'Rechnung und Sicherung';
  expect((await (await withServer()).ask(both)).names).toHaveLength(2);
  expect((await (await withServer({ recall_embedding_threshold: 0.8 })).ask(both)).names).toEqual([]);
});

test('a text is sent once for each model', async () => {
  const { server, made, values, ask } = await withServer();
  await ask(GERMAN);
  expect(sentTo(server)).toHaveLength(4);
  made.write({ 'docs/restore.md': skill('Choosing a font') });
  await ask(GERMAN);
  expect(sentTo(server)).toEqual([GERMAN, 'restore: Choosing a font']);
  made.writeUser(options({ ...values, recall_embedding_model: 'other' }));
  await ask(GERMAN);
  expect(sentTo(server)).toHaveLength(4);
});

test('vectors of a model that was swapped under its name are made anew', async () => {
  const { server, ask } = await withServer();
  await ask(GERMAN);
  server.reply = (request) => ({
    body: {
      data: embeddings(request).body.data.map((row) => ({ ...row, embedding: [0, ...row.embedding] })),
    },
  });
  expect((await ask(GERMAN)).names).toEqual(['docs/billing.md']);
});

test('texts go in batches, cut to size, and a failure loses no batch', async () => {
  const many = Array.from({ length: 70 }, (_, at) => [`docs/${at}.md`, skill('請求😀'.repeat(300))]);
  const { server, ask } = await withServer({}, Object.fromEntries(many));
  server.reply = (request) =>
    server.requests.length === 3 ? { status: 503, body: '' } : embeddings(request);
  await ask(GERMAN);
  await ask(GERMAN);
  expect(server.requests.map(({ input }) => input.length)).toEqual([1, 32, 32, 1, 32, 6]);
  expect(sentTo(server).filter((text) => Buffer.byteLength(text) > 1000 || !text.isWellFormed())).toEqual([]);
});

const rows = (embedding) => (request) => ({ body: { data: request.input.map(() => ({ embedding })) } });
test.each([
  [
    'answered 404: model "tiny" not found.',
    () => ({ status: 404, body: { error: { message: 'model "tiny" not found' } } }),
  ],
  ['sent no usable vectors: Unexpected endpoint.', () => ({ body: { error: 'Unexpected endpoint.' } })],
  ['sent no usable vectors.', () => ({ body: '<html>' })],
  ['sent no usable vectors.', () => ({ body: { data: [{ embedding: [1] }] } })],
  ['sent no usable vectors.', rows([0, 0])],
  ['sent no usable vectors.', rows([1, null])],
  ['sent no usable vectors.', rows('AAAA')],
  ['sent vectors of different sizes.', (request) => rows(request.input.map(() => 1))(request)],
  ['answered 307.', () => ({ status: 307, body: '', headers: { location: '/elsewhere' } })],
])('falls back to lexical, and says once that the server %s', async (problem, reply) => {
  const { server, made } = await withServer();
  server.reply = reply;
  const session = sessionIn(made);
  expect(await session.ask(ENGLISH)).toMatchObject({
    names: ['docs/migrations.md'],
    told: `fingerpost: \`embedding\` recall fell back to \`lexical\`: ${server.url}/embeddings ${problem}`,
  });
  expect(await session.ask('restoring a backup')).toMatchObject({
    names: ['docs/restore.md'],
    told: undefined,
  });
  expect(new Set(server.requests.map(({ path }) => path))).toEqual(new Set(['/v1/embeddings']));
});

test('says so when the server hangs up', async () => {
  const { server, ask } = await withServer();
  server.server.on('connection', (socket) => socket.once('data', () => socket.destroy()));
  expect((await ask(ENGLISH)).told).toContain('cannot be reached');
});

test('a server that hangs does not hold up the next prompt too', async () => {
  const { server, made } = await withServer({ recall_timeout: 1 });
  server.reply = () => undefined;
  const session = sessionIn(made);
  expect((await session.ask(GERMAN)).told).toContain('did not answer in time');
  server.requests.length = 0;
  expect((await session.ask(ENGLISH)).names).toEqual(['docs/migrations.md']);
  expect(server.requests).toEqual([]);
});

test.each([
  ['', 'no embeddings server is named'],
  ['not a url', 'must start with http://'],
])('the URL %j leaves lexical recall', async (url, problem) => {
  const { ask } = await withServer({ recall_embedding_url: url });
  expect(await ask(ENGLISH)).toMatchObject({
    names: ['docs/migrations.md'],
    told: expect.stringContaining(problem),
  });
});

test('not even a trusted repository names the server', async () => {
  const server = await startEmbeddings();
  const file = markdown(
    `recall_docs: embedding\nrecall_embedding_url: ${server.url}\nrecall_embedding_model: tiny`,
  );
  const made = setUp({
    ...DOCS,
    '.claude/fingerpost.local.md': file,
    '.claude/settings.json': options(server.named)['settings.json'],
  });
  made.writeUser(options({ recall_trusted_projects: [made.root] }));
  for (const [key, value] of Object.entries(server.named))
    vi.stubEnv(`CLAUDE_PLUGIN_OPTION_${key.toUpperCase()}`, value);
  expect((await sessionIn(made).ask(GERMAN)).told).toContain("only the plugin's options can do");
  expect(server.requests).toEqual([]);
});

test("a repository does not turn the user's server on", async () => {
  const files = { ...DOCS, '.claude/fingerpost.local.md': markdown('recall_docs: embedding') };
  const { server, ask } = await withServer({ recall_docs: 'off' }, files);
  expect((await ask(GERMAN)).told).toContain('until you allow it');
  expect(server.requests).toEqual([]);
});
