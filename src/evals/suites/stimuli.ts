// Specs with `stimuli`, whose `skill-invocation` graders say which skills a prompt requires and which it rules out.
import { textOf } from '../../claude/loading';
import { isRecord, stringsIn } from '../../platform/values';
import type { Row } from './rows';

const recordsIn = (value: unknown): Record<string, unknown>[] => [value].flat().filter(isRecord);

const invocationsIn = ({ graders }: Record<string, unknown>): Record<string, unknown>[] =>
  recordsIn(graders).flatMap(({ type, config }) => (type === 'skill-invocation' ? recordsIn(config) : []));

/** A stimulus that names no skill tests something other than triggering, and gives no row. */
export function stimuliRows(spec: Record<string, unknown>): Row[] {
  return recordsIn(spec.stimuli).flatMap((stimulus): Row[] => {
    const query = textOf(stimulus.prompt);
    const own = [...invocationsIn(stimulus), ...recordsIn(stimulus.constraints)];
    const namesIn = (configs: typeof own, ...keys: string[]): string[] => [
      ...new Set(configs.flatMap((config) => keys.flatMap((key) => stringsIn(config[key])))),
    ];
    const [wanted, unwanted] = [
      namesIn(own, 'required', 'expect_skills'),
      namesIn(own, 'disallowed', 'reject_skills'),
    ];
    // What the whole spec says holds where the stimulus says nothing.
    const shared = wanted.length + unwanted.length === 0 ? invocationsIn(spec) : [];
    const required = [...wanted, ...namesIn(shared, 'required')];
    if (query === '') return [];
    return [
      ...(required.length > 0 ? [{ query, fires: true, winner: { names: required } }] : []),
      ...[...unwanted, ...namesIn(shared, 'disallowed')].map((name) => ({
        query,
        fires: false,
        subject: { names: [name] },
      })),
    ];
  });
}
