import type { Command } from 'commander';
import type { Kind } from '../../catalog/kinds';
import { kindOption } from '../kind-option';
import { addCommand, openCatalog, startFolder, styleFor, type CommonOptions } from '../options';
import { print, printJson, remark } from '../output';

interface ListOptions extends CommonOptions {
  kind?: Kind[];
  pathOnly?: boolean;
}

async function run(options: ListOptions): Promise<void> {
  const { entryLine, pathLine } = await import('../../report/match/list');
  const { withMarks } = await import('../../session/marks');
  const catalog = await openCatalog(options, startFolder(options));
  const found = catalog.entries
    .filter(({ kind }) => options.kind?.includes(kind) ?? true)
    .map(({ id, path, name, kind, description }) => ({ id, path, name, kind, description }));
  const entries = options.pathOnly && options.format === 'text' ? found : withMarks(catalog, found);
  const style = styleFor(options);
  if (options.format === 'json') printJson({ entries });
  else if (entries.length === 0)
    remark(`No ${options.kind?.join(' or ') ?? 'Markdown'} files found in ${catalog.root}.`);
  else
    print(entries.map((entry) => (options.pathOnly ? pathLine(entry) : entryLine(entry, style))).join('\n'));
}

export function addList(program: Command): void {
  addCommand(program, {
    usage: 'list',
    summary: 'list the skills, agents, commands and documents that are here',
    examples: ['list --kind skill,agent', 'list --scope all --format json'],
  })
    .addOption(kindOption())
    .option('-p, --path-only', 'print only the paths')
    .action(run);
}
