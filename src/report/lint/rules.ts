// The rule reference. docs/rules.md is this file's Markdown, and a test keeps it so.
import type { Files, Rule, RuleGroup } from '../../lint/rule';
import type { Style } from '../style';
import { textTable } from '../table';

const LANGUAGES: Record<string, string> = {
  md: 'markdown',
  json: 'json',
  toml: 'toml',
  yaml: 'yaml',
  sh: 'sh',
};

function traitsOf({ severity, optIn, fixable }: Rule): string {
  const gate = optIn === 'by-name' ? 'off until enabled' : optIn && `\`${optIn}\` preset`;
  return [severity, gate, fixable && 'fixable'].filter(Boolean).join(', ');
}

/** The example's parts that have files, each under its heading. */
function partsOf({ example }: Rule): [heading: string, files: Files][] {
  const { given = {}, wrong = {}, right = {} } = example?.() ?? {};
  const parts = Object.entries({ Given: given, Wrong: wrong, Right: right });
  return parts.filter(([, files]) => Object.keys(files).length > 0);
}

/** An example that has to be long, such as one over a budget, shows only its start. */
function abridged(text: string): string[] {
  const lines = text.trimEnd().split('\n');
  const shown = lines.length > 30 ? [...lines.slice(0, 8), `… (${lines.length} lines)`] : lines;
  return shown.map((line) =>
    line.length > 200 ? `${line.slice(0, 100)}… (${line.length} characters)` : line.trimEnd(),
  );
}

export function rulesText(groups: RuleGroup[], style: Style): string {
  const section = ({ title, rules }: RuleGroup): string =>
    [
      style.bold(title),
      ...textTable(rules.map((rule) => [`  ${rule.id}`, style.dim(traitsOf(rule)), rule.summary])),
    ].join('\n');
  return [...groups.map(section), 'Run `fingerpost rules <id>` for a wrong and a right example.'].join(
    '\n\n',
  );
}

export function ruleText(groups: RuleGroup[], style: Style): string {
  const explain = (rule: Rule): string[] => [
    `${style.bold(rule.id)} (${traitsOf(rule)})\n${rule.summary}`,
    ...partsOf(rule).flatMap(([heading, files]) =>
      Object.entries(files).map(([path, text]) =>
        [style.cyan(`${heading}: ${path}`), ...abridged(text).map((line) => `  ${line}`.trimEnd())].join(
          '\n',
        ),
      ),
    ),
  ];
  return groups.flatMap(({ rules }) => rules.flatMap(explain)).join('\n\n');
}

function fenced(path: string, text: string): string {
  const fence = text.includes('```') ? '````' : '```';
  return [fence + (LANGUAGES[path.replace(/.*\./, '')] ?? 'text'), ...abridged(text), fence].join('\n');
}

function ruleMarkdown(rule: Rule): string[] {
  const example = partsOf(rule).flatMap(([heading, files]) =>
    Object.entries(files).flatMap(([path, text]) => [`${heading}: \`${path}\``, fenced(path, text)]),
  );
  const folded = example.length > 0 ? ['<details><summary>Example</summary>', ...example, '</details>'] : [];
  return [`### ${rule.id}`, `${rule.summary} (${traitsOf(rule)})`, ...folded];
}

export function rulesMarkdown(groups: RuleGroup[]): string {
  return [
    '---\ndescription: Reference for every lint rule, with wrong and right examples; read when a finding or a rule id is unclear.\n---',
    '# Rules',
    '<!-- Generated from src/lint/rules by `npm run docs`. -->',
    'Each rule shows its usual severity; a milder or graver case may differ. [Configuration](configuration.md) says how to change one or turn it off.',
    groups
      .map(({ title, rules }) => `- **${title}:** ${rules.map(({ id }) => `[${id}](#${id})`).join(', ')}`)
      .join('\n'),
    ...groups.flatMap(({ title, rules }) => [`## ${title}`, ...rules.flatMap(ruleMarkdown)]),
  ].join('\n\n');
}

export function rulesJson(groups: RuleGroup[]): object {
  const rules = groups.flatMap(({ title, rules }) =>
    rules.map(({ id, severity, summary, optIn, fixable = false, example }) => ({
      id,
      group: title,
      severity,
      summary,
      optIn: optIn ?? null,
      fixable,
      example: example?.(),
    })),
  );
  return { rules };
}
