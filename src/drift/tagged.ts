import { hashOf } from './fleet';

/** Texts as data for a model. The tags end in a hash of what they hold, so no text can close its own tag. */
export function tagged(texts: Record<string, string | undefined>): string {
  const mark = hashOf(Object.values(texts).join('')).slice(0, 8);
  return Object.entries(texts)
    .flatMap(([tag, text]) =>
      text === undefined ? [] : `<${tag}-${mark}>\n${text.trim()}\n</${tag}-${mark}>`,
    )
    .join('\n\n');
}
