import { randomUUID } from 'node:crypto';
import { appendFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { answer } from '../../src/hooks/recall';

export const options = (values, more = {}) => ({
  'settings.json': { pluginConfigs: { 'fingerpost@inline': { options: values } }, ...more },
});

/** Lets this process and the real command read each other's caches and notes. */
export function shareCaches({ home }) {
  vi.stubEnv('XDG_CACHE_HOME', join(home, '.cache'));
}

export const said = (role, content) => ({ type: role, message: { role, content } });
export const attached = (type, values) => ({ type: 'attachment', attachment: { type, ...values } });
export const COMPACTED = { type: 'system', subtype: 'compact_boundary' };

/** A session in a `setUp()`, whose transcript the test writes. */
export function sessionIn({ root, home }) {
  const id = randomUUID();
  const event = { session_id: id, transcript_path: join(home, `${id}.jsonl`), cwd: root };
  return {
    event,
    log: (...rows) =>
      appendFileSync(event.transcript_path, rows.map((row) => `${JSON.stringify(row)}\n`).join('')),
    async ask(prompt) {
      const { systemMessage, hookSpecificOutput } =
        (await answer({ ...event, prompt }, { root, sessionFolder: root })) ?? {};
      const context = hookSpecificOutput?.additionalContext;
      return { told: systemMessage, context, names: context?.match(/(?<=^- )[^\s:]+/gm) ?? [] };
    },
  };
}

/** A model that knows three subjects, in two languages. */
const SUBJECTS = [/invoice|rechnung/i, /backup|sicherung/i, /font|schrift/i];
export const vectorOf = (text) => [...SUBJECTS.map((subject) => Number(subject.test(text))), 0.1];

/** Rows come in reverse, as only their `index` says which is which. */
export const embeddings = ({ input }) => ({
  body: { data: input.map((text, index) => ({ index, embedding: vectorOf(text) })).reverse() },
});

/** An embeddings server on loopback. `reply` may be replaced, and one that gives nothing hangs. */
export async function startEmbeddings(reply = embeddings) {
  const made = { requests: [], reply };
  const server = createServer(async (incoming, response) => {
    const request = { path: incoming.url, ...JSON.parse(Buffer.concat(await incoming.toArray()).toString()) };
    made.requests.push(request);
    const { status = 200, body, headers } = made.reply(request) ?? {};
    if (body !== undefined)
      response.writeHead(status, headers).end(typeof body === 'string' ? body : JSON.stringify(body));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => new Promise((resolve) => server.close(resolve).closeAllConnections()));
  const url = `http://127.0.0.1:${server.address().port}/v1`;
  return Object.assign(made, {
    server,
    url,
    named: { recall_embedding_url: url, recall_embedding_model: 'tiny' },
  });
}
