// Answers a plain `match` from the cache, in less time than loading the whole command takes.
import { fstatSync, writeSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { findRoot } from '../platform/paths';
import { printableJson } from '../platform/text';
import { matchJson } from '../report/match/json';
import { matchLines } from '../report/match/text';
import { createStyle } from '../report/style';
import { savedRanker } from '../route/shortcut';

const OPTIONS = {
  root: { type: 'string', short: 'C' },
  limit: { type: 'string', short: 'n', default: '5' },
  format: { type: 'string', default: 'text' },
  json: { type: 'boolean' },
  explain: { type: 'boolean' },
  'frontmatter-only': { type: 'boolean' },
} as const;

function answerTo(args: string[]): string | undefined {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const { root, limit, format, json, explain } = values;
  // A terminal gets colours, and a long answer needs a stream.
  if (fstatSync(1).isCharacterDevice() && process.stdout.isTTY) return undefined;
  if (
    !/^[1-9]\d?$/.test(limit) ||
    !(format === 'json' || (format === 'text' && !(json && args.includes('--format'))))
  )
    return undefined;
  const query = positionals.join(' ');
  const matches = savedRanker(findRoot(root), values['frontmatter-only'])?.rank(query, {
    limit: Number(limit),
  });
  if (!matches?.length || matches.some(({ needsSession }) => needsSession)) return undefined;
  return json || format === 'json'
    ? printableJson(matchJson(query, matches, explain), 2)
    : matches.flatMap((match) => matchLines(match, { explain }, createStyle(false))).join('\n');
}

/** @returns false if it has printed nothing and the whole command must run, which also words every error */
export function main([, ...args]: string[]): boolean {
  try {
    const answer = answerTo(args);
    const bytes = Buffer.from(`${answer ?? ''}\n`);
    // A pipe takes this much in one write, or none of it.
    return answer !== undefined && bytes.length <= 4096 && writeSync(1, bytes) > 0;
  } catch {
    return false;
  }
}
