import type { Command } from 'commander';
import { addAudit } from './commands/audit';
import { addBudget } from './commands/budget';
import { addConvert } from './commands/convert';
import { addDrift } from './commands/drift';
import { addEval } from './commands/eval';
import { addInit } from './commands/init';
import { addLint } from './commands/lint';
import { addList } from './commands/list';
import { addMatch } from './commands/match';
import { addNew } from './commands/new';
import { addOptimize } from './commands/optimize';
import { addPack } from './commands/pack';
import { addRules } from './commands/rules';
import { addScore } from './commands/score';
import { addUsage } from './commands/usage';
import { addWhy } from './commands/why';
import { runProgram, type AddCommand } from './program';

/** The launcher starts these itself, for Claude Code or an editor. They are here for their own --help. */
const PLUMBING = [
  ['hook', 'answer a Claude Code hook event, read as JSON on stdin', 'fingerpost hook < event.json'],
  ['mcp', 'serve the read-only tools over MCP on stdio', 'claude mcp add fingerpost -- fingerpost mcp'],
  ['lsp', 'serve an editor over the Language Server Protocol', 'fingerpost lsp --stdio'],
  ['statusline', "print one line for Claude Code's status line", 'fingerpost statusline < status.json'],
] as const;

const QUESTIONS: Record<string, AddCommand[]> = {
  'Why does Claude not use it?': [addWhy, addBudget, addUsage],
  'What is wrong in these files?': [addLint, addAudit, addRules, addInit],
  'Which entry gets a request?': [addMatch, addList, addEval],
  'Is the description good, and still true?': [addScore, addOptimize, addDrift],
  'How do I start one, and share it?': [addNew, addPack, addConvert],
};

function addAll(program: Command): void {
  for (const [question, commands] of Object.entries(QUESTIONS)) {
    program.commandsGroup(question);
    for (const add of commands) add(program);
  }
  for (const [name, summary, example] of PLUMBING)
    program
      .command(name, { hidden: true })
      .description(summary)
      .addHelpText('after', `\nExample:\n  ${example}`);
}

export const main = (args: string[]): Promise<void> => runProgram(addAll, args);
