import { CodeActionKind, type CodeAction, type Range } from 'vscode-languageserver';
import type { Severity } from '../config/config';
import type { Finding } from '../lint/finding';
import { applyFixes, planFixes } from '../lint/fix';
import { diagnosticOf, findingsIn } from './diagnostics';
import type { OpenFile } from './open-file';
import { editOf, suppressionsOf } from './suppress';

/** An edit cannot set a file's mode, so the server does that when it is asked. */
export const MAKE_EXECUTABLE = 'fingerpost.makeExecutable';

/** Each suppression is tried out, which a selection of a whole file must not multiply. */
const MAX_FINDINGS = 10;

function fixOf(file: OpenFile, { fix: safe, unsafeFix, help }: Finding): CodeAction[] {
  const fix = safe ?? unsafeFix;
  if (!fix) return [];
  if ('executable' in fix) {
    const title = `Fix: make ${fix.executable} executable`;
    return [
      {
        title,
        isPreferred: true,
        command: { title, command: MAKE_EXECUTABLE, arguments: [file.document.uri, fix.executable] },
      },
    ];
  }
  // An editor may apply a preferred fix unasked.
  return [
    {
      title: `${safe ? 'Fix' : 'Unsafe fix'}: ${help}`,
      isPreferred: safe !== undefined,
      edit: editOf(file, fix.edits),
    },
  ];
}

/** For the findings on the lines of `range`: the fixes, then the suppressions. */
export function actionsAt(file: OpenFile, range: Range, level: Severity): CodeAction[] {
  const findings = findingsIn(file, level)
    .filter(({ line }) => line > range.start.line && line <= range.end.line + 1)
    .slice(0, MAX_FINDINGS);
  const actions = [fixOf, suppressionsOf].flatMap((actionsOf) =>
    findings.flatMap((finding) =>
      actionsOf(file, finding).map((action) => ({
        ...action,
        kind: CodeActionKind.QuickFix,
        diagnostics: [diagnosticOf(file, finding)],
      })),
    ),
  );
  // Two findings of one rule share their suppressions.
  return [
    ...new Map(actions.map((action) => [JSON.stringify({ ...action, diagnostics: [] }), action])).values(),
  ];
}

/** Only a script that `--fix` would change for this file. */
export function makeExecutable({ catalog, path }: OpenFile, script: unknown): void {
  const plan = planFixes(catalog, [path], true);
  applyFixes(catalog, {
    ...plan,
    rewrites: [],
    executables: plan.executables.filter((one) => one === script),
  });
}
