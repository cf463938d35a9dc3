// Puts a proposed description into the entry's file.
import { isAbsolute } from 'node:path';
import { Catalog } from '../catalog/catalog';
import { isInstalledCopy } from '../catalog/ownership';
import { setField } from '../claude/frontmatter/edit';
import { Failure } from '../platform/failure';
import { printable } from '../platform/text';
import { writeAtomically } from '../platform/write';
import { findSubject, type Kinds } from './fleet';
import { keyOf } from './key';
import { agentDetails } from './report';

export interface Proposal {
  id: string;
  path: string;
  description: string;
  before: string;
  after: string;
}

export async function proposalFor(catalog: Catalog, typed: string, kinds?: Kinds): Promise<Proposal> {
  const { report } = await agentDetails(catalog, typed, kinds);
  const { kind, id, verdict, stale, proposedDescription, droppedPromise } = report;
  const key = keyOf(report);
  if (droppedPromise !== null)
    throw new Failure(
      `the proposal for ${id} drops "${droppedPromise}", which its body still keeps. Edit the description yourself, from \`fingerpost drift show ${key}\`.`,
    );
  if (proposedDescription === null && verdict === 'SCOPE_VIOLATION')
    throw new Failure(
      `${id} has no proposed description: a scope violation is mended in the body. See \`fingerpost drift show ${key}\`.`,
    );
  if (proposedDescription === null)
    throw new Failure(
      `${id} has no proposed description: it is ${verdict}. See \`fingerpost drift report\`.`,
    );
  const { path, home, source, description: current } = findSubject(catalog, key, [kind]);
  // A model wrote it, and what the user confirms must be what they can see.
  const description = printable(proposedDescription);
  if (description === current) return { id, path, description, before: source.text, after: source.text };
  if (stale)
    throw new Failure(`${path} has changed since it was judged. Run \`fingerpost drift run ${key}\` first.`);
  if ((isAbsolute(path) && home?.type !== 'user') || isInstalledCopy(catalog.tree.absolute(path)))
    throw new Failure(
      `${id} belongs to an installed plugin, so an update would undo the edit. Change it at its source.`,
    );
  if (source.encoding !== 'UTF-8')
    throw new Failure(`${path} is ${source.encoding}. Save it as UTF-8 first.`);
  return {
    id,
    path,
    description,
    before: source.text,
    after: setField(source.text, 'description', description, path),
  };
}

export function applyProposal({ root, scope, config }: Catalog, { path, before, after }: Proposal): void {
  // The user may have edited the file while the question was open.
  const { tree } = new Catalog({ root, scope, config });
  const source = tree.read(path);
  if (source.text !== before)
    throw new Failure(`${path} has just changed, so it was not written. Run again.`);
  writeAtomically(tree.absolute(path), source.withBom(after), {
    within: isAbsolute(path) ? undefined : root,
  });
}
