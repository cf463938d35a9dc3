import { isDeepStrictEqual } from 'node:util';
import type { Entry } from '../../../catalog/entry';
import { fieldOf } from '../../../claude/frontmatter/frontmatter';
import { causeOf } from '../../../platform/failure';
import { grayMatter } from '../../../platform/on-demand';
import { oneLine } from '../../../platform/text';
import { isRecord } from '../../../platform/values';
import { parseYaml } from '../../../platform/yaml';
import { isJudged } from '../../markdown/consequences';
import { ABOUT_NOTES, SKILL_PATH, skillText } from '../../markdown/samples';
import type { Problem, Rule } from '../../rule';
import { quoted } from '../../wording';

const TOOLS = 'Tools that use gray-matter';

/** By default gray-matter runs a `---js` block as code. */
function refuseScript(): never {
  throw new Error('it is JavaScript');
}

/** What gray-matter reads, or why it cannot. */
function readingOf(text: string): Record<string, unknown> | string {
  try {
    const data: unknown = grayMatter()(text, {
      engines: { js: refuseScript, javascript: refuseScript },
    }).data;
    return isRecord(data) ? data : {};
  } catch (error) {
    return oneLine(causeOf(error).replace(/ at line \d[^]*/, ''), 100);
  }
}

/** The first value, however deep, that the two readings do not share. Aliases can nest without end. */
function differenceOf(ours: unknown, theirs: unknown, depth = 0): [unknown, unknown] | undefined {
  if (depth > 3 || !isRecord(ours) || !isRecord(theirs) || theirs instanceof Date)
    return isDeepStrictEqual(ours, theirs) ? undefined : [ours, theirs];
  return Object.keys({ ...ours, ...theirs })
    .map((key) => differenceOf(ours[key], theirs[key], depth + 1))
    .find(Boolean);
}

function shown(value: unknown): string {
  if (value === undefined) return 'nothing';
  if (value instanceof Date) return 'a date';
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? 'a list' : 'a map';
  return quoted(JSON.stringify(value));
}

function problemsWith({ source: { text }, frontmatter }: Entry): Problem[] {
  const { yaml, data } = frontmatter;
  const language = /^---[ \t]*(\w+)/.exec(text)?.[1];
  if (language !== undefined) {
    const does = /^(js|javascript)$/i.test(language)
      ? 'run the block as code'
      : `take it for ${quoted(language)}`;
    return [
      {
        message: `Claude Code finds no frontmatter here, while tools that use gray-matter ${does}.`,
        help: 'open it with a bare `---`, and write YAML',
      },
    ];
  }
  // Frontmatter that is lost or is not strict YAML has rules of its own.
  if (!yaml || frontmatter.fault) return [];
  if (frontmatter.cutAt === undefined && parseYaml(text.slice(yaml.start, yaml.end), { strict: true }).fault)
    return [];
  const theirs = readingOf(text);
  if (typeof theirs === 'string')
    return [
      {
        message: `${TOOLS} refuse this frontmatter (${theirs}), although Claude Code reads it.`,
        help: 'quote its values, and close it with a bare `---` line',
      },
    ];
  return Object.keys(data).flatMap((key) => {
    const difference = differenceOf(data[key], theirs[key]);
    if (!difference) return [];
    return {
      at: fieldOf(frontmatter, key)?.keySpan.start,
      message: `${TOOLS} read ${shown(difference[1])} in ${quoted(key)}, where Claude Code reads ${shown(difference[0])}.`,
      help: frontmatter.cutAt === undefined ? 'put the value in quotes' : 'take the `---` out of the value',
    };
  });
}

const released = (date: string): string =>
  skillText('name: release-notes', ABOUT_NOTES, `metadata:\n  released: ${date}`);

export const portableReading: Rule = {
  id: 'portable-reading',
  severity: 'warning',
  summary: 'gray-matter, which many Node tools use, reads the frontmatter otherwise than Claude Code does.',
  optIn: 'portable',
  example: () => ({
    wrong: { [SKILL_PATH]: released('2026-03-01') },
    right: { [SKILL_PATH]: released('"2026-03-01"') },
  }),
  markdown(entry, { policy, report }) {
    if (entry.source.text.startsWith('---') && isJudged(entry, policy)) problemsWith(entry).forEach(report);
  },
};
