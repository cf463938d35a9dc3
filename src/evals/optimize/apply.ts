// The only two things that `optimize` writes in a project, each on request.
import { isAbsolute } from 'node:path';
import { isInstalledCopy } from '../../catalog/ownership';
import { Failure } from '../../platform/failure';
import { writeAtomically } from '../../platform/write';
import { yamlScalar } from '../../platform/yaml';
import { suitePathOf } from '../suites/files';
import { basisOf, type Draft } from './draft-store';
import { textsOf, type Subject } from './subject';

export interface Change {
  path: string;
  text: string;
}

export function variantChange(subject: Subject, draft: Draft, label: string): Change {
  const { id, path, home, source, description } = subject.entry;
  const variant = draft.variants.find((other) => other.label === label);
  if (!variant) {
    const labels = draft.variants.map((other) => other.label).join(', ');
    throw new Failure(
      `there is no variant "${label}". ${labels ? `Use one of: ${labels}.` : 'Run without --apply first.'}`,
    );
  }
  if (draft.basis !== basisOf(subject) && description !== variant.description)
    throw new Failure(
      `${path} has changed since the variants were measured. Run without --apply to measure anew.`,
    );
  if ((isAbsolute(path) && home?.type === 'plugin') || isInstalledCopy(subject.catalog.tree.absolute(path)))
    throw new Failure(
      `${id} is installed with a plugin, whose next update would undo this. Edit its source.`,
    );
  return { path, text: source.withBom(subject.textWith(variant.description)) };
}

export function suiteChange({ catalog, entry }: Subject, { suite }: Draft): Change {
  const path = suitePathOf(entry);
  if (catalog.tree.exists(path) || catalog.tree.stats(path))
    throw new Failure(`${path} exists already, so it was not written. Leave out --save-suite.`);
  if (suite.length === 0) throw new Failure(`no suite was drafted for ${entry.id}. Leave out --save-suite.`);
  const list = (wanted: boolean): string =>
    textsOf(suite, wanted)
      .map((query) => `  - ${yamlScalar(query)}\n`)
      .join('');
  const note = '# Drafted by a model. Replace these with real requests as you meet them.';
  return { path, text: `${note}\nshould_activate:\n${list(true)}should_not_activate:\n${list(false)}` };
}

export function writeChange({ catalog }: Subject, { path, text }: Change): void {
  // Only the user's own folders give absolute paths; the rest are the repository's to control.
  writeAtomically(catalog.tree.absolute(path), text, { within: isAbsolute(path) ? undefined : catalog.root });
}
