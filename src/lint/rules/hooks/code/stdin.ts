// Finds the fields that a hook's code takes from the top level of the JSON on its stdin.
import { matchesIn } from '../../../../platform/text';
import type { Code, Match, Program } from './program';

const STDIN =
  /stdin|readFileSync\(\s*0|\bcat\b(?: -)?[ \t]*(?:[)|>]|2>|$)|\$input *\||\]::In\b|(?<!while.{0,20})\bread -|<&0/im;
/** A command whose stdin is something else. */
const FED =
  /(?:echo|printf) [^\n|]{0,200}\|(?!\|)(?:[^\n]{0,80} -[ce] "\n(?:\\.|[^"\\]){0,2000})?.*|^.*<<<.*/gm;
const FROM_STDIN = /stdin|readFileSync\(\s*0|\$input\b|\]::In\b|^["']?\$\(\s*cat(?: -)?\s*[)2|]/i;
const PARSES = /json\.loads?\(|JSON\.parse\(|ConvertFrom-Json/i;
const ASSIGNMENT =
  /(?<![\w.])(\w{1,60}|\{[^{}\n]{1,200}\})(?:: [\w[\], ]{1,30})?[ \t]*\+?=(?![=>])[ \t]*(?=([^\n;]{0,200}))/g;
const MAX_ASSIGNMENTS = 500;
/** What precedes a call of jq, its filter, and what follows that. */
const JQ =
  /(?:(\S{1,80})[ \t]*\|[ \t]*)?\bjq(?: +-[a-eg-mo-z]+| +--raw-output)* +(?:'([^']{1,500})'|"([^"]{1,500})"|(\.[\w.]+))(?=([^\n|;&)`]{0,80}))/g;
const KEY = String.raw`(?:\.get\(\s*\\?["']|(?:\?\.)?\[\\?["']|\??\.(?!get\())(\w+)`;

const mentions = (text: string, name: string): boolean => text.split(/\W+/).includes(name);

/** The variables that hold the text of stdin, and those that hold it parsed. */
function holdersIn({ text }: Code): { raw: string[]; parsed: string[] } {
  const assignments = matchesIn(text, ASSIGNMENT)
    .slice(0, MAX_ASSIGNMENTS)
    .map(([, name = '', value = '']) => ({ name, value }));
  const isChunk = (value: string): boolean =>
    /^(?:chunk|c|d|data)\)*\s*\}?\)?$/.test(value) && text.includes('stdin');
  const raw = assignments
    .filter(({ value }) => !PARSES.test(value) && (FROM_STDIN.test(value) || isChunk(value)))
    .map(({ name }) => name);
  const isParsed = (value: string): boolean =>
    PARSES.test(value) &&
    // What goes on to pick a member holds that member.
    !/\)(?:\.get\(|\[|\??\.\w+\s*(?:$|[|?.]))/.test(value) &&
    (FROM_STDIN.test(value) || raw.some((name) => mentions(value, name)));
  const isReused = (name: string): boolean =>
    assignments.some(
      (other) =>
        other.name === name && !isParsed(other.value) && !/^(?:\{\s*\}|None|\$?null)/.test(other.value),
    );
  const parsed = assignments.filter(({ value }) => isParsed(value)).map(({ name }) => name);
  return { raw, parsed: [...new Set(parsed)].filter((name) => !isReused(name)) };
}

/** The calls of jq on stdin, each with its filter. */
function jqCalls(code: Code, raw: string[]): Match[] {
  return matchesIn(code.text, JQ).flatMap(
    ({ index: at, 1: piped, 2: single, 3: double, 4: bare, 5: rest = '' }) => {
      const source = piped ?? rest.replace(/\d?>+\s*\S*/g, '').trim();
      const isContinued = /(?:\||\\)\s*$/.test(code.text.slice(Math.max(0, at - 40), at));
      const isStdin =
        source === '' ? !isContinued : source === 'cat' || raw.some((name) => mentions(source, name));
      return isStdin ? { code, at, found: single ?? double ?? bare ?? '' } : [];
    },
  );
}

function jqReads({ found, ...place }: Match): Match[] {
  // After a pipe in the filter, a path starts from something else.
  const [filter = ''] = found.split(/\||\b(?:map|any|all)\(/);
  return matchesIn(filter, /(?<![\w\])?."])\.(\w+)/g).map(([, field = '']) => ({ ...place, found: field }));
}

function readsIn(code: Code): Match[] {
  const { raw, parsed } = holdersIn(code);
  const variables = parsed.filter((name) => !name.startsWith('{'));
  const roots = [String.raw`json\.load\(sys\.stdin\)`, ...variables].join('|');
  const members = matchesIn(
    code.text,
    new RegExp(String.raw`(?<![\w.])(?:${roots})${KEY}\b(?!\(|["']\]\s*=[^=])`, 'g'),
  );
  const unpacked = matchesIn(code.text, /(\{[^{}\n]{1,200}\}) = (\w+\.?)/g)
    .filter(([, names = '', from = '']) => parsed.includes(names) || variables.includes(from))
    .flatMap(({ index: at, 1: names = '' }) =>
      matchesIn(names, /[{,]\s*(\w+)/g).map(([, found = '']) => ({ code, at, found })),
    );
  return [
    ...members.map(({ index: at, 1: found = '' }) => ({ code, at, found })),
    ...unpacked,
    ...jqCalls(code, raw).flatMap(jqReads),
  ];
}

export const readsStdin = ({ text, parts }: Program): boolean =>
  STDIN.test(text.replace(FED, '')) || parts.some((code) => jqCalls(code, []).length > 0);

export const fieldsReadBy = ({ parts }: Program): Match[] => parts.flatMap(readsIn);
