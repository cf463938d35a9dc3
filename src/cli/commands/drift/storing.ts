// The subcommands that fill, copy and empty the store.
import type { Command } from 'commander';
import type { Fields } from '../../../drift/edit';
import type { Shard } from '../../../drift/fleet';
import { namedBy } from '../../../drift/key';
import { MAP_FILE } from '../../../drift/places';
import { Failure } from '../../../platform/failure';
import { findRoot } from '../../../platform/paths';
import { readStdin } from '../../../platform/read';
import { oneLine } from '../../../platform/text';
import { countedKinds } from '../../../report/drift/wording';
import { addCommand, openCatalog, type CommonOptions } from '../../options';
import { print, remark } from '../../output';
import { driftKindOption, parseShard, printResult, type DriftOptions } from './shared';

async function seed(options: DriftOptions): Promise<void> {
  const edit = await import('../../../drift/edit');
  const { hasOnlyDump } = await import('../../../drift/dump');
  const catalog = await openCatalog(options);
  if (hasOnlyDump(catalog.root)) remark(`\`fingerpost drift load\` adds the results that ${MAP_FILE} holds.`);
  const result = await edit.seed(catalog, options.kind);
  printResult(options, result, `${result.populated} populated, ${result.skipped} skipped.`);
}

/** `-` stands for stdin, and with neither option stdin holds the self-report or both fields. */
async function fieldsFrom({ description, capabilities }: Fields): Promise<Fields> {
  const isBare = description === undefined && capabilities === undefined;
  if (!isBare && description !== '-' && capabilities !== '-') return { description, capabilities };
  if (description === '-' && capabilities === '-')
    throw new Failure('only one field can come from stdin. Give the other as text.');
  const text = isBare && process.stdin.isTTY ? '' : await readStdin();
  if (text.trim() === '')
    throw new Failure('nothing to record. Give --capabilities or --description, or pipe a self-report in.');
  if (isBare) return (await import('../../../drift/edit')).fieldsIn(text);
  return description === '-' ? { description: text, capabilities } : { description, capabilities: text };
}

async function record(options: DriftOptions & Fields & { name: string }): Promise<void> {
  const { keyMeantBy, keyToRecord, recordFields } = await import('../../../drift/edit');
  const { name: id } = options;
  if (id.trim() === '') throw new Failure("--name is empty. Give the entry's id.");
  const catalog = await openCatalog(options);
  const key = keyToRecord(id, options.kind);
  await recordFields(catalog, key, await fieldsFrom(options));
  const meant = keyMeantBy(catalog, key);
  if (meant !== undefined)
    remark(`fingerpost: no ${namedBy(key).kind} has the id "${id}". Did you mean --name ${meant}?`);
  printResult(options, { id }, `Recorded ${oneLine(key)}.`);
}

async function forget(id: string, options: DriftOptions): Promise<void> {
  const edit = await import('../../../drift/edit');
  const { readResults } = await import('../../../drift/agent-map');
  const root = findRoot(options.root);
  const key = await edit.forget(root, id, options.kind);
  printResult(options, { id }, `Forgot ${oneLine(key)}.`);
  if ((await readResults(root)).onlyInDump.has(key)) remark(`${MAP_FILE} still has it: delete it there too.`);
}

async function dump(options: CommonOptions & { file?: string; shard?: Shard }): Promise<void> {
  const { dumpMap, mapText } = await import('../../../drift/dump');
  const root = findRoot(options.root);
  if (options.file === '-' || options.file === '/dev/stdout') {
    print(await mapText(root, options.shard));
    return;
  }
  const { written, ...rest } = await dumpMap(root, options);
  const result = { ...rest, written: written.length };
  const kept = result.kept > 0 ? `, and kept ${result.kept} more that it had` : '';
  printResult(
    options,
    result,
    `Wrote ${countedKinds(written.map(namedBy))} to ${oneLine(result.file)}${kept}.`,
  );
}

async function load(options: CommonOptions & { file?: string[] }): Promise<void> {
  const { loadMaps } = await import('../../../drift/dump');
  const result = await loadMaps(findRoot(options.root), options.file);
  printResult(options, result, `${result.loaded} loaded, ${result.skipped} skipped as already stored.`);
}

export function addStoring(drift: Command): void {
  addCommand(drift, {
    usage: 'seed',
    summary: "store each entry's description",
    examples: ['drift seed'],
  })
    .addOption(driftKindOption())
    .action(seed);
  addCommand(drift, {
    usage: 'record',
    summary: "store an entry's self-report or description, and leave the rest as it is",
    examples: ['drift record --name reviewer < self-report.md'],
  })
    .requiredOption('--name <id>', "the entry's id")
    .option('--capabilities <text>', 'the self-report; `-`, or neither option, reads it from stdin')
    .option('--description <text>', 'the description; `-` reads it from stdin')
    .addOption(driftKindOption())
    .action(record);
  addCommand(drift, {
    usage: 'forget <id>',
    summary: 'remove an entry from the store',
    examples: ['drift forget old-reviewer'],
  })
    .addOption(driftKindOption())
    .action(forget);
  addCommand(drift, {
    usage: 'dump',
    summary: 'merge the store into a JSON file that can be committed',
    examples: ['drift dump', 'drift dump --shard 2/4 --file shard-2.json'],
  })
    .option('--file <file>', `where to write, or - for stdout (default: ${MAP_FILE})`)
    .option('--shard <i/n>', 'write only this part of the fleet', parseShard)
    .action(dump);
  addCommand(drift, {
    usage: 'load',
    summary: 'merge dumps into the store: the newer run is current, and the older is kept',
    examples: ['drift load', 'drift load --file shard-1.json shard-2.json'],
  })
    .option('--file <files...>', `what to read, or - for stdin (default: ${MAP_FILE})`)
    .action(load);
}
