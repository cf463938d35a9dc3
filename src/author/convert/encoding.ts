// A file does not say which code page it is in, and a wrong guess reads as well to a program as the right one.
import { readFileSync } from 'node:fs';
import { Catalog } from '../../catalog/catalog';
import type { Source } from '../../catalog/source';
import { decodeAs } from '../../platform/decode';
import { Failure } from '../../platform/failure';

/** Windows' names for the code pages that TextDecoder knows by others. */
const WINDOWS_NAMES = new Map([
  ['874', 'windows-874'],
  ['932', 'shift_jis'],
  ['936', 'gbk'],
  ['949', 'euc-kr'],
  ['950', 'big5'],
]);

/** What Node gives for bytes that its table of a code page lacks, as with the rarer syllables of cp949. */
const UNASSIGNED = /[\x80-\x9f\ue000-\uf8ff]/;

const EXAMPLES = 'cp1250, cp1252, gbk, big5 or shift_jis';

function encodingNamed(typed: string): string {
  const number = /^(?:cp|windows)?-?(\d+)$/i.exec(typed)?.[1];
  try {
    return new TextDecoder(number === undefined ? typed : (WINDOWS_NAMES.get(number) ?? `cp${number}`))
      .encoding;
  } catch {
    throw new Failure(`"${typed}" is not an encoding that Node knows. Give one such as ${EXAMPLES}.`);
  }
}

const isGuess = ({ encoding, isWide }: Source): boolean => encoding !== 'UTF-8' && !isWide;

/**
 * The project with these files as their authors saw them: the catalog reads UTF-16 as Claude Code does, garbled.
 * @param typed the encoding of those that are not Unicode. One that does not fit it is left as it is.
 */
export function decoded(catalog: Catalog, paths: string[], typed: string | undefined): Catalog {
  const { root, scope, config, tree } = catalog;
  const encoding = typed === undefined ? undefined : encodingNamed(typed);
  const overlay = new Map<string, string>();
  for (const path of paths) {
    const source = tree.read(path);
    if (source.isWide) overlay.set(path, source.text);
    if (encoding === undefined || !isGuess(source)) continue;
    const text = decodeAs(encoding, readFileSync(tree.absolute(path)));
    if (text !== undefined && !UNASSIGNED.test(text)) overlay.set(path, text);
  }
  return overlay.size === 0 ? catalog : new Catalog({ root, scope, config, overlay });
}

export function refuseGuess(path: string, source: Source, typed: string | undefined): void {
  if (!isGuess(source)) return;
  if (typed !== undefined)
    throw new Failure(
      `${path} can be read neither as UTF-8 nor as ${typed}. Give --encoding the one that it is in, or save it as UTF-8.`,
    );
  const isDamaged = source.encoding === 'damaged UTF-8';
  const { line } = source.lines.positionOf(source.text.search(isDamaged ? /\ufffd/ : /[^\0-\x7f]/));
  throw new Failure(
    `line ${line} of ${path} is not valid UTF-8, so its text would be a guess. Save it as UTF-8, or name its encoding with --encoding, such as ${EXAMPLES}.`,
  );
}
