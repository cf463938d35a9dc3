import type { Command } from 'commander';
import type { Audit } from '../../audit/audit';
import { GRADES, type Grade } from '../../audit/grade';
import { addCommand, choiceOption, openCatalogFor, styleFor, type CommonOptions } from '../options';
import { print, printJson } from '../output';
import { windowOption } from '../window-option';

const FORMATS = ['text', 'json', 'markdown', 'html'] as const;

interface Options extends CommonOptions<(typeof FORMATS)[number]> {
  minGrade?: Grade;
  window?: number;
  session?: boolean;
}

async function show(result: Audit, options: Options): Promise<void> {
  if (options.format === 'json') printJson((await import('../../report/audit/json')).auditJson(result));
  else if (options.format === 'markdown')
    print((await import('../../report/audit/markdown')).auditMarkdown(result));
  else if (options.format === 'html') print((await import('../../report/audit/html/page')).auditHtml(result));
  else print((await import('../../report/audit/text')).auditText(result, styleFor(options)));
}

async function run(typed: string[], options: Options): Promise<void> {
  const { audit } = await import('../../audit/audit');
  const { catalog, paths } = await openCatalogFor(typed, options);
  const result = await audit(catalog, { paths, window: options.window, session: options.session });
  await show(result, options);
  const { minGrade } = options;
  const hasError = result.errors > 0 || result.causes.some(({ first }) => first.severity === 'error');
  // With nothing to grade, a gate must not pass as if all were well.
  if (minGrade ? GRADES.indexOf(result.grade ?? 'F') > GRADES.indexOf(minGrade) : hasError)
    process.exitCode = 1;
}

export function addAudit(program: Command): void {
  addCommand(program, {
    usage: 'audit [paths...]',
    summary: 'grade a project from A to F, and say what to fix first',
    examples: ['audit', 'audit --session', 'audit --min-grade B', 'audit --format html > audit.html'],
    formats: FORMATS,
  })
    .addOption(
      choiceOption('--min-grade <grade>', 'exit 1 under this grade, instead of on any error', GRADES),
    )
    .option(
      '--session',
      'grade the project as your own session has it, with your settings, skills and plugins',
    )
    .addOption(windowOption())
    .action(run);
}
