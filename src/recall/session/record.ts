// What recall has done in one session.
import { noteFile, readNote, writeNote } from '../../platform/notes';

export interface LastRecall {
  count: number;
  milliseconds: number;
  chars: number;
  /** Of the model call, if there was one. */
  costUsd?: number;
  fellBack: boolean;
}

export interface SessionRecord {
  /** What was injected since the conversation's last compaction, by path. */
  injected: string[];
  compactions: number;
  /** What the user has been told. */
  told: string[];
  /** The embeddings server timed out, and is left alone until then. */
  embeddingPausedUntil?: number;
  last?: LastRecall;
}

const fileOf = (sessionId: string): string => noteFile('recall', sessionId);

export const readRecord = (sessionId: unknown): SessionRecord => ({
  injected: [],
  compactions: 0,
  told: [],
  ...(typeof sessionId === 'string' && readNote(fileOf(sessionId))),
});

export function saveRecord(sessionId: unknown, record: SessionRecord): void {
  if (typeof sessionId === 'string') writeNote(fileOf(sessionId), record);
}
