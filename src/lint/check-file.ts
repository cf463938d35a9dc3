import { isMarkdown, type Catalog } from '../catalog/catalog';
import type { Entry } from '../catalog/entry';
import { inertnessOfHome } from '../catalog/liveness';
import { isForPeople, isLedTo } from '../catalog/reach';
import type { Source } from '../catalog/source';
import type { Policy } from '../config/config';
import { memo } from '../platform/values';
import type { Change } from './changed';
import type { Finding } from './finding';
import type { Context, Problem, Rule } from './rule';
import { RULES } from './rules';
import { hideSecrets } from '../platform/secrets';
import { withoutSuppressed } from './suppressions';

function isEnabled({ id, optIn }: Rule, policy: Policy): boolean {
  return (
    policy.enabled.get(id) ?? (optIn === undefined || (optIn !== 'by-name' && policy.presets.includes(optIn)))
  );
}

/** A rule as one policy has it. Rules differ in shape, and asking a hundred of them for each file is slow. */
interface Step {
  rule: Rule;
  markdown: Rule['markdown'];
  json: Rule['json'];
  /** The configuration gives it a severity, which may raise advice to a warning. */
  isRated: boolean;
  isAdvice: boolean;
  anyDocument: boolean;
}

type Steps = Record<'markdown' | 'declaring' | 'json', Step[]>;

const stepsByPolicy = new WeakMap<Policy, Steps>();

function stepsFor(policy: Policy, entry: Entry | undefined): Step[] {
  const { markdown, declaring, json } = memo(stepsByPolicy, policy, (): Steps => {
    const steps = RULES.filter((rule) => isEnabled(rule, policy)).map((rule) => ({
      rule,
      markdown: rule.markdown ?? rule.declared,
      json: rule.json,
      isRated: policy.severity.has(rule.id),
      isAdvice: rule.severity === 'info',
      anyDocument: rule.anyDocument ?? false,
    }));
    return {
      markdown: steps.filter(({ rule }) => rule.markdown),
      declaring: steps.filter((step) => step.markdown),
      json: steps.filter((step) => step.json),
    };
  });
  if (!entry) return json;
  const { hooks, mcpServers } = entry.frontmatter.data;
  return hooks || mcpServers ? declaring : markdown;
}

function toFinding(rule: Rule, problem: Problem, path: string, source: Source, policy: Policy): Finding {
  const { line, column } = source.lines.positionOf(problem.at ?? 0);
  return {
    rule: rule.id,
    severity: policy.severity.get(rule.id) ?? problem.severity ?? rule.severity,
    path,
    line,
    column,
    message: hideSecrets(problem.message),
    help: hideSecrets(problem.help),
    excerpt: hideSecrets(source.lines.at(line).slice(0, 2000)),
    stopsLoading: problem.stopsLoading ?? false,
    ...(problem.unsafe ? { unsafeFix: problem.fix } : { fix: problem.fix }),
  };
}

export interface CheckOptions {
  /** Also give findings of severity `info`. */
  advice?: boolean;
  /** A rule that the caller knows to have nothing to say. */
  except?: Rule;
  /** Check a document although Claude is not led to it, as a configuration file asks too. */
  everyDocument?: boolean;
  /** Give an unsafe fix as the finding's `fix`. */
  unsafeFixes?: boolean;
  change?: Change;
}

export const isConfigured = ({ config }: Catalog): boolean => config.settings.file !== undefined;

const asAdvice = (finding: Finding): Finding => ({ ...finding, severity: 'info', stopsLoading: false });

const withUnsafeFix = ({ unsafeFix, ...finding }: Finding): Finding => ({
  ...finding,
  fix: finding.fix ?? unsafeFix,
});

/** The findings on one file, in the order of its lines. */
export function checkFile(catalog: Catalog, path: string, options: CheckOptions = {}): Finding[] {
  const { advice = false, except, everyDocument = false, unsafeFixes = false, change } = options;
  const isThorough = everyDocument || isConfigured(catalog);
  const isText = isMarkdown(path);
  const isAside = isText && !isThorough && isForPeople(catalog, path);
  if (isAside && !advice) return [];
  const entry = isText ? catalog.entryAt(path) : undefined;
  const jsonFile = catalog.jsonFileAt(path);
  const source = (entry ?? jsonFile)?.source;
  if (!source) return [];

  const policy = catalog.config.policyFor(path);
  const isDecoded = source.unreadable === undefined && source.encoding === 'UTF-8';
  const isLive =
    !isAside && (entry ? entry.inertness : jsonFile?.home && inertnessOfHome(jsonFile.home)) === undefined;
  const isHeeded = entry ? isThorough || isLedTo(catalog, entry) : isLive;
  const findings: Finding[] = [];
  const problems: Problem[] = [];
  const context: Context = {
    catalog,
    policy,
    wantsAdvice: advice,
    isThorough,
    change,
    report: (problem) => problems.push(problem),
  };
  for (const step of stepsFor(policy, entry)) {
    const { rule } = step;
    const counts = step.anyDocument ? isHeeded : isLive;
    context.wantsAdvice = advice || step.isRated;
    if (rule === except || (step.isAdvice && !context.wantsAdvice) || (!counts && !advice)) continue;
    if (!isDecoded && !rule.seesUndecoded) continue;
    if (entry) step.markdown?.(entry, context);
    else if (jsonFile) step.json?.(jsonFile, context);
    if (problems.length === 0) continue;
    for (const problem of problems.splice(0)) {
      if (problem.severity === 'info' && !context.wantsAdvice) continue;
      const finding = toFinding(rule, problem, path, source, policy);
      findings.push(counts ? finding : asAdvice(finding));
    }
  }
  const wanted = findings
    .filter(({ severity }) => advice || severity !== 'info')
    .map((finding) => (unsafeFixes ? withUnsafeFix(finding) : finding))
    .sort((a, b) => a.line - b.line || a.column - b.column);
  return entry ? withoutSuppressed(wanted, entry) : wanted;
}
