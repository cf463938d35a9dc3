import type { Severity } from '../config/config';
import type { TextEdit } from '../platform/text';

/** An answer to a finding: edits to the file's text, or the path of a script to make executable. */
export type Fix = { edits: TextEdit[] } | { executable: string };

export interface Finding {
  rule: string;
  severity: Severity;
  path: string;
  line: number;
  column: number;
  /** What will happen, and why. */
  message: string;
  /** How to fix it. */
  help: string;
  /** The line itself, with secrets hidden. */
  excerpt: string;
  /** Claude Code will not load or list the skill, agent or command, or the plugin that holds it. */
  stopsLoading: boolean;
  /** What `--fix` does. It is certain, unless unsafe fixes were asked for. */
  fix?: Fix;
  /** A fix that could change what the file means, and was not asked for. */
  unsafeFix?: Fix;
}

/** A finding as JSON output has it. Scripts depend on these fields. */
export type PublicFinding = Pick<
  Finding,
  'rule' | 'severity' | 'path' | 'line' | 'column' | 'message' | 'help'
> & {
  fixable: boolean;
};

export function publicFinding({
  rule,
  severity,
  path,
  line,
  column,
  message,
  help,
  fix,
}: Finding): PublicFinding {
  return { rule, severity, path, line, column, message, help, fixable: fix !== undefined };
}

/** A finding's help with the stop that ends a sentence, unless it is a question. */
export const asSentence = (help: string): string => (help.endsWith('?') ? help : `${help}.`);

export const errorsFirst = (findings: Finding[]): Finding[] =>
  findings.toSorted((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'));
