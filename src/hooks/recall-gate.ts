// Runs on every prompt, so it rules recall out by the cheapest means. A wrong "yes" costs only time.
import { readFileSync, statSync } from 'node:fs';
import { findPersonalFile, OPTION_PREFIX } from '../config/personal-file';
import type { SessionPlace } from '../config/session-place';

const KEY_THAT_IS_NOT_OFF = /recall[\w-]{0,20}["' ]{0,8}:(?![ \t"']{0,8}(?:off|false)\b)/i;

function fileMayRecall(file: string | undefined): boolean {
  if (file === undefined || !statSync(file).isFile()) return false;
  // Without its zero bytes, UTF-16 reads as ASCII.
  return KEY_THAT_IS_NOT_OFF.test(readFileSync(file, 'latin1').replaceAll('\0', ''));
}

export function mayRecall(place: SessionPlace): boolean {
  const byOptions = ['', '_DOCS', '_SKILLS', '_AGENTS', '_MEMORY', '_TOOLS'].some(
    (kind) => (process.env[`${OPTION_PREFIX}RECALL${kind}`] || 'off') !== 'off',
  );
  return byOptions || fileMayRecall(findPersonalFile(place));
}
