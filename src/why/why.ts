// Answers "why does Claude not use this?", for one name or for everything here.
import type { Catalog } from '../catalog/catalog';
import { ownSessionOf, type SessionTarget } from '../session/session';
import { rivalsFor, type Contest } from './contest';
import { Examiner } from './examiner';
import { explain } from './explain';
import { checkAll } from './health';
import type { Answer } from './subject';

export interface WhyOptions extends Omit<SessionTarget, 'isolated'> {
  /** Without one, everything is checked. */
  name?: string;
  /** Also say who competes for this request. */
  request?: string;
}

export interface Why extends Answer {
  version: 1;
  name?: string;
  session: { folder: string; window: number; model?: string; transcripts: number };
  contest?: Contest;
}

/** @param catalog gives the root and the start folder; the answer is for the user's whole set-up, whatever its scope */
export function why(catalog: Catalog, { name, request, ...target }: WhyOptions = {}): Why {
  const session = ownSessionOf(catalog, target);
  const examiner = new Examiner(session);
  const answer = name === undefined ? checkAll(examiner) : explain(name, examiner);
  const { window, model } = session.listing;
  return {
    version: 1,
    name,
    ...answer,
    session: {
      folder: catalog.sessionFolder,
      window: window.tokens,
      model,
      transcripts: examiner.witness.sessions.length,
    },
    contest: request === undefined ? undefined : rivalsFor(request, session, answer.subjects),
  };
}
