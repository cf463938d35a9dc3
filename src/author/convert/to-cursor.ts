import { basename } from 'node:path';
import type { Catalog } from '../../catalog/catalog';
import type { Entry } from '../../catalog/entry';
import { below, folderOf, joinPath } from '../../claude/layout';
import { isOn } from '../../claude/loading';
import { patternsIn } from '../../claude/path-patterns';
import { argumentNames } from '../../claude/substitution';
import { Failure } from '../../platform/failure';
import { bundleOf } from '../bundle';
import { asGlob } from '../globs';
import { fileMentionsIn, substitutionsIn } from './body';
import { isEmpty, lossOf, withLf, type Activation, type Copy } from './guidance';
import { writeMdc } from './mdc';

const CARRIED = ['name', 'description', 'when_to_use', 'paths', 'disable-model-invocation'];
const TOOL_KEYS = ['allowed-tools', 'disallowed-tools'];

function activationOf({ kind, frontmatter }: Entry, globs: string[]): Activation {
  if (kind === 'skill' && isOn(frontmatter.data['disable-model-invocation'])) return 'manual';
  if (globs.length > 0) return 'globs';
  return kind === 'skill' ? 'described' : 'always';
}

function skillLosses({ tree }: Catalog, entry: Entry, activation: Activation, globs: string[]): string[] {
  const folder = folderOf(entry.path);
  const bundled = bundleOf(tree, folder)
    .files.flatMap((path) => below(folder, path) ?? [])
    .filter((route) => !/^(SKILL\.md$|tests\.yaml$|evals\/)/.test(route));
  const described = activation === 'manual' && entry.description !== '' ? ['description'] : [];
  return [
    ...lossOf(bundled, `a rule is one file, so bundled files stay in ${folder || 'the root'}.`),
    ...lossOf(
      substitutionsIn(entry.body, argumentNames(entry.frontmatter.data)),
      'Cursor leaves arguments, variables and commands as plain text.',
    ),
    ...lossOf(described, 'dropped, since Cursor would pick a described rule by itself.'),
    ...lossOf(
      globs,
      activation === 'manual'
        ? 'dropped, since globs would make Cursor attach the rule by itself.'
        : 'Cursor attaches the whole rule for these files, where Claude Code only offered the skill.',
    ),
  ];
}

function targetOf({ tree }: Catalog, { kind, path, home }: Entry): string {
  const project = home?.type === 'project' ? folderOf(home.dir) : '';
  const stem =
    kind === 'skill'
      ? basename(tree.absolute(folderOf(path)))
      : (below(joinPath(home?.dir ?? '', 'rules'), path) ?? '').replace(/\.md$/i, '');
  return joinPath(project, '.cursor/rules', `${stem}.mdc`);
}

/** What a rule or a skill becomes, in the `.cursor` folder beside its `.claude`, else in the root's; nothing if it is empty. */
export function toCursor(catalog: Catalog, path: string): Copy | undefined {
  const entry = catalog.entryAt(path);
  const { data, fault, cutAt } = entry.frontmatter;
  if (fault || cutAt !== undefined)
    throw new Failure(`Claude Code cannot read the frontmatter of ${path}. Run \`fingerpost lint\` on it.`);

  if (isEmpty(entry)) return undefined;

  const globs = patternsIn(data.paths).map(asGlob);
  const activation = activationOf(entry, globs);
  const description = `${entry.loading.listedAs ?? entry.description} ${entry.whenToUse}`.trim();
  const keys = Object.keys(data).filter((key) => !CARRIED.includes(key));
  const mentions = fileMentionsIn(entry.body, (file) => catalog.tree.exists(joinPath(folderOf(path), file)));
  const losses = [
    ...lossOf(
      keys.filter((key) => TOOL_KEYS.includes(key)),
      'Cursor rules neither grant nor limit tools.',
    ),
    ...lossOf(
      keys.filter((key) => !TOOL_KEYS.includes(key)),
      'dropped from the frontmatter.',
    ),
    ...lossOf(mentions, 'Cursor does not import files as Claude Code does; check that it finds them.'),
    ...lossOf(
      globs.filter((glob) => glob.startsWith('!')),
      'Cursor may not honour a negated glob.',
    ),
    ...(entry.kind === 'skill' ? skillLosses(catalog, entry, activation, globs) : []),
  ];
  const text = writeMdc({ activation, description, globs, body: withLf(entry.body) });
  return { target: targetOf(catalog, entry), activation, text, losses };
}
