// The ways to switch a rule off for one finding.
import { pathToFileURL } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import type { WorkspaceEdit } from 'vscode-languageserver';
import { isMarkdown } from '../catalog/catalog';
import { CONFIG_FILES } from '../config/load';
import { parseSettings } from '../config/parse';
import { checkFile } from '../lint/check-file';
import type { Finding } from '../lint/finding';
import { applyEdits, lineEndOf, type TextEdit } from '../platform/text';
import type { OpenFile } from './open-file';

interface Suppression {
  title: string;
  edit: WorkspaceEdit;
}

export const editOf = (file: OpenFile, edits: TextEdit[]): WorkspaceEdit => ({
  changes: { [file.document.uri]: edits.map((edit) => ({ range: file.rangeOf(edit), newText: edit.text })) },
});

function lineAt(text: string, at: number, line: string): TextEdit {
  const end = lineEndOf(text);
  return { start: at, end: at, text: `${at === 0 || text[at - 1] === '\n' ? '' : end}${line}${end}` };
}

/** A comment is text inside a block of code or a YAML string. */
function works(file: OpenFile, { rule }: Finding, edit: TextEdit): boolean {
  const { catalog, path } = file;
  const view = file.view({ text: applyEdits(file.text, [edit]) });
  const [before = [], after = []] = [catalog, view].map((one) => checkFile(one, path, { advice: true }));
  const count = (findings: Finding[]): number => findings.filter((one) => one.rule === rule).length;
  return (
    count(after) < count(before) &&
    isDeepStrictEqual(view.entryAt(path).frontmatter.data, catalog.entryAt(path).frontmatter.data)
  );
}

function byComment(file: OpenFile, finding: Finding): Suppression[] {
  const { text } = file;
  const { frontmatter, source } = file.catalog.entryAt(file.path);
  const { yaml, bodyStart } = frontmatter;
  const commentAt = (at: number, verb: string): TextEdit => {
    const words = `fingerpost-${verb} ${finding.rule}`;
    return lineAt(text, at, at < bodyStart ? `# ${words}` : `<!-- ${words} -->`);
  };
  const line = source.lines.startOf(finding.line);
  // A comment would hide the frontmatter that it opens, or end the table that it is a row of.
  const onLine = /^(---|\s*\|)/.test(source.lines.at(finding.line)) ? [] : [line];
  // Claude is not shown a comment in the frontmatter.
  const inFile = [...(yaml ? [yaml.start] : []), text.length, bodyStart];
  return [
    { where: 'on this line', edits: onLine.map((at) => commentAt(at, 'disable-next-line')) },
    { where: 'in this file', edits: inFile.map((at) => commentAt(at, 'disable-file')) },
  ].flatMap(({ where, edits }) => {
    const edit = edits.find((one) => works(file, finding, one));
    return edit ? { title: `Suppress ${finding.rule} ${where}`, edit: editOf(file, [edit]) } : [];
  });
}

/** JSON has no comments. */
function byConfiguration({ catalog: { tree, config }, path }: OpenFile, { rule }: Finding): Suppression[] {
  const name = config.settings.file ?? CONFIG_FILES[0];
  const { text, lines } = tree.read(name);
  const pattern = `/${path.replace(/[\\*?[\]]/g, '\\$&')}`;
  const table = ['', '[[rules]]', `path = ${JSON.stringify(pattern)}`, `disable = ["${rule}"]`].join(
    lineEndOf(text),
  );
  const newText = lineAt(text, text.length, text === '' ? table.trimStart() : table).text;
  try {
    parseSettings(text + newText, name);
  } catch {
    // As when `rules` is written as an inline list.
    return [];
  }
  const isEnded = text === '' || text.endsWith('\n');
  const end = { line: lines.count - Number(!isEnded), character: isEnded ? 0 : lines.at(lines.count).length };
  const uri = pathToFileURL(tree.absolute(name)).href;
  const append = { textDocument: { uri, version: null }, edits: [{ range: { start: end, end }, newText }] };
  const create = { kind: 'create', uri, options: { ignoreIfExists: true } } as const;
  const documentChanges = tree.exists(name) ? [append] : [create, append];
  return [{ title: `Suppress ${rule} for this file in ${name}`, edit: { documentChanges } }];
}

export const suppressionsOf = (file: OpenFile, finding: Finding): Suppression[] =>
  isMarkdown(file.path) ? byComment(file, finding) : byConfiguration(file, finding);
