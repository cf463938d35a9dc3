// The findings that a repository has accepted for now.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { Failure } from '../platform/failure';
import { refuseNewerFormat } from '../platform/format-version';
import { parseJson } from '../platform/json';
import { isInside } from '../platform/paths';
import { readText } from '../platform/read';
import { compareText } from '../platform/text';
import { isRecord } from '../platform/values';
import { writeAtomically } from '../platform/write';
import { validate } from './baseline.schema.json';
import type { KnownFinding } from './new-findings';
import type { LintResult } from './lint';

export const BASELINE_FILE = '.fingerpost-baseline.json';
const FORMAT_VERSION = 1;
const MAX_BYTES = 64 * 1024 * 1024;

/** @param file relative to the root */
export function readBaseline(root: string, file: string): KnownFinding[] {
  const path = resolve(root, file);
  if (!existsSync(path))
    throw new Failure(`the baseline ${file} does not exist. Write it with --update-baseline.`);
  const value = parseJson(readText(path, file, MAX_BYTES), file);
  if (isRecord(value)) refuseNewerFormat(file, value.version, FORMAT_VERSION);
  if (!validate(value))
    throw new Failure(
      `${file} is not a lint baseline. Name another file, or remove it and run --update-baseline.`,
    );
  return (value as { findings: KnownFinding[] }).findings;
}

/** Records a result's errors and warnings. What the file says of other files that still exist is kept. */
export function updateBaseline(root: string, file: string, { paths, findings }: LintResult): number {
  const path = resolve(root, file);
  const linted = new Set(paths);
  const earlier = existsSync(path) ? readBaseline(root, file) : [];
  const kept = earlier.filter((known) => !linted.has(known.path) && existsSync(resolve(root, known.path)));
  const accepted = [...kept, ...findings.filter(({ severity }) => severity !== 'info')]
    .map(({ path, rule, message, excerpt }) => ({ path, rule, message, excerpt: excerpt.trim() }))
    .sort(
      (a, b) =>
        compareText(a.path, b.path) || compareText(a.rule, b.rule) || compareText(a.message, b.message),
    );
  const text = `${JSON.stringify({ version: FORMAT_VERSION, findings: accepted }, null, 2)}\n`;
  writeAtomically(path, text, { within: isInside(root, path) ? root : undefined });
  return accepted.length;
}
