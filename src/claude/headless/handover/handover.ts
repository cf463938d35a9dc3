// A session keeps some sign-ins, such as CLAUDE_CODE_OAUTH_TOKEN, from the commands that it runs. Their calls then
// go to its subagents: the command ends with tickets to hand out, and finds the answers when it is run again.
import { digestOf } from '../../../platform/digest';
import { Failure } from '../../../platform/failure';
import { jsonIn } from '../agent-text';
import { callClaude } from '../call';
import type { Outcome } from '../call-ending';
import { Stopped, type Call } from '../pool';
import { readSlip, removeSlips, writeSlip, type Slip } from './tickets';

/** No cost limit holds for subagents, so the user sees a round of them before the next is asked for. */
const MAX_AT_ONCE = 10;
const MAX_ASKED = 2;

export interface Spawn {
  agent: string;
  ticket: string;
}

function outcomeOf({ answer: text = '', model }: Slip): Outcome {
  const structured = jsonIn(text);
  return structured
    ? { kind: 'answered', text, structured, model, costUsd: 0 }
    : { kind: 'prose', reason: 'the subagent answered in prose', costUsd: 0 };
}

export class Handover {
  /** The subagents that the session has to start before the command can go on. */
  readonly spawns: Spawn[] = [];
  readonly #prefix: string;
  readonly #seen: string[] = [];
  #isNeeded = false;

  /** @param identity the same for each run of one command line, and no other */
  constructor(
    identity: unknown,
    private readonly direct: Call = callClaude,
  ) {
    this.#prefix = `fingerpost-${digestOf(identity).slice(0, 8)}`;
  }

  readonly call: Call = async (request) => {
    const { subagent: agent, prompt } = request;
    if (agent === undefined) return this.direct(request);
    // The same prompt twice is two questions: another run, or another try.
    const repeats = this.#seen.filter((other) => other === prompt).length;
    this.#seen.push(prompt);
    const ticket = this.#prefix + digestOf([agent, prompt, repeats]).slice(0, 12);
    const slip = readSlip(ticket);
    if (slip?.answer !== undefined) {
      this.#isNeeded = true;
      return outcomeOf(slip);
    }
    if (!this.#isNeeded) {
      const outcome = await this.direct(request);
      if (outcome.kind !== 'logged-out' && outcome.kind !== 'not-installed') return outcome;
      this.#isNeeded = true;
    }
    this.#handOver(ticket, { agent, prompt, asked: (slip?.asked ?? 0) + 1 });
    throw new Stopped();
  };

  /** Call it when the command has ended. Answers are kept while it needs more, as its next run starts afresh. */
  close(): void {
    if (this.spawns.length === 0) removeSlips(this.#prefix);
  }

  #handOver(ticket: string, slip: Slip): void {
    if (this.spawns.length === MAX_AT_ONCE) return;
    if (slip.asked > MAX_ASKED) {
      this.spawns.length = 0;
      throw new Failure(
        `claude cannot sign in from inside this session, and no answer came from ${slip.agent}, which needs the plugin and its hooks to be on. Run the command in a terminal.`,
      );
    }
    writeSlip(ticket, slip);
    this.spawns.push({ agent: slip.agent, ticket });
  }
}
