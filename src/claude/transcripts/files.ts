// Where Claude Code keeps its transcripts, and how to read one without holding it in memory.
import { createReadStream, readdirSync, statSync, type Dirent } from 'node:fs';
import { join } from 'node:path';
import { projectFolderName, userFolder } from '../settings/user-setup';

interface TranscriptFile {
  path: string;
  /** The folder under `projects/`, which is named after the session's working folder. */
  project: string;
}

export const transcriptsFolder = (): string => join(userFolder(), 'projects');

/** The client removes old sessions at any moment, so a missing folder is an empty one. */
function childrenOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

const filesUnder = (folder: string): string[] =>
  childrenOf(folder).flatMap((child) => {
    const path = join(folder, child.name);
    if (child.isDirectory()) return filesUnder(path);
    return child.isFile() && child.name.endsWith('.jsonl') ? [path] : [];
  });

/** The transcripts of sessions and of their subagents. */
export function transcriptFiles(wanted: (project: string) => boolean): TranscriptFile[] {
  return childrenOf(transcriptsFolder())
    .filter(({ name }) => wanted(name))
    .flatMap(({ name }) =>
      filesUnder(join(transcriptsFolder(), name)).map((path) => ({ path, project: name })),
    );
}

/** Calls `take` with each line. `readline` is slower, and newer ones also break lines at U+2028. */
export async function forEachLine(file: string, take: (line: string) => void): Promise<void> {
  let rest = '';
  for await (const chunk of createReadStream(file, { encoding: 'utf8', highWaterMark: 1 << 20 })) {
    const lines = (chunk as string).split('\n');
    lines[0] = rest + (lines[0] ?? '');
    rest = lines.pop() ?? '';
    lines.forEach(take);
  }
  take(rest);
}

/** The client cuts a longer folder name here, and adds a hash. */
export const LONGEST_FOLDER_NAME = 200;

/** The transcripts of the sessions that may have started in a folder, the last written first. */
export function sessionFilesFor(folder: string): string[] {
  const own = projectFolderName(folder);
  const cut = own.slice(0, LONGEST_FOLDER_NAME);
  const projects =
    cut === own
      ? [own]
      : childrenOf(transcriptsFolder()).flatMap(({ name }) => (name.startsWith(cut) ? name : []));
  return projects
    .map((project) => join(transcriptsFolder(), project))
    .flatMap((dir) => childrenOf(dir).map(({ name }) => join(dir, name)))
    .filter((path) => path.endsWith('.jsonl'))
    .map((path) => ({ path, written: statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0 }))
    .sort((a, b) => b.written - a.written)
    .map(({ path }) => path);
}
