// The subcommands that show results and act on them.
import { InvalidArgumentError, type Command } from 'commander';
import { isVerdict, reaches, VERDICTS, type Verdict } from '../../../drift/verdict';
import { oneLine } from '../../../platform/text';
import { countedKinds } from '../../../report/drift/wording';
import { addCommand, openCatalog, styleFor, type CommonOptions } from '../../options';
import { confirm, print, printJson, remark } from '../../output';
import { driftKindOption, printResult, type DriftOptions } from './shared';

const THRESHOLDS = VERDICTS.filter((verdict) => verdict !== 'ALIGNED');

function parseThreshold(text: string): Verdict {
  const threshold = THRESHOLDS.find((verdict) => verdict === text.toUpperCase().replaceAll('-', '_'));
  if (!threshold) throw new InvalidArgumentError(`Give one of ${THRESHOLDS.join(', ')}.`);
  return threshold;
}

async function report(
  typed: string[],
  options: DriftOptions<'text' | 'markdown' | 'json'> & { failOn?: Verdict },
): Promise<void> {
  const { driftReport } = await import('../../../drift/report');
  const { driftMarkdown } = await import('../../../report/drift/markdown');
  const { driftText } = await import('../../../report/drift/text');
  const { format, failOn } = options;
  const result = await driftReport(await openCatalog(options), typed, options.kind);
  if (format === 'json') printJson(result);
  else print(format === 'markdown' ? driftMarkdown(result) : driftText(result, styleFor(options)));

  if (!failOn) return;
  const failing = result.agents.filter(({ verdict }) => reaches(verdict, failOn));
  const drifted = failing.filter(({ verdict }) => isVerdict(verdict));
  const unjudged = failing.filter(({ verdict }) => !isVerdict(verdict));
  const have = (entries: typeof failing): string =>
    `${countedKinds(entries)} ${entries.length === 1 ? 'has' : 'have'}`;
  if (drifted.length > 0) remark(`${have(drifted)} ${failOn} or worse.`);
  if (unjudged.length > 0) remark(`${have(unjudged)} no verdict, which fails too.`);
  if (failing.length > 0) process.exitCode = 1;
}

async function status(options: DriftOptions): Promise<void> {
  const { driftReport } = await import('../../../drift/report');
  const { driftStatusText } = await import('../../../report/drift/text');
  const result = await driftReport(await openCatalog(options), [], options.kind);
  const agents = result.agents.map(({ id, kind, verdict, stale, time }) => ({
    id,
    kind,
    verdict,
    stale,
    time,
  }));
  printResult(options, { ...result, agents }, driftStatusText(result, styleFor(options)));
}

async function show(typed: string, options: DriftOptions): Promise<void> {
  const { agentDetails } = await import('../../../drift/report');
  const { driftDetailsText } = await import('../../../report/drift/text');
  const { record, report: result } = await agentDetails(await openCatalog(options), typed, options.kind);
  printResult(options, { ...result, ...record }, driftDetailsText(record, result, styleFor(options)));
}

async function apply(typed: string, options: DriftOptions & { yes?: boolean }): Promise<void> {
  const { applyProposal, proposalFor } = await import('../../../drift/apply');
  const { diffText } = await import('../../../report/diff');
  const catalog = await openCatalog(options);
  const proposal = await proposalFor(catalog, typed, options.kind);
  const { id, path, description, before, after } = proposal;
  if (before === after) {
    printResult(
      options,
      { id, path, description, written: false },
      `${oneLine(path)} has this description already.`,
    );
    return;
  }
  if (options.format === 'text') print(diffText(path, before, after, styleFor(options)));
  const written = options.yes ?? (options.format === 'text' && (await confirm(`Rewrite ${path}?`)));
  if (written) applyProposal(catalog, proposal);
  const text = written
    ? `Rewrote the description in ${oneLine(path)}.`
    : 'Nothing was written. Add --yes to write it.';
  printResult(options, { id, path, description, written }, text);
}

async function check(typed: string[], options: CommonOptions): Promise<void> {
  const { selectAgents } = await import('../../../drift/fleet');
  const { checkFile } = await import('../../../lint/check-file');
  const { agentToolsMismatch } = await import('../../../lint/rules/agents/agent-tools-mismatch');
  const { lintJson } = await import('../../../report/lint/json');
  const { lintText } = await import('../../../report/lint/text');
  const catalog = await openCatalog(options);
  const paths = selectAgents(catalog, typed, ['agent']).map(({ path }) => path);
  const findings = paths
    .flatMap((path) => checkFile(catalog, path))
    .filter(({ rule }) => rule === agentToolsMismatch.id);
  const result = { paths, findings, baselined: 0 };
  printResult(options, lintJson(result), lintText(result, styleFor(options)));
  if (findings.length > 0) process.exitCode = 1;
}

export function addResults(drift: Command): void {
  addCommand(drift, {
    usage: 'report [names...]',
    summary: 'print the verdicts, their evidence and the proposed descriptions',
    examples: [
      'drift report',
      'drift report --kind skill,command',
      'drift report --format markdown --fail-on SIGNIFICANT_DRIFT',
    ],
    formats: ['text', 'markdown', 'json'],
  })
    .option(
      '--fail-on <verdict>',
      `exit 1 on this or worse, or on no verdict: ${THRESHOLDS.join(', ')}`,
      parseThreshold,
    )
    .addOption(driftKindOption())
    .action(report);
  addCommand(drift, {
    usage: 'status',
    summary: 'list each entry with its verdict',
    examples: ['drift status'],
  })
    .addOption(driftKindOption())
    .action(status);
  addCommand(drift, {
    usage: 'show <name>',
    summary: 'print what is stored about one entry',
    examples: ['drift show reviewer'],
  })
    .addOption(driftKindOption())
    .action(show);
  addCommand(drift, {
    usage: 'apply <name>',
    summary: 'show the proposed description as a diff and, confirmed, write it',
    examples: ['drift apply reviewer'],
  })
    .option('-y, --yes', 'write without asking')
    .addOption(driftKindOption())
    .action(apply);
  addCommand(drift, {
    usage: 'check [agents...]',
    summary: "find descriptions that an agent's tools contradict, with no model",
    examples: ['drift check'],
  }).action(check);
}
