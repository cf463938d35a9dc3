// Runs the description-writer agent: a fresh, isolated call for each task, so that the call which
// writes the variants knows nothing of the suite that another call drafted.
import agentFile from '../../../agents/description-writer.md?raw';
import { systemPromptOf } from '../../claude/headless/agent-text';
import type { Call } from '../../claude/headless/pool';
import { Failure } from '../../platform/failure';
import { oneLine } from '../../platform/text';
import { isRecord, stringsIn } from '../../platform/values';
import { suiteBrief } from './briefs';
import type { Query, Subject } from './subject';
import { variantsIn, type Variant } from './variants';

export const writerPrompt = (): string => systemPromptOf(agentFile);

const objectOf = (keys: string[], each: object): Record<string, unknown> => ({
  type: 'object',
  properties: Object.fromEntries(keys.map((key) => [key, each])),
  required: keys,
  additionalProperties: false,
});

export class Writer {
  constructor(
    private readonly call: Call,
    private readonly model: string | undefined,
  ) {}

  async suite(subject: Subject): Promise<Query[]> {
    const list = { type: 'array', items: { type: 'string', minLength: 1 }, minItems: 4, maxItems: 20 };
    const answer = await this.#ask(suiteBrief(subject), ['should_activate', 'should_not_activate'], list);
    const queries = (written: unknown, expected: boolean): Query[] =>
      stringsIn(written).map((query) => ({ query: oneLine(query), expected }));
    return [...queries(answer.should_activate, true), ...queries(answer.should_not_activate, false)];
  }

  async variants(brief: string): Promise<Variant[]> {
    const answer = await this.#ask(brief, ['thorough', 'tight', 'marketplace'], {
      type: 'string',
      minLength: 1,
    });
    return variantsIn(answer, "the description-writer's answer");
  }

  async #ask(prompt: string, keys: string[], each: object): Promise<Record<string, unknown>> {
    const { model } = this;
    const schema = objectOf(keys, each);
    const subagent = 'fingerpost:description-writer';
    const outcome = await this.call({ prompt, schema, model, systemPrompt: writerPrompt(), subagent });
    const answer = outcome.kind === 'answered' ? outcome.structured : undefined;
    // No schema is enforced on a subagent.
    if (isRecord(answer) && keys.every((key) => stringsIn(answer[key]).length > 0))
      return Object.fromEntries(keys.map((key) => [key, answer[key]]));
    const cause = 'reason' in outcome ? outcome.reason : 'its answer had the wrong form';
    throw new Failure(
      `the description-writer failed: ${cause}. Run the same command again, or try another --model.`,
    );
  }
}
