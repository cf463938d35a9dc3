// Parses the text between the dashes as Claude Code does: as YAML, and failing that, after a repair.
import { parseYaml, type YamlResult } from '../../platform/yaml';

const TOP_LEVEL_VALUE = /^([a-zA-Z_-]+):\s+(\S.*)$/;

/** The key and the value, if the repair would put the value in quotes. */
function toQuote(line: string): { key: string; value: string } | undefined {
  const [, key, value] = TOP_LEVEL_VALUE.exec(line) ?? [];
  if (key === undefined || value === undefined || !/[{}[\]*&#!|>%@`]|: /.test(value)) return undefined;
  const isQuoted = /^(["']).*\1$/.test(value);
  const isList = value.startsWith('[') && value.endsWith(']') && Array.isArray(parseYaml(value).value);
  return isQuoted || isList ? undefined : { key, value };
}

/** Indents with spaces, and quotes a top-level value that holds YAML's signs. */
function repairLine(line: string): string {
  const found = toQuote(line);
  if (found) return `${found.key}: "${found.value.replace(/[\\"]/g, '\\$&')}"`;
  return line.replace(/^\t+/, (tabs) => '  '.repeat(tabs.length));
}

/** A value that YAML may have been meant to read: a comment, quote, block, tag, anchor, alias, map or open list. */
const MAY_BE_YAML = /\s#|^["'|>!&#]|^\*[\w-]+([\s,]|$)|^\{.*\}$|^\[(?![^[\]]*\]\s)/;

/** The repairs that the client tries in turn. With CRLF its first quotes nothing, and its second is warier. */
function repairsOf(yaml: string): string[] {
  const first = yaml.split('\n').map(repairLine).join('\n');
  if (!yaml.includes('\r\n')) return [first];
  const lines = yaml.split(/\r?\n/);
  const isDeclined = lines.some((line) => MAY_BE_YAML.test(toQuote(line)?.value ?? ''));
  return isDeclined ? [first] : [first, lines.map(repairLine).join('\n')];
}

/** The client's parser, unlike the standard, lets a closing bracket stand at any indentation. */
function parseLoosely(yaml: string): YamlResult {
  const result = parseYaml(yaml);
  if (result.fault?.reason !== 'deficient indentation') return result;
  return parseYaml(yaml.replace(/^ *(?=[\]}])/gm, ' '.repeat(32)));
}

export function parseWithRepair(source: string): YamlResult & { repaired: boolean } {
  // eslint-disable-next-line no-control-regex -- the client's parser lets these through, and ours would refuse them
  const yaml = source.replace(/[\x01-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ufffe\uffff]/g, '\ufffd');
  const first = parseLoosely(yaml);
  if (first.fault?.kind !== 'syntax') return { ...first, repaired: false };
  for (const repaired of repairsOf(yaml)) {
    const next = parseLoosely(repaired);
    if (next.fault?.kind !== 'syntax') return { ...next, repaired: true };
  }
  // The first fault is the author's; a later one may come from the repair.
  return { ...first, repaired: false };
}
