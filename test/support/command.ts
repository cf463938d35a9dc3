// The two ways to run the command. Both take `{ cwd, env, input }` and give `{ status, stdout, stderr }`.
import { spawnSync } from 'node:child_process';
import { join, resolve } from 'node:path';
import { MessageChannel, receiveMessageOnPort, SHARE_ENV, Worker } from 'node:worker_threads';

export const REPOSITORY = resolve(import.meta.dirname, '../..');
export const BIN = join(REPOSITORY, 'bin/fingerpost');

const TIME_LIMIT_MS = 120_000;

export function inChildProcess(args, { bin = BIN, ...options }) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [bin, ...args], {
    ...options,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  return { status, stdout, stderr };
}

function startThread() {
  const { port1: port, port2 } = new MessageChannel();
  const replies = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(join(import.meta.dirname, 'command-thread.cjs'), {
    workerData: { bin: BIN, dist: join(REPOSITORY, 'dist'), port: port2, replies },
    transferList: [port2],
    env: SHARE_ENV,
    execArgv: [],
  });
  worker.unref();
  return { worker, port, replies };
}

function enter({ cwd, env }) {
  process.chdir(cwd);
  for (const name of Object.keys(process.env)) Reflect.deleteProperty(process.env, name);
  for (const [name, value] of Object.entries(env)) if (value !== undefined) process.env[name] = value;
}

let thread;

/**
 * Another thread runs it while this one waits, so it is out of reach of a test's spies and clocks,
 * and can be lent the working folder and the environment, which belong to the whole process.
 */
export function inThisProcess(args, { cwd, env, input }) {
  const { worker, port, replies } = (thread ??= startThread());
  const own = { cwd: process.cwd(), env: { ...process.env } };
  const count = Atomics.load(replies, 0);
  enter({ cwd, env });
  port.postMessage({ args, input });
  // The notice of the previous reply may still be on its way.
  while (Atomics.wait(replies, 0, count, TIME_LIMIT_MS) === 'ok');
  enter(own);

  const reply = receiveMessageOnPort(port)?.message;
  if (reply && !reply.error) return reply;
  thread = undefined;
  void worker.terminate();
  throw reply?.error ?? new Error(`fingerpost ${args.join(' ')} did not end.`);
}
