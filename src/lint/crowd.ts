// Rules compare a file with its neighbours. Among thousands, a save can afford to parse only those that may matter.
import { closeSync, constants, openSync, readSync } from 'node:fs';
import type { Catalog } from '../catalog/catalog';
import { folderOf } from '../claude/layout';

const CROWD = 200;
const MOST_ALIKE = 48;
const HEAD_BYTES = 2048;

const NAME = /^name:[ \t]*["']?([^\s"']+)/m;
/** So that `code_review`, `CodeReview` and `code-review` are one name. */
const plain = (name: string): string => name.toLowerCase().replace(/[-_]|\.md$/g, '');

/** Empty if the file cannot be read. Nothing in it is shown: it only chooses which files the catalog reads. */
function headOf(file: string, buffer: Buffer): string {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, constants.O_RDONLY | constants.O_NONBLOCK);
    const length = readSync(descriptor, buffer, 0, HEAD_BYTES, 0);
    const end = buffer.indexOf('\n---');
    return buffer.toString('utf8', 0, end === -1 ? length : Math.min(end, length));
  } catch {
    return '';
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** Scores a neighbour's frontmatter by the starts of words that it shares with the text's. */
function likenessTo(text: string): (head: string) => number {
  const words =
    text
      .slice(0, text.indexOf('\n---') + 1 || HEAD_BYTES)
      .toLowerCase()
      .match(/[a-z\d]{3,}|[^\0-\x7f]{2}/g) ?? [];
  const stems = [...new Set(words.map((word) => word.slice(0, 5)))].slice(0, 60);
  return (head) => {
    const lower = head.toLowerCase();
    return stems.reduce((sum, stem) => sum + Number(lower.includes(stem)), 0) / Math.sqrt(head.length + 100);
  };
}

function crowdsAround(catalog: Catalog, path: string): string[] {
  const { kind, home } = catalog.placementOf(path);
  const homes = [home ?? [], catalog.sessionHomes()].flat();
  const folders = homes.flatMap(({ places }) => Object.values(places).flat());
  if (!home && kind === 'skill') folders.push(folderOf(folderOf(path)));
  const { tree } = catalog;
  return [...new Set(folders)].filter(
    (folder) => tree.typeOf(folder) === 'folder' && tree.list(folder).size > CROWD,
  );
}

/**
 * The members of crowded folders that can be left out when a file is checked: all but those that
 * its texts name, those that share its name, and those whose frontmatter is most like its own.
 */
export function bystanders(catalog: Catalog, path: string, after: string, before: string): string[] {
  const crowds = crowdsAround(catalog, path);
  if (crowds.length === 0) return [];
  const { tree } = catalog;
  const named = new Set(`${path}\n${after}\n${before}`.match(/[\w-]+/g)?.map(plain));
  const likenessOf = likenessTo(after);
  const buffer = Buffer.allocUnsafe(HEAD_BYTES);
  return crowds.flatMap((folder) => {
    const strangers: { member: string; likeness: number }[] = [];
    for (const [name, { type }] of tree.list(folder)) {
      const member = folder === '' ? name : `${folder}/${name}`;
      if (!/^[\w-]+(\.md)?$/.test(name) || named.has(plain(name))) continue;
      const head = headOf(tree.absolute(type === 'folder' ? `${member}/SKILL.md` : member), buffer);
      if (head !== '' && !named.has(plain(NAME.exec(head)?.[1] ?? name)))
        strangers.push({ member, likeness: likenessOf(head) });
    }
    return strangers
      .sort((a, b) => b.likeness - a.likeness)
      .slice(MOST_ALIKE)
      .map(({ member }) => member);
  });
}
