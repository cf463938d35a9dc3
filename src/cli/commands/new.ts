import { Argument, type Command } from 'commander';
import { NEW_KINDS, type NewKind } from '../../author/new/kinds';
import type { NewRequest } from '../../author/new/request';
import { realPathOf } from '../../platform/paths';
import { addCommand, openCatalog, styleFor, type CommonOptions } from '../options';
import { print, printJson } from '../output';

type Options = CommonOptions & Omit<NewRequest, 'kind' | 'name' | 'base'>;

async function run(kind: NewKind, name: string, options: Options): Promise<void> {
  const { create } = await import('../../author/new/create');
  const { newText } = await import('../../report/author/new');
  const { lintPaths } = await import('../../lint/lint');
  const { publicFinding } = await import('../../lint/finding');
  const catalog = await openCatalog(options);
  const base = options.root === undefined ? realPathOf(process.cwd()) : catalog.root;
  const created = create(catalog, { ...options, kind, name, base });

  // That a template is unwritten is no news here, but a name, a matcher or a copied file may have faults. Overlaps have their own warning.
  const lint = lintPaths(await openCatalog(options), [...created.created, ...created.updated]);
  const findings = lint.findings.filter(
    ({ rule, severity }) =>
      severity !== 'info' &&
      rule !== 'description-overlap' &&
      (rule !== 'body-unwritten' || kind === 'plugin'),
  );
  if (options.format === 'json') printJson({ version: 1, ...created, findings: findings.map(publicFinding) });
  else print(newText(created, { ...lint, findings, baselined: 0 }, styleFor(options)));
}

export function addNew(program: Command): void {
  addCommand(program, {
    usage: 'new',
    summary: 'start a skill, agent, command, rule, hook or plugin where Claude Code will load it',
    examples: [
      'new skill release-notes --description "Drafts release notes from merged pull requests. Use when …"',
      'new rule migrations --paths "db/**/*.sql"',
      'new hook format --event PostToolUse --matcher "Write|Edit"',
      'new plugin team-tools --from .claude',
    ],
  })
    .addArgument(new Argument('<kind>', 'what to make').choices(NEW_KINDS))
    .argument('<name>', 'in lower case, with dashes between words')
    .option('-d, --description <text>', 'what it does, and when to use it')
    .option('--paths <globs...>', 'rule: the files that it applies to (default: every session)')
    .option('--event <event>', 'hook: when it runs (default: PostToolUse)')
    .option('--matcher <pattern>', 'hook: which tools or sources it runs for (default for tools: Write|Edit)')
    .option('--from <folder>', 'plugin: a .claude folder whose skills, agents, commands and hooks it takes')
    .action(run);
}
