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
import { runProgram } from './program';

/** The launcher starts these two itself; they are here for --help. */
function addServers(program: Command): void {
  program
    .command('hook')
    .description('answer a Claude Code hook event, read as JSON on stdin')
    .addHelpText('after', '\nExample:\n  fingerpost hook < event.json');
  program
    .command('mcp')
    .description('serve the read-only tools over MCP on stdio')
    .addHelpText('after', '\nExample:\n  claude mcp add fingerpost -- fingerpost mcp');
}

const COMMANDS = [
  addWhy,
  addLint,
  addMatch,
  addList,
  addAudit,
  addBudget,
  addEval,
  addScore,
  addOptimize,
  addUsage,
  addDrift,
  addNew,
  addPack,
  addConvert,
  addInit,
  addRules,
  addServers,
];

export const main = (args: string[]): Promise<void> => runProgram(COMMANDS, args);
