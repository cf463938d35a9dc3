// When Claude's tools could have changed files. The client writes its transcript out before it runs a Stop hook.
import { closeSync, existsSync, openSync, readdirSync, readSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { parseRecord } from '../../platform/json-record';
import { isRecord } from '../../platform/values';
import { textOf } from '../loading';
import { blocksOf } from './blocks';

export interface ToolRun {
  /** Only a shell has one. */
  command?: string;
  cwd: string;
  /** In milliseconds since 1970. */
  start: number;
  /** Infinite if it may still be running. */
  end: number;
}

/** The size of each of a session's transcripts. */
export type Sizes = Record<string, number>;

const CALL = /"name":\s*"(Bash|PowerShell|Write|Edit)"/;

/** The session's own transcript, and its subagents'. */
export function transcriptSizes(transcript: string): Sizes {
  const folder = join(transcript.replace(/\.jsonl$/, ''), 'subagents');
  const others = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith('.jsonl')) : [];
  const files = [transcript, ...others.map((name) => join(folder, name))].filter(existsSync);
  return Object.fromEntries(files.map((file) => [file, statSync(file).size]));
}

function textBetween(file: string, from: number, to: number): string {
  if (to <= from) return '';
  const bytes = Buffer.allocUnsafe(to - from);
  const descriptor = openSync(file, 'r');
  try {
    return bytes.toString('utf8', 0, readSync(descriptor, bytes, 0, bytes.length, from));
  } finally {
    closeSync(descriptor);
  }
}

function runsIn(text: string): ToolRun[] {
  const runs: ToolRun[] = [];
  const open = new Map<string, ToolRun>();
  for (const line of text.split('\n')) {
    // Most of a transcript is other tools' output, and is not worth parsing.
    if (!CALL.test(line) && ![...open.keys()].some((id) => line.includes(id))) continue;
    const row = parseRecord(line) ?? {};
    const at = Date.parse(textOf(row.timestamp));
    for (const { type, id, name, input, tool_use_id: callId } of blocksOf(row)) {
      const ended = open.get(textOf(callId));
      if (ended && !(isRecord(row.toolUseResult) && row.toolUseResult.backgroundTaskId)) ended.end = at;
      open.delete(textOf(callId));
      if (type !== 'tool_use' || !isRecord(input)) continue;
      const isShell = name === 'Bash' || name === 'PowerShell';
      const isSave = (name === 'Write' || name === 'Edit') && /\.(md|json)$/i.test(textOf(input.file_path));
      if (!isShell && !isSave) continue;
      const command = isShell ? textOf(input.command) : undefined;
      const run = { command, cwd: textOf(row.cwd), start: at, end: Infinity };
      runs.push(run);
      if (input.run_in_background !== true) open.set(textOf(id), run);
    }
  }
  return runs;
}

/** The shell commands, and the saves of Markdown and JSON, in what the transcripts gained. */
export const toolRunsBetween = (from: Sizes, to: Sizes): ToolRun[] =>
  Object.entries(to).flatMap(([file, size]) => runsIn(textBetween(file, from[file] ?? 0, size)));
