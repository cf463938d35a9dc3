// Gathers the uses in the user's transcripts.
import { readTranscript, type Use } from '../../claude/transcripts/transcript';
import { LONGEST_FOLDER_NAME, transcriptFiles } from '../../claude/transcripts/files';
import { projectFolderName } from '../../claude/settings/user-setup';
import { causeOf } from '../../platform/failure';
import { isInside, realPathOf } from '../../platform/paths';

export interface History {
  /** Each use once, the newest first. `here`: in a session that started in the project. */
  uses: (Use & { here: boolean })[];
  /** How many transcripts were read, those of subagents included. */
  transcripts: number;
  unreadable: { path: string; cause: string }[];
}

interface HistoryOptions {
  /** Also read the sessions of other projects. */
  everywhere: boolean;
  /** In milliseconds since 1970. */
  since?: number;
}

export async function readHistory(root: string, { everywhere, since = 0 }: HistoryOptions): Promise<History> {
  const own = projectFolderName(root);
  // `/a/b/c` and `/a/b-c` share a folder name, so the name only narrows the search.
  const mayBeHere = (project: string): boolean =>
    projectFolderName(project).startsWith(own.slice(0, LONGEST_FOLDER_NAME));
  const history: History = { uses: [], transcripts: 0, unreadable: [] };
  const seen = new Set<string>();
  for (const { path, project } of transcriptFiles((name) => everywhere || mayBeHere(name))) {
    try {
      const { cwd, uses } = await readTranscript(path);
      const here = cwd === undefined ? projectFolderName(project) === own : isInside(root, realPathOf(cwd));
      if (!here && !everywhere) continue;
      history.transcripts++;
      for (const use of uses) {
        if ((use.at ?? since) < since || (use.key !== undefined && seen.has(use.key))) continue;
        if (use.key !== undefined) seen.add(use.key);
        history.uses.push({ ...use, here });
      }
    } catch (error) {
      history.unreadable.push({ path, cause: causeOf(error) });
    }
  }
  history.uses.sort((a, b) => (b.at ?? 0) - (a.at ?? 0));
  return history;
}
