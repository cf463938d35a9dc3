import type { Command } from 'commander';
import { Failure } from '../../platform/failure';
import { findRoot } from '../../platform/paths';
import { addJudgeOptions, judgeRequests, type JudgeOptions } from '../judge';
import { addCommand, styleFor } from '../options';
import { print, printJson } from '../output';
import { windowOption } from '../window-option';

interface Options extends JudgeOptions {
  for?: string;
  window?: number;
}

async function run(words: string[], options: Options): Promise<void> {
  if (options.judge && options.for === undefined)
    throw new Failure('--judge needs a request. Give one with --for.');
  const { Catalog } = await import('../../catalog/catalog');
  const { why } = await import('../../why/why');
  const sessionFolder = findRoot(options.root ?? '.');
  const catalog = new Catalog({ root: findRoot(undefined, sessionFolder), scope: 'all', sessionFolder });
  const answer = why(catalog, {
    name: words.join(' ').trim() || undefined,
    request: options.for,
    window: options.window,
  });
  if (options.judge && answer.contest) {
    const [judgement] = (await judgeRequests(catalog, [answer.contest.request], options)) ?? [];
    if (!judgement) return;
    answer.contest.judge = { pick: judgement.pick?.id ?? null, why: judgement.why };
  }
  if (answer.verdict !== 'ok') process.exitCode = 1;
  if (options.format === 'json') printJson(answer);
  else print((await import('../../report/why/text')).whyText(answer, styleFor(options)));
}

export function addWhy(program: Command): void {
  const command = addCommand(program, {
    usage: 'why [name...]',
    summary: 'say why Claude does not use a skill, agent, hook, plugin or server; alone, check them all',
    examples: [
      'why release-notes',
      'why release-notes --for "write up what changed"',
      'why PreToolUse',
      'why',
    ],
    scope: 'all',
  })
    .option('--for <request>', 'also show who competes for this request')
    .addOption(windowOption());
  addJudgeOptions(command).action(run);
}
