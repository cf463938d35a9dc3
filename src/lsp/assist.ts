// Completion and hover.
import {
  CompletionItemKind,
  MarkupKind,
  type CompletionItem,
  type Hover,
  type Position,
} from 'vscode-languageserver';
import { isComponent } from '../catalog/kinds';
import { paragraphs } from '../report/paragraphs';
import { cursorAt } from './cursor';
import { listingNote } from './listing-note';
import type { OpenFile } from './open-file';

export function completionsAt(file: OpenFile, position: Position): CompletionItem[] {
  const cursor = cursorAt(file, file.offsetOf(position));
  if (!cursor) return [];
  const { terms, taken = [], write } = cursor;
  return terms
    .filter(({ word }) => !taken.includes(word))
    .map(({ word, about }) => ({
      label: word,
      kind: cursor.taken ? CompletionItemKind.Property : CompletionItemKind.Value,
      documentation: { kind: MarkupKind.Markdown, value: about },
      textEdit: { range: file.rangeOf(cursor.word), newText: write?.(word) ?? word },
    }));
}

export function hoverAt(file: OpenFile, position: Position): Hover | null {
  const cursor = cursorAt(file, file.offsetOf(position));
  if (!cursor) return null;
  const written = file.text.slice(cursor.word.start, cursor.word.end);
  const isListed =
    ['description', 'when_to_use'].includes(cursor.key ?? '') &&
    isComponent(file.catalog.entryAt(file.path).kind);
  const value = paragraphs(
    cursor.terms.find(({ word }) => word === written)?.about ?? '',
    isListed ? listingNote(file) : '',
  );
  return value === ''
    ? null
    : { contents: { kind: MarkupKind.Markdown, value }, range: file.rangeOf(cursor.word) };
}
