// Who competes for a request, among what the session offers.
import type { Kind } from '../catalog/kinds';
import { Ranker } from '../route/ranker';
import type { Session } from '../session/session';
import { canPick } from '../session/standing';
import type { Subject } from './subject';

const RIVALS = 5;

export interface Contest {
  request: string;
  /** By shared words, on what the listing shows: the best few, and the subject if it is further down. */
  ranking: { rank: number; id: string; kind: Kind; path: string; description: string; isSubject: boolean }[];
  /** A model's pick, if one was asked; its id is null if nothing covers the request. */
  judge?: { pick: string | null; why: string };
}

export function rivalsFor(request: string, session: Session, subjects: Subject[]): Contest {
  const isSubject = (path: string): boolean => subjects.some((subject) => subject.path === path);
  const offered = [...session.members.values()].flatMap((entry) => {
    const standing = session.standingOf(entry);
    if (!session.mayShow(entry.path) || !(canPick(standing) || isSubject(entry.path))) return [];
    const { path, id, name, kind } = entry;
    const [description, whenToUse] =
      standing.state === 'name-only'
        ? ['', '']
        : [entry.loading.listedAs ?? entry.description, entry.whenToUse];
    return { path, id, name, kind, description, whenToUse, body: '' };
  });
  const ranking = new Ranker(offered, { frontmatterOnly: true })
    .rank(request)
    .map(({ id, kind, path, description }, index) => ({
      rank: index + 1,
      id,
      kind,
      path,
      description,
      isSubject: isSubject(path),
    }));
  return { request, ranking: ranking.filter((one) => one.rank <= RIVALS || one.isSubject) };
}
