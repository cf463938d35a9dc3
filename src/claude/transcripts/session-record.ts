// What one transcript says that its session was given. Rows of any other sort or shape are passed over.
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { parseRecord } from '../../platform/json-record';
import { isRecord, stringsIn } from '../../platform/values';
import { textOf } from '../loading';
import { blocksOf, invocationIn, isProbe, type Invocation } from './blocks';

type Json = Record<string, unknown>;

/** A hook that printed nothing and exited with 0 leaves no row. */
export interface HookRun {
  event: string;
  /** With its `args` after it, or its `statusMessage` in its place. */
  command: string;
  ending: 'ok' | 'failed' | 'timed out';
  exitCode?: number;
  stdout: string;
  stderr: string;
  at: number;
}

export interface ServerTrouble {
  state: 'failed' | 'needs-auth' | 'pending';
  /** What the client said, if anything. */
  error: string;
}

export interface SessionRecord {
  /** In milliseconds since 1970, as all times here. */
  started: number;
  cwd?: string;
  version?: string;
  model?: string;
  /** Each skill that was listed, and whether with a description. Undefined, as those below, if nothing says. */
  skills?: Map<string, boolean>;
  agents?: Set<string>;
  instructions?: Set<string>;
  /** The MCP servers that did not connect. */
  servers?: Map<string, ServerTrouble>;
  hooks: HookRun[];
  /** The slash commands that the user typed, each with what it printed if it failed before reaching Claude. */
  typed: { name: string; at: number; error?: string }[];
  /** By the call's id, without those that failed or were refused. */
  calls: Map<unknown, Invocation & { at: number }>;
}

/** What a session is given comes at its start, and what is recent at its end. The middle may be huge. */
const ENDS_BYTES = 2 * 1024 * 1024;
/** A row says early what it is, so the rest of a long one is not searched. */
const OPENING_BYTES = 1200;
const MARK = /"(?:attachment|Skill|subagent_type)"|"is_error": ?true|<command-name>|<local-command-stderr>/;

const ENDINGS: Record<string, HookRun['ending']> = { hook_success: 'ok', hook_non_blocking_error: 'failed' };

function endsOf(file: string): { ends: Buffer[]; written: number } {
  const descriptor = openSync(file, 'r');
  try {
    const { size, mtimeMs } = fstatSync(descriptor);
    const length = size > 2 * ENDS_BYTES ? ENDS_BYTES : size;
    const ends = [...new Set([0, size - length])].map((start) => {
      const bytes = Buffer.allocUnsafe(length);
      return bytes.subarray(0, readSync(descriptor, bytes, 0, length, start));
    });
    return { ends, written: mtimeMs };
  } finally {
    closeSync(descriptor);
  }
}

/** Most of a transcript is tool output, which is not even decoded. */
function markedRows(bytes: Buffer): Json[] {
  const rows: Json[] = [];
  for (let start = 0, end; start < bytes.length; start = end) {
    end = bytes.indexOf(10, start) + 1 || bytes.length;
    const isMarked = MARK.test(bytes.toString('latin1', start, Math.min(end, start + OPENING_BYTES)));
    const row = isMarked ? parseRecord(bytes.toString('utf8', start, end)) : undefined;
    if (row) rows.push(row);
  }
  return rows;
}

const recordsIn = (value: unknown): Json[] => (Array.isArray(value) ? value.filter(isRecord) : []);

function takeSkills(record: SessionRecord, { content, names }: Json): void {
  const lines = [...textOf(content).matchAll(/^- (.+?)(?: \([^\s()]+\))?(: .*)?$/gm)];
  const described = new Set(lines.flatMap(([, name, text]) => (text ? name : [])));
  const listed = Array.isArray(names) ? stringsIn(names) : lines.map(([, name = '']) => name);
  record.skills ??= new Map();
  for (const name of listed) record.skills.set(name, described.has(name));
}

function takeServers(record: SessionRecord, attachment: Json): void {
  const { pendingMcpServers: pending, needsAuthMcpServers: needy, failedMcpServers: failed } = attachment;
  if (![pending, needy, failed].some(Array.isArray)) return;
  const listed = (list: unknown, state: ServerTrouble['state']): [string, ServerTrouble][] =>
    [...stringsIn(list).map((name): Json => ({ name })), ...recordsIn(list)].map(({ name, error }) => [
      textOf(name),
      { state, error: textOf(error) },
    ]);
  record.servers = new Map([
    ...listed(pending, 'pending'),
    ...listed(failed, 'failed'),
    ...listed(needy, 'needs-auth'),
  ]);
}

function takeAttachment(record: SessionRecord, attachment: Json, at: number): void {
  const { type, identity, hookEvent, command, exitCode, stdout, stderr, timedOut } = attachment;
  if (type === 'model' && isRecord(identity)) record.model = textOf(identity.modelId) || record.model;
  if (type === 'skill_listing') takeSkills(record, attachment);
  if (type === 'deferred_tools_delta') takeServers(record, attachment);
  if (type === 'agent_listing_delta') {
    record.agents = new Set([...(record.agents ?? []), ...stringsIn(attachment.addedTypes)]);
    for (const name of stringsIn(attachment.removedTypes)) record.agents.delete(name);
  }
  if (type === 'instructions') {
    const paths = recordsIn(attachment.files).map(({ path }) => textOf(path));
    record.instructions = new Set([...(record.instructions ?? []), ...paths]);
  }
  const ending = type === 'hook_cancelled' && timedOut === true ? 'timed out' : ENDINGS[textOf(type)];
  if (typeof ending !== 'string') return;
  record.hooks.push({
    event: textOf(hookEvent),
    command: textOf(command),
    ending,
    exitCode: typeof exitCode === 'number' ? exitCode : undefined,
    stdout: textOf(stdout),
    stderr: textOf(stderr).replace(/^Failed with non-blocking status code: (No stderr output)?/, ''),
    at,
  });
}

function takeTyped({ typed }: SessionRecord, row: Json, at: number): void {
  const text = textOf(row.content ?? blocksOf(row)[0]?.text);
  if (row.type === 'queue-operation' || !text.startsWith('<')) return;
  const name = /<command-name>\/?([^<\s]+)</.exec(text)?.[1];
  if (name !== undefined) typed.push({ name, at });
  const last = typed.at(-1);
  if (last) last.error ??= /^<local-command-stderr>([^<]+)/.exec(text)?.[1];
}

export function readSessionRecord(file: string): SessionRecord {
  const { ends, written } = endsOf(file);
  const record: SessionRecord = { started: written, hooks: [], calls: new Map(), typed: [] };
  for (const row of ends.flatMap(markedRows)) {
    const at = Date.parse(textOf(row.timestamp)) || written;
    record.started = Math.min(record.started, at);
    record.cwd ??= textOf(row.cwd) || undefined;
    record.version = textOf(row.version) || record.version;
    if (isRecord(row.attachment) && row.isSidechain !== true) takeAttachment(record, row.attachment, at);
    takeTyped(record, row, at);
    for (const block of blocksOf(row)) {
      const call = row.type === 'assistant' && !isProbe(block) ? invocationIn(block) : undefined;
      if (call) record.calls.set(block.id, { ...call, at });
      if (block.is_error === true) record.calls.delete(block.tool_use_id);
    }
  }
  return record;
}
