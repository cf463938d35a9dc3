import type { FixPlan } from '../../lint/fix';
import { hideSecrets } from '../../platform/secrets';
import { counted, oneLine } from '../../platform/text';
import { diffText } from '../diff';
import type { Style } from '../style';

export const fixedFiles = ({ rewrites, executables }: FixPlan): string =>
  counted(rewrites.length + executables.length, 'file');

export const sparedLines = ({ spared }: FixPlan): string[] =>
  spared.map(({ path, reason }) => oneLine(`${path} was left alone: ${reason}.`));

/** What `--fix` would change. */
export function fixPreview(plan: FixPlan, style: Style): string {
  return [
    ...plan.rewrites.map(({ path, before, after }) =>
      diffText(path, hideSecrets(before), hideSecrets(after), style),
    ),
    ...plan.executables.map((path) => style.bold(`chmod +x ${oneLine(path)}`)),
    `--fix would change ${fixedFiles(plan)}.`,
  ].join('\n\n');
}
