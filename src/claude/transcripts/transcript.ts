// Finds the uses of skills and agents in one of Claude Code's transcripts.
import { parseRecord } from '../../platform/json-record';
import { textOf } from '../loading';
import { blocksOf, invocationIn, isProbe, type Invocation } from './blocks';
import { forEachLine } from './files';

export interface Use extends Invocation {
  /** The user typed `/name`, rather than Claude choosing it. */
  typed: boolean;
  /** In milliseconds since 1970. */
  at?: number;
  /** The user's own words that led Claude to it. */
  prompt?: string;
  /** The same in every copy of the row: a forked session repeats the rows of its parent. */
  key?: string;
}

interface Transcript {
  /** The folder in which the session started. */
  cwd?: string;
  uses: Use[];
}

type Json = Record<string, unknown>;

/** Most of a transcript is tool output, and is not worth parsing. */
const CALL = /"name":\s*"(Skill|Agent|Task)"/;
const USER_ROW = /"type":\s*"user"/;

/** What the client and its IDE extensions write in the user's name. */
const NOT_THE_USER =
  /^(<(task-notification|system-reminder|teammate-message|(local-)?command-|bash-|ide_)|\[Request interrupted)/;

function stampOf({ timestamp, uuid }: Json, call: unknown): Pick<Use, 'at' | 'key'> {
  const at = Date.parse(textOf(timestamp));
  if (Number.isNaN(at)) return {};
  return { at, key: typeof uuid === 'string' ? `${uuid} ${at} ${textOf(call)}` : undefined };
}

class TranscriptReader {
  cwd: string | undefined;
  readonly uses = new Set<Use>();
  /** Calls whose result has not come yet, by their ids. */
  readonly #open = new Map<string, Use>();
  readonly #prompts = new Map<unknown, string | undefined>();
  #lastPrompt: string | undefined;

  take(line: string): void {
    const matters = line.includes('"tool_result"')
      ? [...this.#open.keys()].some((id) => line.includes(id))
      : USER_ROW.test(line);
    const row = matters || CALL.test(line) ? parseRecord(line) : undefined;
    if (!row) return;
    this.cwd ??= textOf(row.cwd) || undefined;
    const blocks = blocksOf(row);
    if (row.type === 'assistant') for (const block of blocks) this.#takeCall(row, block);
    if (row.type !== 'user') return;
    const results = blocks.filter(({ type }) => type === 'tool_result');
    for (const result of results) this.#takeResult(row, result);
    if (results.length === 0 && !row.isMeta && !row.isSidechain && !row.isCompactSummary)
      this.#takePrompt(row, blocks);
  }

  #takePrompt(row: Json, blocks: Json[]): void {
    const texts = blocks.map((block) => textOf(block.text));
    const command = texts.find((text) => text.startsWith('<command-')) ?? '';
    const name = /<command-name>\/?([^<\s]+)<\/command-name>/.exec(command)?.[1];
    if (name !== undefined) this.uses.add({ kind: 'skill', name, typed: true, ...stampOf(row, name) });
    this.#lastPrompt =
      texts
        .filter((text) => !NOT_THE_USER.test(text))
        .join('\n')
        .trim() || undefined;
    if (row.promptId !== undefined) this.#prompts.set(row.promptId, this.#lastPrompt);
  }

  #takeCall(row: Json, block: Json): void {
    const called = invocationIn(block);
    if (!called?.name || isProbe(block)) return;
    const { id } = block;
    const prompt = row.isSidechain ? undefined : this.#lastPrompt;
    const use: Use = { ...called, typed: false, prompt, ...stampOf(row, id) };
    this.uses.add(use);
    if (typeof id === 'string') this.#open.set(id, use);
  }

  #takeResult(row: Json, result: Json): void {
    const id = textOf(result.tool_use_id);
    const use = this.#open.get(id);
    if (!use) return;
    this.#open.delete(id);
    if (result.is_error === true) this.uses.delete(use);
    // Two terminals can write to one session, so the last prompt is only a guess until now.
    else if (!row.isSidechain && this.#prompts.has(row.promptId))
      use.prompt = this.#prompts.get(row.promptId);
  }
}

/** A call that failed or was refused is not a use. */
export async function readTranscript(file: string): Promise<Transcript> {
  const reader = new TranscriptReader();
  await forEachLine(file, (line) => reader.take(line));
  return { cwd: reader.cwd, uses: [...reader.uses] };
}
