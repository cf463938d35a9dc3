import type { Command } from 'commander';
import { addCommand, openCatalog, positiveInteger, styleFor, type CommonOptions } from '../options';
import { print, printJson, remark } from '../output';

interface UsageOptions extends CommonOptions {
  days?: number;
  suggestTests?: boolean;
}

async function run(options: UsageOptions): Promise<void> {
  const { measureUsage } = await import('../../session/history/usage');
  const usage = await measureUsage(await openCatalog(options), options);
  const { transcripts, unreadable, entries, others } = usage;
  for (const { path, cause } of unreadable) remark(`fingerpost: skipped ${path}: ${cause}.`);
  if (transcripts === 0) {
    const { transcriptsFolder } = await import('../../claude/transcripts/files');
    remark(
      `fingerpost: no transcript for this project in ${transcriptsFolder()}, so nothing counts as used.`,
    );
  }

  if (options.suggestTests) {
    const { suggestedSuite, suiteYaml } = await import('../../report/usage/suite');
    if (options.format === 'json') printJson(suggestedSuite(usage));
    else print(suiteYaml(suggestedSuite(usage)));
  } else if (options.format === 'json') {
    printJson({ version: 1, transcripts, entries, others });
  } else {
    const { usageText } = await import('../../report/usage/text');
    print(usageText(usage, styleFor(options)));
  }
}

export function addUsage(program: Command): void {
  addCommand(program, {
    usage: 'usage',
    summary: 'count from your transcripts which skills and agents were used, and which never',
    examples: ['usage --scope all', 'usage --days 7', 'usage --suggest-tests > evals/real-prompts.yaml'],
  })
    .option('--days <n>', 'count only the last n days', positiveInteger)
    .option('--suggest-tests', 'print the prompts that led to each, as a trigger suite to review')
    .action(run);
}
