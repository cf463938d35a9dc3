import type { Catalog } from '../../catalog/catalog';
import { below, folderOf, joinPath, type Home } from '../../claude/layout';
import { MAX_LISTED_CHARS } from '../../claude/listing/listing';
import type { ComponentKind } from '../../claude/loading';
import { patternsIn } from '../../claude/path-patterns';
import { Failure } from '../../platform/failure';
import { grouped } from '../../platform/text';
import { asPattern } from '../globs';
import { isTaken, type Draft } from './draft';
import { withItem } from './register';
import { wordsOf, type NewRequest } from './request';
import { componentText, ruleText, testsText } from './templates';

/** Skills and commands share one set of names, so one would hide the other. */
function assertNameIsFree(catalog: Catalog, home: Home, kind: ComponentKind, name: string): void {
  const id = home.plugin === undefined ? name : `${home.plugin}:${name}`;
  const holder = catalog
    .membersOf(home)
    .find((entry) => entry.id === id && (entry.kind === 'agent') === (kind === 'agent'));
  if (holder)
    throw new Failure(`${holder.path} already exists as ${id}. Choose another name, or edit that file.`);
}

function skillDraft({ tree }: Catalog, home: Home, name: string, content: string): Draft {
  const skills = joinPath(home.dir, 'skills');
  const sole = [
    joinPath(skills, 'SKILL.md'),
    ...(tree.exists(skills) ? [] : [joinPath(home.dir, 'SKILL.md')]),
  ];
  const hidden = home.type === 'plugin' ? sole.find(tree.exists) : undefined;
  if (hidden !== undefined)
    throw new Failure(
      `${hidden} loads only as a plugin's one skill. Move it into a folder of ${skills} first.`,
    );
  const folder = joinPath(skills, name);
  return {
    files: [
      { path: joinPath(folder, 'SKILL.md'), content },
      { path: joinPath(folder, 'tests.yaml'), content: testsText(name) },
    ],
    notes: ['Put the queries that users would type in tests.yaml, then run `fingerpost eval`.'],
  };
}

/** A manifest that lists agents or commands replaces their default folder. */
function fileDraft(
  { tree }: Catalog,
  home: Home,
  kind: 'agent' | 'command',
  name: string,
  content: string,
): Draft {
  const places = home.places[kind];
  const folder = places.find((place) => !/\.md$/i.test(place));
  const fallback = places[0] === undefined ? joinPath(home.dir, `${kind}s`) : folderOf(places[0]);
  const path = joinPath(folder ?? fallback, `${name}.md`);
  const files = [{ path, content }];
  if (folder !== undefined || places.includes(path)) return { files, notes: [] };

  const manifest = joinPath(home.dir, '.claude-plugin/plugin.json');
  const listed = `./${below(home.dir, path) ?? path}`;
  return isTaken(tree.absolute(manifest))
    ? { files, registration: withItem(tree, manifest, [`${kind}s`], listed), notes: [] }
    : {
        files,
        notes: [`Add "${listed}" to \`${kind}s\` in the plugin's marketplace entry, or it will not load.`],
      };
}

export function componentDraft(
  catalog: Catalog,
  home: Home,
  kind: ComponentKind,
  request: NewRequest,
): Draft {
  const { name } = request;
  assertNameIsFree(catalog, home, kind, name);
  const description = request.description ?? `Use when the user asks for ${wordsOf(name)}.`;
  if (kind !== 'agent' && description.length > MAX_LISTED_CHARS)
    throw new Failure(
      `the description has ${grouped(description.length)} characters, and Claude Code cuts it at ${grouped(MAX_LISTED_CHARS)}. Shorten it.`,
    );
  const content = componentText(kind, name, description);
  const draft =
    kind === 'skill'
      ? skillDraft(catalog, home, name, content)
      : fileDraft(catalog, home, kind, name, content);
  const advice = `Rewrite the description: say what the ${kind} does and when to use it.`;
  return request.description === undefined ? { ...draft, notes: [advice, ...draft.notes] } : draft;
}

/** @param home where the command runs; a rule goes to the project even from within a plugin */
export function ruleDraft(
  { config }: Catalog,
  home: Home,
  { name, description, paths = [] }: NewRequest,
): Draft {
  const inPlugin = home.type === 'plugin';
  const path = joinPath(inPlugin ? '.claude' : home.dir, 'rules', `${name}.md`);
  const globs = patternsIn(paths).map(asPattern);
  const standIn = config.policyFor(path).required.has('description')
    ? `Rules for ${wordsOf(name)}.`
    : undefined;
  return {
    files: [{ path, content: ruleText(name, description ?? standIn, globs) }],
    notes: [
      ...(inPlugin ? ["A plugin cannot hold rules, so this one is the project's."] : []),
      ...(globs.length === 0 ? ['It has no `paths`, so it is loaded into every session.'] : []),
    ],
  };
}
