import { applyEdits, modify } from 'jsonc-parser';
import type { Tree } from '../../catalog/tree';
import { Failure } from '../../platform/failure';
import { parseJson } from '../../platform/json';
import { lineEndOf } from '../../platform/text';
import { isRecord } from '../../platform/values';
import { jsonText, type NewFile } from './draft';

/** A JSON file that must be an object. A missing one is empty. */
export function readObject(tree: Tree, path: string): Record<string, unknown> {
  if (!tree.exists(path)) return {};
  const { text, unreadable, encoding, isWide } = tree.read(path);
  if (unreadable) throw new Failure(`cannot read ${path}: ${unreadable}.`);
  if (encoding !== 'UTF-8' && !isWide)
    throw new Failure(`${path} is not valid UTF-8, so its text would be a guess. Save it as UTF-8 first.`);
  const value = parseJson(text, path);
  if (isRecord(value)) return value;
  throw new Failure(`${path} is not a JSON object. Run \`fingerpost lint\` on it and mend it first.`);
}

/** The JSON file with one more item in the list at `keys`, and its layout kept. Both are made if missing. */
export function withItem(tree: Tree, path: string, keys: string[], item: unknown): NewFile {
  const misshapen = new Failure(
    `\`${keys.join('.')}\` in ${path} cannot take a list item. Run \`fingerpost lint\` on it and mend it first.`,
  );
  const list = keys.reduce<unknown>(
    (parent, key) => {
      if (parent !== undefined && !isRecord(parent)) throw misshapen;
      return parent?.[key];
    },
    readObject(tree, path),
  );
  if (list !== undefined && typeof list !== 'string' && !Array.isArray(list)) throw misshapen;

  const source = tree.read(path);
  if (source.isWide) throw new Failure(`${path} is saved as ${source.encoding}. Save it as UTF-8 first.`);
  const text = tree.exists(path) ? source.text : jsonText({});
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
  const formattingOptions = { insertSpaces: indent[0] === ' ', tabSize: indent.length, eol: lineEndOf(text) };
  const edits = Array.isArray(list)
    ? modify(text, [...keys, -1], item, { formattingOptions })
    : modify(text, keys, list === undefined ? [item] : [list, item], { formattingOptions });
  return { path, content: source.withBom(applyEdits(text, edits)) };
}
