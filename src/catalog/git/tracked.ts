// The files in git's index. Reading it takes less time than starting git, which would read it too.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { askGit } from '../../platform/git';
import { firstWhere } from '../../platform/search';
import { statsOf } from '../stats';

/** Paths in the order of their bytes. Each begins at one of `starts` and ends with a zero. */
interface Names {
  bytes: Buffer;
  starts: number[];
}

const HEADER = 12;
/** Where an entry's flags lie: after ten numbers and a SHA-1. Their low bits are the length of the path. */
const FLAGS = 60;

/** Versions 2 and 3, which git writes unless it is told otherwise. */
function namesInIndex(file: string): Names | undefined {
  const bytes = readFileSync(file);
  if (![2, 3].includes(bytes.readUInt32BE(4))) return undefined;
  const starts: number[] = [];
  for (let at = HEADER, left = bytes.readUInt32BE(8); left > 0; left--) {
    const flags = bytes.readUInt16BE(at + FLAGS);
    const start = at + FLAGS + (flags & 0x4000 ? 4 : 2);
    const end = (flags & 0xfff) < 0xfff ? start + (flags & 0xfff) : bytes.indexOf(0, start);
    starts.push(start);
    at += (end - at + 8) & ~7;
  }
  return { bytes, starts };
}

function namesFromGit(top: string): Names {
  const { status, stdout } = askGit(top, ['ls-files', '-z']);
  const bytes = Buffer.from(status === 0 ? stdout : '');
  const starts: number[] = [];
  for (let at = 0; at < bytes.length; at = bytes.indexOf(0, at) + 1) starts.push(at);
  return { bytes, starts };
}

function namesOf(top: string, gitFolder: string, isSha1: boolean): Names {
  const file = join(gitFolder, 'index');
  if (!statsOf(file)?.isFile()) return { bytes: Buffer.alloc(0), starts: [] };
  try {
    const isSplit = readdirSync(gitFolder).some((name) => name.startsWith('sharedindex.'));
    return (isSha1 && !isSplit ? namesInIndex(file) : undefined) ?? namesFromGit(top);
  } catch {
    return namesFromGit(top);
  }
}

function someStartsWith({ bytes, starts }: Names, text: string): boolean {
  const wanted = Buffer.from(text);
  const orderAt = (at: number): number =>
    bytes.subarray(starts[at], (starts[at] ?? 0) + wanted.length).compare(wanted);
  const first = firstWhere(starts.length, (at) => orderAt(at) >= 0);
  return first < starts.length && orderAt(first) === 0;
}

/** Tells whether git tracks a path from the top of the repository, or anything below it. */
export function trackedIn(top: string, gitFolder: string, isSha1: boolean): (route: string) => boolean {
  const names = namesOf(top, gitFolder, isSha1);
  return (route) => someStartsWith(names, `${route}\0`) || someStartsWith(names, `${route}/`);
}
