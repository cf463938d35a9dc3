// Times whole processes. A job is { name, command, cwd, input?, before?, prints? }.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

function run({ name, command: [file, ...args], cwd, input = '', before, prints = '' }, env) {
  before?.();
  const start = performance.now();
  const result = spawnSync(file, args, { cwd, env, input, maxBuffer: Infinity });
  const elapsed = performance.now() - start;
  // Exit code 1 means findings; anything else would be timing a failure.
  if (result.status !== 0 && result.status !== 1)
    throw new Error(`${name} failed: ${result.error ?? result.stderr}`);
  if (!result.stdout.includes(prints)) throw new Error(`${name} did not print ${prints}.`);
  return { elapsed, stderr: String(result.stderr) };
}

/** Each job's median in milliseconds. The jobs take turns, so that a busy moment slows them all. */
export function medians(jobs, rounds, env) {
  for (const job of jobs) run(job, env);
  const times = Array.from({ length: rounds }, () => jobs.map((job) => run(job, env).elapsed));
  return jobs.map((_, index) => times.map((round) => round[index]).sort((a, b) => a - b)[rounds >> 1]);
}

/** The peak resident memory of a Node job, in MB, from a run of its own. */
export function peakMemory(job, env) {
  const [node, ...args] = job.command;
  if (node !== process.execPath) return undefined;
  const { stderr } = run(
    { ...job, command: [node, '--require', join(import.meta.dirname, 'peak-memory.cjs'), ...args] },
    env,
  );
  return Math.round(Number(/peak (\d+)/.exec(stderr)?.[1]) / 1024);
}
