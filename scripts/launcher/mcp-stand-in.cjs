// Answers for the MCP server until there is a build. A server that misses the client's 30 seconds
// is not tried again for a quarter of an hour.
const { spawn } = require('node:child_process');
const path = require('node:path');
const readline = require('node:readline');

/** @param {object} message */
const lineOf = (message) => `${JSON.stringify({ jsonrpc: '2.0', ...message })}\n`;

/**
 * Starts the real server, repeats the client's greeting to it, and from then on only relays.
 * @param {string} root
 * @param {unknown} greeting
 */
function handOver(root, greeting) {
  const server = spawn(process.execPath, [path.join(root, 'bin/fingerpost'), 'mcp'], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  server.on('close', (code) => process.exit(code ?? 1));
  server.stdin.write(lineOf({ id: 'stand-in', method: 'initialize', params: greeting }));
  server.stdin.write(lineOf({ method: 'notifications/initialized' }));
  readline.createInterface(server.stdout).on('line', (line) => {
    const isGreeted = JSON.parse(line).id === 'stand-in';
    process.stdout.write(isGreeted ? lineOf({ method: 'notifications/tools/list_changed' }) : `${line}\n`);
  });
  return server.stdin;
}

/**
 * Offers no tools until `isBuilt`, and then the real server's.
 * @param {string} root
 * @param {() => boolean} isBuilt
 */
exports.standIn = (root, isBuilt) => {
  /** @type {unknown} */
  let greeting;
  /** @type {import('node:stream').Writable | undefined} */
  let server;

  /** @param {{ method?: string, params?: { protocolVersion?: string } }} request */
  function answerTo({ method, params }) {
    if (method === 'ping') return { result: {} };
    if (method === 'tools/list') return { result: { tools: [] } };
    if (method !== 'initialize')
      return { error: { code: -32601, message: 'fingerpost is not installed yet.' } };
    greeting = params;
    const { name, version } = require(path.join(root, 'package.json'));
    const capabilities = { tools: { listChanged: true } };
    return {
      result: { protocolVersion: params?.protocolVersion, capabilities, serverInfo: { name, version } },
    };
  }

  const watch = setInterval(() => {
    if (greeting === undefined || !isBuilt()) return;
    clearInterval(watch);
    server = handOver(root, greeting);
  }, 1000).unref();

  readline
    .createInterface(process.stdin)
    .on('close', () => server?.end())
    .on('line', (line) => {
      if (server) return void server.write(`${line}\n`);
      try {
        const request = JSON.parse(line);
        if ('id' in request) process.stdout.write(lineOf({ id: request.id, ...answerTo(request) }));
      } catch {
        // A line that is no request gets no answer.
      }
    });
};
