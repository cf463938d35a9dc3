import { once } from 'node:events';
import type { Command } from 'commander';
import type { Kind } from '../../catalog/kinds';
import { Failure } from '../../platform/failure';
import { printableJson } from '../../platform/text';
import type { JudgePick, MatchView } from '../../report/match/text';
import type { Match } from '../../route/ranker';
import type { Marked } from '../../session/marks';
import { addJudgeOptions, judgeRequests, type JudgeOptions } from '../judge';
import { kindOption } from '../kind-option';
import { addCommand, openCatalog, positiveInteger, startFolder, styleFor } from '../options';
import { print, printJson, remark } from '../output';
import { stdinLines } from '../stdin-lines';

interface MatchOptions extends JudgeOptions, MatchView {
  limit: number;
  kind?: Kind[];
  frontmatterOnly?: boolean;
  stdin?: boolean;
  semantic?: boolean;
}

/** One query's matches, marked where the user's session keeps one from Claude. */
type Rank = (query: string) => Promise<Marked<Match>[]>;

async function answer(
  rank: Rank,
  size: number,
  query: string,
  options: MatchOptions,
  judged?: JudgePick,
): Promise<void> {
  const { matchJson } = await import('../../report/match/json');
  const { matchLines, noMatchText, pickLine } = await import('../../report/match/text');
  const matches = await rank(query);
  const style = styleFor(options);
  if (options.format === 'json') {
    printJson({ ...matchJson(query, matches, options.explain), judge: judged });
    return;
  }
  // A script that reads paths must not take a message for one.
  const say = options.pathOnly ? remark : print;
  if (matches.length === 0) say(noMatchText(query, size, options.kind));
  else print(matches.flatMap((match) => matchLines(match, options, style)).join('\n'));
  if (judged) say(`\n${pickLine(judged)}`);
}

async function answerEach(
  rank: Rank,
  queries: AsyncIterable<string> | string[],
  options: MatchOptions,
  picks?: Map<string, JudgePick>,
): Promise<void> {
  const { matchJson } = await import('../../report/match/json');
  const { pathLine } = await import('../../report/match/list');
  for await (const query of queries) {
    const [matches, judged] = [await rank(query), picks?.get(query)];
    const best = judged ? judged.path : matches[0]?.path;
    if (options.pathOnly && options.format === 'text') print(best ? pathLine({ path: best }) : '');
    else print(printableJson({ ...matchJson(query, matches, options.explain), judge: judged }));
    if (process.stdout.writableNeedDrain) await once(process.stdout, 'drain');
  }
}

async function run(words: string[], options: MatchOptions): Promise<void> {
  if (options.stdin && words.length > 0)
    throw new Failure('--stdin reads the queries itself. Leave out the query or the option.');
  if (!options.stdin && words.length === 0)
    throw new Failure('there is no query. Give one, as in `fingerpost match review my migration`.');
  const { openProjectRanker } = await import('../../route/open-project');
  const { withMarks } = await import('../../session/marks');
  const sessionFolder = startFolder(options);
  const ranker = openProjectRanker({ ...options, sessionFolder });
  const catalog = await openCatalog(options, sessionFolder);
  const meaning = options.semantic && (await import('../../recall/embedding/match'));
  const best = meaning ? meaning.rankByMeaning(ranker, catalog, remark) : ranker.rank.bind(ranker);
  const rank: Rank = async (query) =>
    withMarks(catalog, await best(query, { limit: options.limit, kinds: options.kind }));
  const query = words.join(' ');
  if (!options.judge)
    return options.stdin
      ? answerEach(rank, stdinLines(), options)
      : answer(rank, ranker.size, query, options);

  const queries = options.stdin ? [] : [query];
  if (options.stdin) for await (const line of stdinLines()) queries.push(line);
  const judgements = await judgeRequests(
    catalog,
    [...new Set(queries)].filter((line) => line.trim() !== ''),
    options,
  );
  if (!judgements) return;
  const picks = new Map(
    judgements.map(({ request, pick, why }) => [request, { pick: pick?.id ?? null, path: pick?.path, why }]),
  );
  await (options.stdin
    ? answerEach(rank, queries, options, picks)
    : answer(rank, ranker.size, query, options, picks.get(query)));
}

export function addMatch(program: Command): void {
  const command = addCommand(program, {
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
    .option('--semantic', "rank by meaning too, with the embeddings server in the plugin's options")
    .option('--stdin', 'read one query a line, and print a line for each: JSON, or with -p the best path');
  addJudgeOptions(command).action(run);
}
