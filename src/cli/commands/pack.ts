import type { Command } from 'commander';
import { realPathOf } from '../../platform/paths';
import { addCommand, openCatalog, styleFor, type CommonOptions } from '../options';
import { print, printJson } from '../output';

interface Options extends CommonOptions {
  output?: string;
  exclude?: string[];
  allow?: string[];
}

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

async function run(path: string | undefined, options: Options): Promise<void> {
  const { writePack } = await import('../../author/pack/pack');
  const { packedView } = await import('../../author/pack/packed-view');
  const { planPack } = await import('../../author/pack/plan');
  const { runLint } = await import('../../lint/run');
  const { publicFinding } = await import('../../lint/finding');
  const { packText } = await import('../../report/author/pack');
  const catalog = await openCatalog(options);
  const base = options.root === undefined ? realPathOf(process.cwd()) : catalog.root;
  const plan = planPack(catalog, { ...options, path, base });

  const lint = runLint(packedView(plan), { paths: [plan.catalog.tree.absolute(plan.folder)] });
  const { findings } = lint;
  const { credentials } = plan;
  const isStopped = credentials.length > 0 || findings.some(({ severity }) => severity === 'error');
  const packed = isStopped ? undefined : writePack(plan);

  const result = packed ?? { kind: plan.kind, name: plan.name, archive: null, leftOut: plan.leftOut };
  if (options.format === 'json')
    printJson({ version: 1, ...result, credentials, findings: findings.map(publicFinding) });
  else print(packText(packed, plan, lint, styleFor(options)));
  if (!packed) process.exitCode = 1;
}

export function addPack(program: Command): void {
  addCommand(program, {
    usage: 'pack [path]',
    summary: 'lint a plugin or a skill, then zip it, with the same bytes every time',
    examples: ['pack', 'pack plugins/deploy -o dist/deploy.plugin', 'pack release-notes'],
  })
    .option(
      '-o, --output <file>',
      'a .zip, .plugin or .skill file, or a folder (default: <name>.zip or <name>.skill)',
    )
    .option('--exclude <pattern>', 'leave these files out; may be repeated', collect)
    .option('--allow <pattern>', 'pack these files although they hold a credential; may be repeated', collect)
    .action(run);
}
