import { once } from 'node:events';
import type { Command } from 'commander';
import type { Kind } from '../../catalog/kinds';
import { Failure } from '../../platform/failure';
import { printableJson } from '../../platform/text';
import type { MatchView } from '../../report/match/text';
import type { Ranker } from '../../route/ranker';
import { kindOption } from '../kind-option';
import { addCommand, positiveInteger, styleFor, type CommonOptions } from '../options';
import { print, printJson, remark } from '../output';
import { stdinLines } from '../stdin-lines';

interface MatchOptions extends CommonOptions, MatchView {
  limit: number;
  kind?: Kind[];
  frontmatterOnly?: boolean;
  stdin?: boolean;
}

async function answer(ranker: Ranker, query: string, options: MatchOptions): Promise<void> {
  const { matchJson } = await import('../../report/match/json');
  const { matchLines, noMatchText } = await import('../../report/match/text');
  const matches = ranker.rank(query, { limit: options.limit, kinds: options.kind });
  const style = styleFor(options);
  if (options.format === 'json') printJson(matchJson(query, matches, options.explain));
  // A script that reads paths must not take the message for one.
  else if (matches.length === 0)
    (options.pathOnly ? remark : print)(noMatchText(query, ranker.size, options.kind));
  else print(matches.flatMap((match) => matchLines(match, options, style)).join('\n'));
}

async function answerEachLine(ranker: Ranker, options: MatchOptions): Promise<void> {
  const { matchJson } = await import('../../report/match/json');
  const { pathLine } = await import('../../report/match/list');
  for await (const query of stdinLines()) {
    const matches = ranker.rank(query, { limit: options.limit, kinds: options.kind });
    if (options.pathOnly && options.format === 'text') print(matches[0] ? pathLine(matches[0]) : '');
    else print(printableJson(matchJson(query, matches, options.explain)));
    if (process.stdout.writableNeedDrain) await once(process.stdout, 'drain');
  }
}

async function run(words: string[], options: MatchOptions): Promise<void> {
  if (options.stdin && words.length > 0)
    throw new Failure('--stdin reads the queries itself. Leave out the query or the option.');
  if (!options.stdin && words.length === 0)
    throw new Failure('there is no query. Give one, as in `fingerpost match review my migration`.');
  const { openProjectRanker } = await import('../../route/open-project');
  const ranker = await openProjectRanker(options);
  await (options.stdin ? answerEachLine(ranker, options) : answer(ranker, words.join(' '), options));
}

export function addMatch(program: Command): void {
  addCommand(program, {
    usage: 'match [query...]',
    summary: 'rank the skills, agents, commands and documents that fit a request',
    examples: [
      'match review my database migration',
      'match --frontmatter-only --explain --kind skill write release notes',
      'match --stdin < queries.txt',
    ],
  })
    .option('-n, --limit <count>', 'how many results to print', positiveInteger, 5)
    .addOption(kindOption())
    .option('-p, --path-only', 'print only the paths')
    .option('--explain', 'show what each score is made of')
    .option('--frontmatter-only', "rank on what Claude's router sees, and leave the bodies out")
    .option('--stdin', 'read one query a line, and print a line for each: JSON, or with -p the best path')
    .action(run);
}
