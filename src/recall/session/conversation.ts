// What a running session's transcript says of it now. Each call reads only what is new since the last.
import { closeSync, fstatSync, openSync, readSync, statSync } from 'node:fs';
import { blocksOf } from '../../claude/transcripts/blocks';
import { parseRecord } from '../../platform/json-record';
import { noteFile, readNote, writeNote } from '../../platform/notes';
import { isRecord, stringsIn } from '../../platform/values';

type Json = Record<string, unknown>;

export interface Conversation {
  /** How often it was compacted. */
  compactions: number;
  /** The last few things that the user and Claude said, in order. */
  messages: string[];
  deferredTools: string[];
  /** The MCP tools that are not deferred. */
  loadedTools: string[];
  /** The skills that are listed by name alone. */
  bareSkills: string[];
}

interface Reading extends Conversation {
  /** The bytes that are read, up to a line's end. */
  offset: number;
  claudeSpokeLast?: boolean;
}

const MESSAGES = 4;
const MESSAGE_CHARS = 400;
const CHUNK_BYTES = 4 * 1024 * 1024;
/** Reading less than this again is quicker than saving where we were. */
const WORTH_SAVING_BYTES = 128 * 1024;

/** A row says what it is near its start, and most of a transcript is tool output and copies of requests. */
const HEAD_BYTES = 2000;
const MATTERS =
  /"role":\s*"(user|assistant)"|"(skill_listing|deferred_tools_delta|compact_boundary|api-request-shape)"/;
const BULK = /"type":\s*"(tool_result|api-request-blob)"/;

/** What the client writes in the user's name. */
const NOT_SAID = /^(<[a-z_-]+[ >]|\[Request interrupted)/;

function takeMessage(reading: Reading, row: Json): void {
  if (row.isMeta || row.isCompactSummary || row.isApiErrorMessage) return;
  const texts = blocksOf(row).flatMap(({ text }) => stringsIn(text));
  const said = texts.filter((text) => !NOT_SAID.test(text)).join('\n');
  if (said.trim() === '') return;
  // Of the messages in one of Claude's turns, the last sums it up.
  if (row.type === 'assistant' && reading.claudeSpokeLast) reading.messages.pop();
  reading.claudeSpokeLast = row.type === 'assistant';
  reading.messages = [...reading.messages, said.slice(0, MESSAGE_CHARS)].slice(-MESSAGES);
}

function takeAttachment(reading: Reading, attachment: Json): void {
  if (attachment.type === 'deferred_tools_delta') {
    const removed = stringsIn(attachment.removedNames);
    const added = [...stringsIn(attachment.addedNames), ...stringsIn(attachment.readdedNames)];
    const kept = reading.deferredTools.filter((name) => !removed.includes(name));
    reading.deferredTools = [...new Set([...kept, ...added])];
  } else if (attachment.type === 'skill_listing') {
    const names = stringsIn(attachment.names);
    const earlier = attachment.isInitial === false ? reading.bareSkills : [];
    const bare =
      stringsIn(attachment.content)
        .join()
        .match(/(?<=^- )\S+(?=( \(\S+\))?$)/gm) ?? [];
    reading.bareSkills = [...earlier.filter((name) => !names.includes(name)), ...bare];
  }
}

function takeRow(reading: Reading, row: Json): void {
  if (row.isSidechain) return;
  if (row.type === 'user' || row.type === 'assistant') takeMessage(reading, row);
  else if (isRecord(row.attachment)) takeAttachment(reading, row.attachment);
  else if (row.subtype === 'compact_boundary') {
    reading.compactions++;
    // The client lists them anew.
    reading.deferredTools = [];
  } else if (isRecord(row.shape) && Array.isArray(row.shape.tools) && row.shape.tools.length > 0) {
    const names = row.shape.tools.filter(isRecord).flatMap(({ name }) => stringsIn(name));
    reading.loadedTools = names.filter((name) => name.startsWith('mcp__'));
  }
}

/** A last line with no end is still being written, and is left for the next call. */
function readOn(descriptor: number, reading: Reading): void {
  const { size } = fstatSync(descriptor);
  for (let room = CHUNK_BYTES; reading.offset < size;) {
    const buffer = Buffer.allocUnsafe(Math.min(room, size - reading.offset));
    const chunk = buffer.subarray(0, readSync(descriptor, buffer, 0, buffer.length, reading.offset));
    let start = 0;
    for (let end = chunk.indexOf(10); end !== -1; start = end + 1, end = chunk.indexOf(10, start)) {
      const head = chunk.toString('latin1', start, Math.min(end, start + HEAD_BYTES));
      const row = MATTERS.test(head) && !BULK.test(head) && parseRecord(chunk.toString('utf8', start, end));
      if (row) takeRow(reading, row);
    }
    reading.offset += start;
    if (chunk.length < room) return;
    if (start === 0) room *= 2;
  }
}

/** Empty before the session's first prompt, when there is no transcript yet. */
export function conversationIn(transcript: unknown): Conversation {
  const empty: Reading = {
    offset: 0,
    compactions: 0,
    messages: [],
    deferredTools: [],
    loadedTools: [],
    bareSkills: [],
  };
  if (typeof transcript !== 'string') return empty;
  let descriptor: number | undefined;
  try {
    const stats = statSync(transcript, { throwIfNoEntry: false });
    if (!stats?.isFile()) return empty;
    const file = noteFile('transcript', transcript);
    const saved = readNote(file);
    const isSameFile = saved.inode === stats.ino && Number(saved.offset) <= stats.size;
    const reading = isSameFile ? { ...empty, ...saved } : empty;
    const { offset } = reading;
    descriptor = openSync(transcript, 'r');
    readOn(descriptor, reading);
    if (reading.offset - offset > WORTH_SAVING_BYTES) writeNote(file, { ...reading, inode: stats.ino });
    return reading;
  } catch {
    // Recall and the status line both work without it.
    return empty;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
