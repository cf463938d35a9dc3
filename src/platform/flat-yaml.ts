// Most frontmatter is a few `key: some words` lines, and a full parser takes ten times as long over those.

const FLAT_LINE = /^([A-Za-z][\w-]{0,99}): +(?:"([^"\\]*)"|([A-Za-z].*|\d+\.\d+\.\d+))$/;
/** What would make a plain value something other than its own text. */
const YAML_SIGNS = /: | #|[: ]$/;
const KEYWORD = /^(?:true|false|null)$/i;
const UNUSUAL_CHARACTER = /[^\n -~\u00a1-\u2027\u2030-\ud7ff]/;

/** The map that YAML reads from such lines; undefined for any other text. A property test holds the two equal. */
export function parseFlatYaml(text: string): Record<string, string> | undefined {
  if (UNUSUAL_CHARACTER.test(text)) return undefined;
  const map: Record<string, string> = {};
  for (const line of text.split('\n')) {
    if (line === '') continue;
    const [, key, quoted, plain = ''] = FLAT_LINE.exec(line) ?? [];
    if (key === undefined || key in map || KEYWORD.test(key) || KEYWORD.test(plain) || YAML_SIGNS.test(plain))
      return undefined;
    map[key] = quoted ?? plain;
  }
  return text.trim() === '' ? undefined : map;
}
