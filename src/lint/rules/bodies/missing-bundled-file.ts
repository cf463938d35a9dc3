import type { Entry } from '../../../catalog/entry';
import { isComponent } from '../../../catalog/kinds';
import { markdownOf } from '../../../catalog/markdown/markdown';
import type { Link } from '../../../catalog/markdown/links';
import type { Tree } from '../../../catalog/tree';
import { folderOf, joinPath, nameOf } from '../../../claude/layout';
import { nearest } from '../../../platform/nearest';
import { isSpecimen, respelled, routeFrom } from '../../markdown/paths';
import type { Rule } from '../../rule';
import { SKILL_FOLDER, skillSaying } from '../../markdown/samples';
import { isSupposed } from '../../markdown/hedged-wording';
import { quoted } from '../../wording';
import { brokenClaimsOf, type Claim } from './missing-paths';
import { isInstruction } from './prompt';
import { foundAbove, foundBelow } from './relative-paths';

function helpFor(tree: Tree, path: string, { target, written }: Claim): string {
  const ownFolder = folderOf(path);
  const moved = foundAbove(tree, ownFolder, written) ?? foundBelow(tree, ownFolder, written);
  if (moved !== undefined) return `write ${quoted(routeFrom(path, moved))}: the file is at ${quoted(moved)}`;
  const spelling = respelled(tree, target);
  if (spelling !== undefined && written.includes('\\')) {
    return 'write it with forward slashes: a backslash works only on Windows';
  }
  const name = nearest(nameOf(target), tree.list(folderOf(target)).keys());
  // `${CLAUDE_PLUGIN_ROOT}/scripts` is often written for the skill's own `scripts`.
  const beside = [joinPath(ownFolder, nameOf(folderOf(target)), nameOf(target))].find(tree.exists);
  const meant = spelling ?? (name ? joinPath(folderOf(target), name) : beside);
  return meant ? `did you mean ${quoted(meant)}?` : 'add the missing file, or correct the path';
}

function messageFor({ kind }: Entry, { written, isSure, aborts }: Claim): string {
  if (!isSure) return `If ${quoted(written)} is meant as a bundled file, it does not exist.`;
  const outcome = aborts ? `the inline command fails, and the ${kind} with it` : 'Claude cannot use it';
  return `The bundled file ${quoted(written)} does not exist, so ${outcome}.`;
}

/** The missing files that are no finding here. */
function excusedTargets(entry: Entry, claims: Claim[]): Set<string> {
  const targets = new Set(claims.map(({ target }) => target));
  const markdown = markdownOf(entry);
  const targetOf = (link: Link): string => joinPath(folderOf(entry.path), link.path);
  // A file that the text has Claude make is not missing where the text goes on to use it.
  const made = claims.filter(({ at, aborts }) => !aborts && isSupposed(entry.source.text, at));
  // One that is also linked is the link rule's to report.
  const linked = markdown.links.filter((link) => targets.has(targetOf(link)) && markdown.isRealLink(link));
  return new Set([...made.map(({ target }) => target), ...linked.map(targetOf)]);
}

export const missingBundledFile: Rule = {
  id: 'missing-bundled-file',
  severity: 'warning',
  summary: 'A skill, command or agent tells Claude to run or read a file of its own that does not exist.',
  example: () => ({
    given: { [`${SKILL_FOLDER}/references/style.md`]: 'One line for each change.\n' },
    wrong: skillSaying('Read `references/tone.md` first.'),
    right: skillSaying('Read `references/style.md` first.'),
  }),
  markdown(entry, { catalog, wantsAdvice, report }) {
    const found = isComponent(entry.kind) ? brokenClaimsOf(entry, catalog) : [];
    const claims = found.some(({ isSure }) => isSure || wantsAdvice) ? found : [];
    if (claims.length === 0 || isSpecimen(catalog, entry.path)) return;
    const settled = excusedTargets(entry, claims);
    for (const claim of claims.toSorted((a, b) => Number(b.isSure) - Number(a.isSure))) {
      if (settled.has(claim.target) || !isInstruction(entry, claim.at)) continue;
      settled.add(claim.target);
      report({
        at: claim.at,
        severity: claim.aborts ? 'error' : claim.isSure ? 'warning' : 'info',
        message: messageFor(entry, claim),
        help: helpFor(catalog.tree, entry.path, claim),
      });
    }
  },
};
