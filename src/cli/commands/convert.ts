import { Option, type Command } from 'commander';
import type { ConvertRequest } from '../../author/convert/convert';
import { addCommand, choiceOption, openCatalog, styleFor, type CommonOptions } from '../options';
import { print, printJson } from '../output';

async function run(paths: string[], options: CommonOptions & Omit<ConvertRequest, 'paths'>): Promise<void> {
  const { convert } = await import('../../author/convert/convert');
  const { convertText } = await import('../../report/author/convert');
  const request = { ...options, paths };
  const conversion = convert(await openCatalog(options), request);
  if (options.format === 'json') printJson({ version: 1, to: options.to, ...conversion });
  else print(convertText(conversion, request, styleFor(options)));
  if (!conversion.ok) process.exitCode = 1;
}

export function addConvert(program: Command): void {
  addCommand(program, {
    usage: 'convert [paths...]',
    summary: "turn Cursor's rules into Claude Code's rules and skills, or the reverse",
    examples: [
      'convert --to claude --dry-run',
      'convert --to cursor .claude/rules',
      'convert --to cursor --check',
    ],
  })
    .addOption(
      choiceOption('--to <tool>', 'the tool to write for', ['claude', 'cursor']).makeOptionMandatory(),
    )
    .option('--dry-run', 'show what would be written, and write nothing')
    .addOption(
      new Option('--check', 'write nothing, and exit 1 unless every copy is up to date').conflicts('force'),
    )
    .option('--force', 'also replace files that were written or edited by hand')
    .option('--encoding <name>', 'of the sources that are not Unicode, such as cp1250, gbk or shift_jis')
    .action(run);
}
