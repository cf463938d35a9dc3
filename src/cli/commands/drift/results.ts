// The subcommands that show results and act on them.
import { InvalidArgumentError, type Command } from 'commander';
import { isVerdict, reaches, VERDICTS, type Verdict } from '../../../drift/verdict';
import { counted, oneLine } from '../../../platform/text';
import { addCommand, openCatalog, styleFor, type CommonOptions } from '../../options';
import { confirm, print, printJson, remark } from '../../output';
import { printResult } from './shared';

const THRESHOLDS = VERDICTS.filter((verdict) => verdict !== 'ALIGNED');

function parseThreshold(text: string): Verdict {
  const threshold = THRESHOLDS.find((verdict) => verdict === text.toUpperCase().replaceAll('-', '_'));
  if (!threshold) throw new InvalidArgumentError(`Give one of ${THRESHOLDS.join(', ')}.`);
  return threshold;
}

async function report(
  typed: string[],
  options: CommonOptions<'text' | 'markdown' | 'json'> & { failOn?: Verdict },
): Promise<void> {
  const { driftReport } = await import('../../../drift/report');
  const { driftMarkdown } = await import('../../../report/drift/markdown');
  const { driftText } = await import('../../../report/drift/text');
  const { format, failOn } = options;
  const result = await driftReport(await openCatalog(options), typed);
  if (format === 'json') printJson(result);
  else print(format === 'markdown' ? driftMarkdown(result) : driftText(result, styleFor(options)));

  if (!failOn) return;
  const failing = result.agents.filter(({ verdict }) => reaches(verdict, failOn));
  const drifted = failing.filter(({ verdict }) => isVerdict(verdict)).length;
  const have = (count: number): string => counted(count, 'agent has', 'agents have');
  if (drifted > 0) remark(`${have(drifted)} ${failOn} or worse.`);
  if (drifted < failing.length) remark(`${have(failing.length - drifted)} no verdict, which fails too.`);
  if (failing.length > 0) process.exitCode = 1;
}

async function status(options: CommonOptions): Promise<void> {
  const { driftReport } = await import('../../../drift/report');
  const { driftStatusText } = await import('../../../report/drift/text');
  const result = await driftReport(await openCatalog(options));
  const agents = result.agents.map(({ id, verdict, stale, time }) => ({ id, verdict, stale, time }));
  printResult(options, { ...result, agents }, driftStatusText(result, styleFor(options)));
}

async function show(typed: string, options: CommonOptions): Promise<void> {
  const { agentDetails } = await import('../../../drift/report');
  const { driftDetailsText } = await import('../../../report/drift/text');
  const { record, report: result } = await agentDetails(await openCatalog(options), typed);
  printResult(options, { ...result, ...record }, driftDetailsText(record, result, styleFor(options)));
}

async function apply(typed: string, options: CommonOptions & { yes?: boolean }): Promise<void> {
  const { applyProposal, proposalFor } = await import('../../../drift/apply');
  const { diffText } = await import('../../../report/diff');
  const catalog = await openCatalog(options);
  const proposal = await proposalFor(catalog, typed);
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
  const paths = selectAgents(catalog, typed).map(({ path }) => path);
  const findings = paths
    .flatMap((path) => checkFile(catalog, path))
    .filter(({ rule }) => rule === agentToolsMismatch.id);
  const result = { paths, findings, baselined: 0 };
  printResult(options, lintJson(result), lintText(result, styleFor(options)));
  if (findings.length > 0) process.exitCode = 1;
}

export function addResults(drift: Command): void {
  addCommand(drift, {
    usage: 'report [agents...]',
    summary: 'print the verdicts, their evidence and the proposed descriptions',
    examples: ['drift report', 'drift report --format markdown --fail-on SIGNIFICANT_DRIFT'],
    formats: ['text', 'markdown', 'json'],
  })
    .option(
      '--fail-on <verdict>',
      `exit 1 on this or worse, or on no verdict: ${THRESHOLDS.join(', ')}`,
      parseThreshold,
    )
    .action(report);
  addCommand(drift, {
    usage: 'status',
    summary: 'list each agent with its verdict',
    examples: ['drift status'],
  }).action(status);
  addCommand(drift, {
    usage: 'show <agent>',
    summary: 'print what is stored about one agent',
    examples: ['drift show reviewer'],
  }).action(show);
  addCommand(drift, {
    usage: 'apply <agent>',
    summary: 'show the proposed description as a diff and, confirmed, write it',
    examples: ['drift apply reviewer'],
  })
    .option('-y, --yes', 'write without asking')
    .action(apply);
  addCommand(drift, {
    usage: 'check [agents...]',
    summary: "find descriptions that an agent's tools contradict, with no model",
    examples: ['drift check'],
  }).action(check);
}
