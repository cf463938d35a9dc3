import { readdirSync, rmdirSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Catalog } from '../../catalog/catalog';
import { causeOf, Failure } from '../../platform/failure';
import { isReadOnly, writeAtomically } from '../../platform/write';
import { unmarked } from './marker';
import { planConversion, type PlanRequest, type State, type Step } from './plan';

export interface ConvertRequest extends PlanRequest {
  /** Neither of these two writes. */
  dryRun?: boolean;
  check?: boolean;
  force?: boolean;
}

export interface Converted extends Omit<Step, 'text'> {
  /** What was done, or would be. */
  action: 'write' | 'remove' | 'none';
}

export interface Conversion {
  files: Converted[];
  notConverted: string[];
  /** False if a file was refused or failed, or if a check found one out of step. */
  ok: boolean;
}

const HAND_MADE: readonly State[] = ['edited', 'foreign'];
const IN_STEP: readonly State[] = ['current', 'generated', 'empty'];

function actionFor({ state, text }: Step, force: boolean): Converted['action'] {
  const isDue = ['missing', 'stale', 'superseded'].includes(state) || (force && HAND_MADE.includes(state));
  if (!isDue) return 'none';
  return text === undefined ? 'remove' : 'write';
}

function remove(file: string): void {
  try {
    rmSync(file);
    if (readdirSync(dirname(file)).length === 0) rmdirSync(dirname(file));
  } catch (error) {
    throw new Failure(`cannot remove ${file}: ${causeOf(error)}.`, { cause: error });
  }
}

function write({ tree, root }: Catalog, { source, target, text }: Step): void {
  if (target === undefined || text === undefined) return;
  writeAtomically(tree.absolute(target), text, { within: root });
  // A copy whose source is gone is now the source. Were its marker kept, each file would name the other.
  const original = tree.read(source);
  if (unmarked(original.text) !== original.text)
    writeAtomically(tree.absolute(source), original.withBom(unmarked(original.text)), { within: root });
}

export function convert(project: Catalog, request: ConvertRequest): Conversion {
  const { dryRun = false, check = false, force = false } = request;
  const { catalog, steps, notConverted } = planConversion(project, request);
  const files = steps.map((step): Converted => {
    const { source, target, state, activation, losses, reason } = step;
    const action = actionFor(step, force);
    if (!check && action !== 'none' && target !== undefined && isReadOnly(catalog.tree.absolute(target)))
      return {
        source,
        target,
        state: 'failed',
        action: 'none',
        losses: [],
        reason: `${target} is read-only.`,
      };
    if (!dryRun && !check && action === 'write') write(catalog, step);
    if (!dryRun && !check && action === 'remove' && target !== undefined)
      remove(catalog.tree.absolute(target));
    return { source, target, state, action, activation, losses, reason };
  });
  const ok = files.every(({ state, action }) =>
    check ? IN_STEP.includes(state) : action !== 'none' || state === 'orphaned' || IN_STEP.includes(state),
  );
  return { files, notConverted, ok };
}
