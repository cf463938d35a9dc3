// Which of a run's subagents are at work in the background. Their hooks run at once, so each has its own files.
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { hasNotice, isOverdue, type Launch } from '../../claude/background-subagent';
import { textOf } from '../../claude/loading';
import { readClientJson } from '../../claude/settings/user-setup';
import { writeAtomically } from '../../platform/write';
import { SESSION_FOLDER } from '../places';
import type { Errand } from './open-run';

export type RunLaunch = Launch & Errand;

const POLL_MS = 1000;

const fileOf = (root: string, agentId: string, state: 'launched' | 'stopped'): string =>
  join(root, SESSION_FOLDER, `${encodeURIComponent(agentId)}.${state}`);

export function noteLaunch(root: string, launch: RunLaunch): void {
  writeAtomically(fileOf(root, launch.agentId, 'launched'), JSON.stringify(launch), { within: root });
}

export function noteStop(root: string, agentId: string): void {
  writeAtomically(fileOf(root, agentId, 'stopped'), '', { within: root });
}

function launchesIn(root: string): RunLaunch[] {
  const folder = join(root, SESSION_FOLDER);
  return (existsSync(folder) ? readdirSync(folder) : [])
    .filter((name) => name.endsWith('.launched'))
    .map((name) => readClientJson(join(folder, name)))
    .map(({ agentId, agentType, ticket, transcript, at }) => ({
      agentId: textOf(agentId),
      agentType: textOf(agentType),
      ticket: textOf(ticket),
      transcript: textOf(transcript),
      at: Number(at) || 0,
    }));
}

const hasEnded = (root: string, launch: Launch): boolean =>
  existsSync(fileOf(root, launch.agentId, 'stopped')) || hasNotice(launch);

function forget(root: string, { agentId }: Launch): void {
  rmSync(fileOf(root, agentId, 'launched'), { force: true });
}

/** Waits, at most until `deadline`, for the subagents that are not overdue. Gives those that are still at work. */
export async function stillRunning(root: string, deadline: number): Promise<RunLaunch[]> {
  for (;;) {
    const running: RunLaunch[] = [];
    for (const launch of launchesIn(root)) {
      if (hasEnded(root, launch)) forget(root, launch);
      else running.push(launch);
    }
    if (running.every(isOverdue) || Date.now() >= deadline) return running;
    await sleep(POLL_MS);
  }
}

/** Whether this session's batch has ended, and it has not asked for the next. True once for each batch. */
export function takeEndedBatch(root: string, transcript: string): boolean {
  const own = launchesIn(root).filter((launch) => launch.transcript === transcript);
  const ended = own.filter((launch) => hasEnded(root, launch));
  if (!own.every((launch) => ended.includes(launch) || isOverdue(launch))) return false;
  for (const launch of ended) forget(root, launch);
  return ended.length > 0;
}
