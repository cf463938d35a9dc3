// One `claude -p` call. Nothing passes through a shell, and no long text through the command line.
import { join } from 'node:path';
import { parseRecord } from '../../platform/json-record';
import { withScratchFolder } from '../../platform/scratch';
import { oneLine } from '../../platform/text';
import { writeAtomically } from '../../platform/write';
import { enclosingClient } from './enclosing';
import { launchAlone, launchInStandIn, type StandIn } from './isolation';
import { endingOfExit, endingOfResult, type ClientEvent, type Ending, type Outcome } from './call-ending';

export interface ClaudeRequest {
  prompt: string;
  /** Replaces the client's own. */
  systemPrompt?: string;
  /** A JSON Schema that the answer must meet. */
  schema?: Record<string, unknown>;
  model?: string;
  /** The client checks this after it has spent. */
  maxCostUsd?: number;
  timeoutMs?: number;
  signal?: AbortSignal;
  /** How often the client itself tries a failed request again. */
  retries?: number;
  /** Without one, the model has no tools and sees nothing but the prompts. */
  standIn?: StandIn;
  /** The plugin's agent that has this system prompt, and so can answer in a session in place of a client. */
  subagent?: string;
  onEvent?: (event: ClientEvent) => void;
}

/** An alias, a model id or a cloud provider's path to one; never something that reads as an option. */
const MODEL_NAME = /^[a-z0-9][\w.:/@[\]-]{0,255}$/i;

function argumentsFor({ schema, model, maxCostUsd, systemPrompt }: ClaudeRequest, scratch: string): string[] {
  const args = ['-p', '--output-format', 'stream-json', '--verbose', '--no-session-persistence'];
  if (model !== undefined) args.push('--model', model);
  if (maxCostUsd !== undefined) args.push('--max-budget-usd', String(maxCostUsd));
  if (schema) args.push('--json-schema', JSON.stringify(schema));
  if (systemPrompt !== undefined) {
    const file = join(scratch, 'system-prompt.md');
    writeAtomically(file, systemPrompt);
    args.push('--system-prompt-file', file);
  }
  return args;
}

/** @param otherwise how the call ended if the client gave no result */
function outcomeOf(events: ClientEvent[], request: ClaudeRequest, otherwise: Ending): Outcome {
  const init = events.find(({ subtype }) => subtype === 'init');
  const result = events.findLast(({ type }) => type === 'result');
  const model = typeof init?.model === 'string' ? init.model : undefined;
  // A client that never began has asked the model nothing.
  if (!result) return { ...otherwise, model, costUsd: init ? undefined : 0 };
  const ending = endingOfResult(result, request.schema !== undefined);
  return { ...ending, model, costUsd: Number(result.total_cost_usd) || 0 };
}

async function runClient(program: string, request: ClaudeRequest, scratch: string): Promise<Outcome> {
  const { execa } = await import('execa');
  const { prompt, standIn, retries, timeoutMs = 120_000, signal } = request;
  const { args, env, input, cwd } = standIn ? launchInStandIn(prompt, standIn) : launchAlone(prompt, scratch);
  // Left alone, the client retries for minutes, even a refused key.
  const maxRetries = retries ?? env.CLAUDE_CODE_MAX_RETRIES ?? process.env.CLAUDE_CODE_MAX_RETRIES ?? 2;
  const client = execa(program, [...argumentsFor(request, scratch), ...args], {
    input,
    cwd,
    env: { ...env, CLAUDE_CODE_MAX_RETRIES: String(maxRetries), FINGERPOST_NESTED: '1' },
    buffer: { stdout: false },
    forceKillAfterDelay: 2000,
    reject: false,
  });

  let cut: Ending | undefined;
  function cutShort(kind: 'aborted' | 'timed-out', reason: string): void {
    cut ??= { kind, reason };
    client.kill();
    // A process that the client started may hold the pipes open long after it has gone.
    client.stdout.destroy();
    client.stderr.destroy();
  }
  const abort = (): void => cutShort('aborted', 'the run was stopped');
  const timer = setTimeout(() => cutShort('timed-out', `no answer in ${timeoutMs / 1000} s`), timeoutMs);
  signal?.addEventListener('abort', abort);
  if (signal?.aborted) abort();

  try {
    const events: ClientEvent[] = [];
    for await (const line of client) {
      const event = parseRecord(line);
      if (!event || cut) continue;
      events.push(event);
      request.onEvent?.(event);
    }
    const { code, stderr } = await client;
    return outcomeOf(events, request, cut ?? endingOfExit(code, stderr));
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', abort);
    client.kill();
  }
}

/** Whatever the client does is an outcome, not an error. Our own hooks stand down inside it. */
export async function callClaude(request: ClaudeRequest): Promise<Outcome> {
  if (request.model !== undefined && !MODEL_NAME.test(request.model))
    return { kind: 'failed', reason: `"${oneLine(request.model, 60)}" is not a model's name`, costUsd: 0 };
  return withScratchFolder(async (scratch) => {
    const outcome = await runClient('claude', request, scratch);
    const enclosing = enclosingClient();
    return outcome.kind === 'not-installed' && enclosing ? runClient(enclosing, request, scratch) : outcome;
  });
}
