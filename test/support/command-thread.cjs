// Runs the built command time after time, each with streams, arguments and an exit code of its own.
const fs = require('node:fs');
const { join } = require('node:path');
const { Readable, Writable } = require('node:stream');
const { runInThisContext } = require('node:vm');
const { workerData } = require('node:worker_threads');

const { bin, dist, port, replies } = workerData;
const [compiled, libraries] = [{}, {}];

/** A bundle is compiled once and evaluated at each call, so no module's state outlasts a run. */
function load(name, standIns = {}) {
  const filename = join(dist, `${name}.cjs`);
  compiled[name] ??= runInThisContext(`(process) => ${fs.readFileSync(filename, 'latin1')}`, { filename });
  const module = { exports: {} };
  compiled[name](standIns['node:process'] ?? process)(module, module.exports, (id) => {
    if (id.startsWith('library:')) return (libraries[id] ??= load(id.slice('library:'.length)));
    return standIns[id] ?? require(id);
  });
  return module.exports;
}

async function run({ args, input }) {
  const written = { stdout: '', stderr: '' };
  const sink = (name) =>
    new Writable({
      write(chunk, _, done) {
        written[name] += chunk;
        done();
      },
    });
  const own = {
    argv: [process.execPath, bin, ...args],
    stdin: Readable.from([Buffer.from(input)], { objectMode: false }),
    stdout: sink('stdout'),
    stderr: sink('stderr'),
    exitCode: 0,
  };
  const itsProcess = Object.create(process, Object.getOwnPropertyDescriptors(own));
  const writeSync = (fd, ...rest) => (fd === 1 ? own.stdout.write(rest[0]) : fs.writeSync(fd, ...rest));
  const bundle = (name) => load(name, { 'node:process': itsProcess, 'node:fs': { ...fs, writeSync } });
  await (args.join() === 'hook'
    ? bundle('hook').main(JSON.parse(input), bundle, [])
    : bundle('cli').main(args));
  return { status: itsProcess.exitCode, ...written };
}

function reply(message) {
  port.postMessage(message);
  Atomics.add(replies, 0, 1);
  Atomics.notify(replies, 0);
}

port.on('message', (request) => run(request).then(reply));
process.on('uncaughtException', (error) => reply({ error }));
