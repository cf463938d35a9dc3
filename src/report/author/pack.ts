import type { Credential } from '../../author/credentials';
import type { Packed } from '../../author/pack/pack';
import type { PackPlan } from '../../author/pack/plan';
import type { LintRun } from '../../lint/run';
import { counted, oneLine } from '../../platform/text';
import { leftOutLines, noteLines } from './changes';
import { lintText } from '../lint/text';
import { paragraphs } from '../paragraphs';
import type { Style } from '../style';

function packedLines(packed: Packed, style: Style): string[] {
  const { kind, name, archive, files, bytes, sha256, refusals, notes } = packed;
  const size = `${counted(files.length, 'file')}, ${counted(bytes, 'byte')}`;
  return [
    `Packed the ${kind} ${oneLine(name)} as ${style.bold(oneLine(archive))}: ${size}.`,
    style.dim(`sha256 ${sha256}`),
    ...refusals.map(
      ({ by, reason }) => `${style.yellow('warning:')} ${by} will refuse it: ${oneLine(reason)}.`,
    ),
    ...noteLines(notes, style),
  ];
}

const credentialLine = ({ path, line, reason }: Credential, style: Style): string =>
  `${style.red('refused')} ${style.bold(oneLine(path) + (line === undefined ? '' : `:${line}`))}: ${reason}`;

function stoppedLines({ leftOut, credentials }: PackPlan, { findings }: LintRun): string[] {
  const hint = leftOut.length > 0 ? ' What is left out counts as missing.' : '';
  const remedies = [
    findings.some(({ severity }) => severity === 'error') && `fix the errors first.${hint}`,
    credentials.length > 0 &&
      'whoever gets the archive would get the credentials. Remove them, leave a file out with --exclude <path>, or pack it on purpose with --allow <path>.',
  ];
  return remedies.flatMap((remedy) => (remedy ? `Nothing was packed: ${remedy}` : []));
}

/** @param packed undefined if errors or credentials stopped the packing */
export function packText(packed: Packed | undefined, plan: PackPlan, lint: LintRun, style: Style): string {
  return paragraphs(
    lint.findings.length > 0 ? [lintText(lint, style)] : [],
    [
      ...(packed?.files ?? []).map((name) => `${style.green('packed')} ${oneLine(name)}`),
      ...leftOutLines(plan.leftOut, style),
      ...plan.credentials.map((credential) => credentialLine(credential, style)),
    ],
    packed ? packedLines(packed, style) : stoppedLines(plan, lint),
  );
}
