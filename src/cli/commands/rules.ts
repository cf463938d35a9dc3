import type { Command } from 'commander';
import { addCommand, styleFor, type CommonOptions } from '../options';
import { print, printJson } from '../output';

async function run(
  id: string | undefined,
  options: CommonOptions<'text' | 'json' | 'markdown'>,
): Promise<void> {
  const { ruleGroupsFor } = await import('../../lint/rule-lookup');
  const { ruleText, rulesJson, rulesMarkdown, rulesText } = await import('../../report/lint/rules');
  const groups = ruleGroupsFor(id);
  if (options.format === 'json') printJson(rulesJson(groups));
  else if (options.format === 'markdown') print(rulesMarkdown(groups));
  else print((id === undefined ? rulesText : ruleText)(groups, styleFor(options)));
}

export function addRules(program: Command): void {
  addCommand(program, {
    usage: 'rules [id]',
    summary: 'list the lint rules, or explain one',
    examples: ['rules', 'rules agent-tools-key'],
    formats: ['text', 'json', 'markdown'],
  }).action(run);
}
