// A whole `lint` run: choose files, fix them, check them, and set aside what is known or unwanted.
import { Catalog, isMarkdown } from '../catalog/catalog';
import { isForPeople, isLedTo } from '../catalog/reach';
import type { Severity } from '../config/config';
import { unreadIn } from '../session/unread';
import { BASELINE_FILE, readBaseline } from './baseline';
import { changeSince } from './changed';
import { isConfigured } from './check-file';
import { applyFixes, planFixes, type FixPlan } from './fix';
import { newFindings } from './new-findings';
import { lintPaths, selectPaths, type LintResult } from './lint';

export interface RunOptions {
  paths?: readonly string[];
  /** Only the files that differ from this git ref. */
  changedSince?: string;
  fix?: 'apply' | 'preview';
  /** Also make the fixes that could change what a file means. */
  unsafeFixes?: boolean;
  /** A file, or false for none. By default the root's, if it has one. */
  baseline?: string | false;
  /** The least severity to report. */
  level?: Severity;
  /** Is told how many files there are, before any is read. */
  onStart?: (count: number) => void;
}

export interface LintRun extends LintResult {
  /** How many findings the baseline excused. */
  baselined: number;
  /** How many Markdown files were spared the rules for any document, as Claude is not led to them. */
  passedOver?: number;
  /** What the client would load and was not checked, as it lies behind a link that leaves the project. */
  unread?: string[];
  fixes?: FixPlan;
}

const RANK: Record<Severity, number> = { info: 0, warning: 1, error: 2 };

export function runLint(
  catalog: Catalog,
  {
    paths: typed = [],
    changedSince,
    fix,
    unsafeFixes,
    baseline,
    level = 'warning',
    onStart,
  }: RunOptions = {},
): LintRun {
  const { root, scope, config, tree } = catalog;
  const baselineFile =
    baseline ?? (tree.exists(BASELINE_FILE) && tree.mayRead(BASELINE_FILE) && BASELINE_FILE);
  const known = baselineFile === false ? [] : readBaseline(root, baselineFile);
  const change = changedSince === undefined ? undefined : changeSince(root, changedSince);
  const selected = selectPaths(catalog, typed);
  const paths = selected.filter((path) => change?.paths.has(path) ?? true);
  onStart?.(paths.length);

  const advice = level === 'info';
  const found = lintPaths(catalog, paths, { advice }).findings;
  const fixable = found.flatMap((finding) => ((finding.fix ?? finding.unsafeFix) ? finding.path : []));
  const fixes = fix && planFixes(catalog, [...new Set(fixable)], advice, unsafeFixes);
  const isFixed = fix === 'apply' && fixes && fixes.rewrites.length + fixes.executables.length > 0;
  if (isFixed) applyFixes(catalog, fixes);
  const current = isFixed ? new Catalog({ root, scope, config }) : catalog;
  const left = isFixed ? lintPaths(current, paths, { advice }).findings : found;
  // A manifest that should have changed with its plugin is not among the paths.
  const manifests = change ? selected.filter((path) => path.includes('.claude-plugin/')) : [];
  const unreleased = lintPaths(current, manifests, { change }).findings.filter(
    ({ rule }) => rule === 'plugin-version-unchanged',
  );
  const shown = [...left, ...unreleased].filter(({ severity }) => RANK[severity] >= RANK[level]);
  const findings = newFindings(shown, known);
  const checked = paths.filter((path) => tree.mayRead(path));
  const isPassedOver = (path: string): boolean =>
    isMarkdown(path) && (isForPeople(current, path) || !isLedTo(current, current.entryAt(path)));
  return {
    paths: checked,
    findings,
    baselined: shown.length - findings.length,
    passedOver: advice || isConfigured(current) ? 0 : checked.filter(isPassedOver).length,
    unread: typed.length === 0 && !change ? unreadIn(current) : [],
    fixes,
  };
}
