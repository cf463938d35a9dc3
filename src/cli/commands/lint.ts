import { Option, type Command } from 'commander';
import type { Catalog } from '../../catalog/catalog';
import type { LintRun } from '../../lint/run';
import { Failure } from '../../platform/failure';
import { counted } from '../../platform/text';
import { addCommand, openCatalogFor, styleFor, type CommonOptions } from '../options';
import { print, printJson, remark } from '../output';

const FORMATS = ['text', 'json', 'sarif', 'github'] as const;

interface Options extends CommonOptions<(typeof FORMATS)[number]> {
  fix?: true;
  unsafeFixes?: true;
  dryRun?: true;
  group: boolean;
  strict?: true;
  quiet?: true;
  verbose?: true;
  changed?: string;
  baseline?: string | false;
  updateBaseline?: true;
}

async function show(run: LintRun, root: string, options: Options): Promise<void> {
  const { fixes } = run;
  if (fixes) {
    const { fixedFiles, sparedLines } = await import('../../report/lint/fixes');
    sparedLines(fixes).forEach(remark);
    if (!options.dryRun) remark(`Fixed ${fixedFiles(fixes)}.`);
  }
  if (options.format === 'json') printJson((await import('../../report/lint/json')).lintJson(run));
  else if (options.format === 'sarif')
    printJson((await import('../../report/lint/sarif')).lintSarif(run, root));
  else if (options.format === 'github')
    print((await import('../../report/lint/github')).lintGithub(run, root));
  else if (fixes && options.dryRun)
    print((await import('../../report/lint/fixes')).fixPreview(fixes, styleFor(options)));
  else if (!options.quiet || run.findings.length > 0)
    print((await import('../../report/lint/text')).lintText(run, styleFor(options), options));
}

async function acceptFindings(catalog: Catalog, paths: string[], options: Options): Promise<void> {
  const { BASELINE_FILE, updateBaseline } = await import('../../lint/baseline');
  const { lint } = await import('../../lint/lint');
  const baseline = options.baseline || BASELINE_FILE;
  const accepted = updateBaseline(catalog.root, baseline, lint(catalog, paths, { advice: false }));
  if (options.format === 'json') printJson({ baseline, accepted });
  else print(`${baseline} now holds ${counted(accepted, 'finding')}.`);
}

/** The launcher keeps V8's young heap small. With this many files, collecting it so often costs more than it saves. */
const MANY_FILES = 2000;

async function run(typed: string[], options: Options): Promise<void> {
  if (options.dryRun && !options.fix) throw new Failure('--dry-run previews fixes. Give --fix as well.');
  if (options.unsafeFixes && !options.fix)
    throw new Failure('--unsafe-fixes adds to --fix. Give --fix as well.');
  const { runLint } = await import('../../lint/run');
  const { unknownRuleRemarks } = await import('../../lint/rule-lookup');
  const { catalog, paths } = await openCatalogFor(typed, options);
  for (const text of unknownRuleRemarks(catalog.config)) remark(text);
  if (options.updateBaseline) return acceptFindings(catalog, paths, options);

  const { setFlagsFromString } = await import('node:v8');
  const result = runLint(catalog, {
    paths,
    changedSince: options.changed,
    fix: options.fix && (options.dryRun ? 'preview' : 'apply'),
    unsafeFixes: options.unsafeFixes,
    baseline: options.baseline,
    onStart(files) {
      if (files > MANY_FILES) setFlagsFromString('--parallel-scavenge --semi-space-growth-factor=2');
    },
    level: options.verbose ? 'info' : options.quiet && !options.strict ? 'error' : 'warning',
  });
  for (const [folder, cause] of catalog.tree.unlisted) remark(`${folder}/ was not checked: ${cause}.`);
  await show(result, catalog.root, options);
  if (
    result.findings.some(({ severity }) => severity === 'error' || (options.strict && severity === 'warning'))
  )
    process.exitCode = 1;
}

export function addLint(program: Command): void {
  addCommand(program, {
    usage: 'lint [paths...]',
    summary: 'find what Claude Code will not load, or will ignore in silence',
    examples: ['lint', 'lint .claude/skills --fix --dry-run', 'lint --changed origin/main --format github'],
    formats: FORMATS,
  })
    .option('--fix', 'make the fixes that have one right answer')
    .option('--unsafe-fixes', 'with --fix: also those that could change what a file means')
    .option('--dry-run', 'with --fix: show a diff and write nothing')
    .option('--strict', 'exit 1 on warnings too')
    .addOption(new Option('-q, --quiet', 'show only what fails the run').conflicts('verbose'))
    .option('--verbose', 'show advice (info) too')
    .option('--no-group', 'show every finding in full, also where many have one cause')
    .addOption(new Option('--changed [ref]', 'only files that differ from a git ref').preset('HEAD'))
    .option(
      '--baseline <file>',
      'the accepted findings (default: .fingerpost-baseline.json, if there is one)',
    )
    .option('--no-baseline', 'show accepted findings too')
    .addOption(new Option('--update-baseline', 'accept the current findings').conflicts(['fix', 'changed']))
    .action(run);
}
