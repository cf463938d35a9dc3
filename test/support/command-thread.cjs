// Runs the built command time after time, each with streams, arguments and an exit code of its own.
const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { Readable, Writable } = require('node:stream');
const { runInThisContext } = require('node:vm');
const { workerData } = require('node:worker_threads');

const { bin, dist, port, replies } = workerData;
const [compiled, libraries] = [{}, {}];

/** A bundle is compiled once and evaluated at each call, so no module's state outlasts a run. */
function load(name, itsProcess = process) {
  const filename = join(dist, `${name}.cjs`);
  compiled[name] ??= runInThisContext(`(process) => ${readFileSync(filename, 'latin1')}`, { filename });
  const module = { exports: {} };
  compiled[name](itsProcess)(module, module.exports, (id) => {
    if (id.startsWith('library:')) return (libraries[id] ??= load(id.slice('library:'.length)));
    return id === 'node:process' ? itsProcess : require(id);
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
  await load('cli', itsProcess).main(args);
  return { status: itsProcess.exitCode, ...written };
}

function reply(message) {
  port.postMessage(message);
  Atomics.add(replies, 0, 1);
  Atomics.notify(replies, 0);
}

port.on('message', (request) => run(request).then(reply));
process.on('uncaughtException', (error) => reply({ error }));
