import { isAtOrBelow, joinPath } from '../../claude/layout';
import { sha256 } from '../../platform/digest';
import { isRecord } from '../../platform/values';
import { writeAtomically } from '../../platform/write';
import type { LeftOut } from '../bundle';
import { pluginRefusals, skillRefusals, type Refusal } from './acceptance';
import type { PackPlan } from './plan';
import type { Subject } from './subject';
import { zip } from './zip';

export interface Packed {
  kind: Subject['kind'];
  name: string;
  archive: string;
  bytes: number;
  sha256: string;
  /** The names in the archive. */
  files: string[];
  leftOut: LeftOut[];
  /** Where the archive will not be accepted. */
  refusals: Refusal[];
  notes: string[];
}

/** What is left out although a packed file names it. Lint cannot tell whether a setup step will make it. */
function namedButLeftOut({ catalog, folder, files, leftOut }: PackPlan): string[] {
  const routes = files
    .filter((path) => /\.(json|md)$/.test(path))
    .flatMap((path) => [
      ...catalog.tree.read(path).text.matchAll(/CLAUDE_PLUGIN_ROOT\}?[\\"]{0,2}\/([\w./-]+)/g),
    ])
    .map(([, route = '']) => joinPath(folder, route));
  return leftOut.map(({ path }) => path).filter((path) => routes.some((route) => isAtOrBelow(path, route)));
}

function notesOn(plan: PackPlan): string[] {
  const { kind, catalog, folder, files, output } = plan;
  if (kind === 'skill') return [];
  const file = joinPath(folder, 'package.json');
  const manifest = files.includes(file) ? catalog.tree.json(file).value : undefined;
  const needsPackages =
    isRecord(manifest) && isRecord(manifest.dependencies) && Object.keys(manifest.dependencies).length > 0;
  return [
    ...namedButLeftOut(plan).map((path) => `The plugin refers to ${path}, which is not in the archive.`),
    ...(output.endsWith('.zip')
      ? []
      : ['`claude --plugin-dir` opens an archive only if its name ends in .zip.']),
    ...(needsPackages
      ? ['package.json has dependencies, which `claude --plugin-dir` does not install.']
      : []),
  ];
}

export function writePack(plan: PackPlan): Packed {
  const { kind, name, folder, catalog, output, members, leftOut } = plan;
  const archive = zip(members);
  writeAtomically(output, archive);
  return {
    kind,
    name,
    archive: catalog.tree.pathOf(output),
    bytes: archive.length,
    sha256: sha256(archive),
    files: members.map((member) => member.name),
    leftOut,
    refusals:
      kind === 'skill'
        ? skillRefusals(catalog.entryAt(joinPath(folder, 'SKILL.md')).frontmatter.data, members)
        : pluginRefusals(archive.length),
    notes: notesOn(plan),
  };
}
