// LevelDB admits one process, so each use opens it, does its work and closes it.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Level } from 'level';
import { causeOf, codeOf, Failure } from '../../platform/failure';
import { isInside, realPathOf } from '../../platform/paths';
import { writeAtomically } from '../../platform/write';
import { STORE_FOLDER } from '../places';
import { findDamage } from './damage';

/** Under Node, `level` is `classic-level`, which has this method too. */
export type Database = Level & { compactRange(start: string, end: string): Promise<void> };

const LOCK_WAIT_MS = 80_000;

export const damaged = (how: string): Failure =>
  new Failure(
    `the drift store ${STORE_FOLDER} is damaged (${how}) and was left as it is. Move it aside, then \`fingerpost drift load\` a dump or run again.`,
  );

/** The store may be sound, but cannot be opened here: LevelDB writes even to be read. */
export class Unusable extends Failure {
  constructor(
    readonly reason: string,
    remedy: string,
    cause: unknown,
  ) {
    super(`cannot use the drift store ${STORE_FOLDER}: ${reason}. ${remedy}.`, { cause });
  }
}

function withoutBuild(cause: Error): Unusable {
  const { platform, arch } = process;
  const [machine, remedy] =
    platform === 'win32' && arch === 'arm64'
      ? ['Windows on ARM', 'Install the x64 build of Node, which Windows 11 emulates, or work in WSL']
      : [`${platform} on ${arch}`, "Compile it with `npm rebuild classic-level` in fingerpost's folder"];
  return new Unusable(
    `its database, classic-level, has no build for ${machine}`,
    `${remedy}. Reports from a committed dump need no store`,
    cause,
  );
}

function explain(error: unknown): Failure {
  if (error instanceof Failure) return error;
  const cause = error instanceof Error && error.cause !== undefined ? error.cause : error;
  if (codeOf(cause) === 'LEVEL_CORRUPTION') return damaged(causeOf(cause));
  if (error instanceof Error && error.message.startsWith('No native build was found'))
    return withoutBuild(error);
  return new Unusable(causeOf(cause).replace(/^IO error: .*: /, ''), 'Mend that and run again', error);
}

async function openWhenFree(folder: string): Promise<Database> {
  const { Level } = await import('level');
  const deadline = Date.now() + LOCK_WAIT_MS;
  for (let pause = 10; Date.now() < deadline; pause = Math.min(pause * 2, 400)) {
    const database = new Level(folder) as Database;
    try {
      await database.open();
      return database;
    } catch (error) {
      if (!(error instanceof Error) || codeOf(error.cause) !== 'LEVEL_LOCKED') throw error;
    }
    await sleep(pause * Math.random());
  }
  throw new Failure(`another process keeps the drift store ${STORE_FOLDER} locked. End it and run again.`);
}

async function useNow<Result>(root: string, work: (database: Database) => Promise<Result>): Promise<Result> {
  const folder = realPathOf(join(root, STORE_FOLDER));
  if (!isInside(root, folder))
    throw new Failure(`${STORE_FOLDER} leads outside the project. Replace the link with a folder.`);
  const damage = existsSync(folder) ? findDamage(folder) : undefined;
  if (damage !== undefined) throw damaged(damage);
  if (!existsSync(join(folder, '.gitignore')))
    writeAtomically(join(folder, '.gitignore'), '*\n', { within: root });
  const database = await openWhenFree(folder);
  try {
    return await work(database);
  } finally {
    await database.close();
  }
}

// Uses within one process take turns: on POSIX, a second open that fails releases the first one's lock.
let lastUse: Promise<unknown> | undefined;

/** Runs `work` with the store to itself, making the store if need be. */
export function withDatabase<Result>(
  root: string,
  work: (database: Database) => Promise<Result>,
): Promise<Result> {
  const use = Promise.resolve(lastUse)
    .then(() => useNow(root, work))
    .catch((error: unknown) => Promise.reject(explain(error)));
  lastUse = use.catch(() => undefined);
  return use;
}
