import { Option, type Command } from 'commander';
import type { Draft } from '../../evals/optimize/draft-store';
import type { Drafting } from '../../evals/optimize/drafting';
import type { Proposal } from '../../evals/optimize/proposal';
import type { Subject } from '../../evals/optimize/subject';
import type { Mode } from '../../evals/result';
import { Failure } from '../../platform/failure';
import { counted, oneLine, printable } from '../../platform/text';
import { addLiveOptions, withLivePool, type LiveOptions } from '../live-options';
import { addCommand, openCatalogFor, positiveInteger, styleFor, type CommonOptions } from '../options';
import { confirm, print, printJson, remark } from '../output';
import { withSubagents } from '../subagents';

interface Choice {
  apply?: string;
  saveSuite?: boolean;
}

interface OptimizeOptions extends CommonOptions, LiveOptions, Choice {
  variants?: string;
  redraft?: boolean;
  judge?: boolean;
  offline?: boolean;
  live?: boolean;
  runs: number;
}

/** Both changes are checked before either is written. */
async function write(
  subject: Subject,
  draft: Draft,
  { apply, saveSuite }: Choice,
  format: string,
): Promise<void> {
  const { suiteChange, variantChange, writeChange } = await import('../../evals/optimize/apply');
  const changes = [
    ...(apply === undefined ? [] : [variantChange(subject, draft, apply)]),
    ...(saveSuite ? [suiteChange(subject, draft)] : []),
  ];
  for (const change of changes) writeChange(subject, change);
  if (format === 'json') printJson({ version: 1, written: changes.map(({ path }) => path) });
  else for (const { path } of changes) print(`Wrote ${oneLine(path)}.`);
}

/** The judge measures whenever a model is called anyway. */
function modeOf({ live, judge, offline, variants }: OptimizeOptions): Mode {
  if (live) return 'live';
  return judge || (!offline && variants === undefined) ? 'judge' : 'offline';
}

const MORE_CALLS: Record<Mode, string> = {
  offline: '',
  judge: ', then one for each description and run',
  live: ', then one for each description, query and run',
};

async function dryRun(drafting: Drafting, options: OptimizeOptions): Promise<void> {
  const { planMeasurement } = await import('../../evals/optimize/measure');
  const { writerPrompt } = await import('../../evals/optimize/writer');
  const { briefs } = drafting;
  const mode = modeOf(options);
  const calls = briefs.length || (mode === 'offline' ? 0 : planMeasurement(mode, drafting, options).calls);
  const more = briefs.length > 0 ? MORE_CALLS[mode] : '';
  if (options.format === 'json') printJson({ version: 1, calls, systemPrompt: writerPrompt(), briefs });
  else
    print(
      [...briefs.map(printable), `This would make ${counted(calls, 'call')}${more}.`].join('\n\n-----\n\n'),
    );
}

async function draftAndMeasure(drafting: Drafting, options: OptimizeOptions): Promise<Proposal> {
  const { measureOffline, planMeasurement } = await import('../../evals/optimize/measure');
  const { propose } = await import('../../evals/optimize/proposal');
  const spent = await withLivePool('Drafting', options, (pool) => drafting.complete(pool));
  const left = { ...options, maxCostUsd: (options.maxCostUsd ?? Infinity) - spent };
  const mode = modeOf(options);
  const measurement =
    mode === 'offline'
      ? measureOffline(drafting)
      : await withLivePool('Measuring', left, planMeasurement(mode, drafting, options).run);
  return propose(drafting, measurement, spent);
}

/** On a terminal the user is asked; elsewhere they are told how to say yes. */
async function offer({ subject, draft, isStored }: Drafting, { recommendation }: Proposal): Promise<void> {
  const label = draft.variants.find((variant) => variant.label === recommendation.label)?.label;
  const hasSuite = draft.suite.length > 0;
  const apply = label !== undefined && (await confirm(`Apply ${label}?`)) ? label : undefined;
  const saveSuite = hasSuite && (await confirm('Save the drafted suite?'));
  await write(subject, draft, { apply, saveSuite }, 'text');
  if (apply !== undefined || saveSuite) return;
  if (!isStored) remark('Nothing was changed. The drafts are not cached, so --apply cannot find them.');
  else
    print(
      `Nothing was changed. Add --apply <variant> to write one${hasSuite ? ', and --save-suite to keep the suite' : ''}.`,
    );
}

async function run(typed: string, options: OptimizeOptions): Promise<void> {
  const { findTarget } = await import('../../evals/target');
  const { loadDraft } = await import('../../evals/optimize/draft-store');
  const { Drafting } = await import('../../evals/optimize/drafting');
  const { Subject } = await import('../../evals/optimize/subject');
  const { readVariants } = await import('../../evals/optimize/variants');
  const { optimizeText } = await import('../../report/eval/optimize');
  const { catalog, paths } = await openCatalogFor([typed], options);
  const subject = new Subject(catalog, findTarget(catalog, paths[0] ?? typed));
  const variants = options.variants === undefined ? undefined : readVariants(options.variants);
  const drafting = new Drafting(subject, { ...options, variants });

  if (options.apply !== undefined || options.saveSuite) {
    const draft = variants ? drafting.draft : options.cache && loadDraft(subject);
    if (!draft)
      throw new Failure(
        `nothing has been drafted for ${subject.entry.id}. Run without --apply and --save-suite first.`,
      );
    return write(subject, draft, options, options.format);
  }
  if (options.dryRun) return dryRun(drafting, options);

  const proposal = await withSubagents(options.format, (call) =>
    draftAndMeasure(drafting, { ...options, call }),
  );
  if (!proposal) return;
  if (options.format === 'json') printJson(proposal);
  else {
    print(optimizeText(proposal, styleFor(options)));
    await offer(drafting, proposal);
  }
}

export function addOptimize(program: Command): void {
  const writing = (flags: string, help: string): Option =>
    new Option(flags, help).conflicts(['dryRun', 'redraft', 'live']);
  const command = addCommand(program, {
    usage: 'optimize <skill-or-agent>',
    summary: 'have a model draft three new descriptions, measure them, and apply one',
    examples: [
      'optimize pdf',
      'optimize pdf --apply tight --save-suite',
      'optimize pdf --variants mine.yaml',
    ],
  })
    .addOption(writing('--apply <variant>', 'write a variant of the last run into the file'))
    .addOption(writing('--save-suite', 'write the suite that the last run drafted'))
    .option(
      '--variants <file>',
      'measure your own, a JSON or YAML map of labels to descriptions; calls no model unless told to',
    )
    .option('--redraft', 'draft anew, although the file has not changed')
    .optionsGroup('Model options:')
    .addOption(
      new Option('--judge', 'measure with the judge: the default, except with --variants').conflicts('live'),
    )
    .addOption(new Option('--offline', 'measure by shared words').conflicts(['judge', 'live']))
    .option('--live', 'measure by what Claude Code itself calls, one query a call')
    .option('--runs <n>', 'ask each query this often', positiveInteger, 1);
  addLiveOptions(command).action(run);
}
