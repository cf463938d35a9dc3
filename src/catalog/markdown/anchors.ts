import Slugger from 'github-slugger';
import type { Heading } from './blocks';
import { markdownParser } from './parser';

/** `{#id}`, `{: .wide #id}`, `{id="id"}`, the same in an MDX comment, Nextra's `[#id]` and MyST's `(id)=`. */
const CUSTOM_ID =
  /(?:\{[^{}\n]{0,80}?(?:#|\bid=["']?)|\[#|^\((?=[\w.:-]{1,200}\)=))([^\s"'{}()[\]*]{1,200})/gm;
const HTML_ID = /\s(?:id|name)=["']?([^\s"'<>]{1,200})/g;

/** A heading as it is shown, without its markup. */
function shownText(written: string): string {
  if (!/[_[<&\\]/.test(written)) return written;
  const tokens = markdownParser().parseInline(written.slice(0, 1000), {})[0]?.children ?? [];
  return tokens
    .map(({ type, content }) => (type === 'text' || type === 'code_inline' ? content : ''))
    .join('');
}

/** What a link's `#anchor` can name: headings as GitHub spells them, and ids that the author set. */
export function anchorsOf(headings: Heading[], prose: string): string[] {
  const slugger = new Slugger();
  const ids = [...prose.matchAll(CUSTOM_ID), ...prose.matchAll(HTML_ID)];
  return [...headings.map(({ text }) => slugger.slug(shownText(text))), ...ids.map(([, id = '']) => id)];
}
