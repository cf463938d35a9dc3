import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { onTestFinished } from 'vitest';
import { BIN } from './project';

/** A client of the real MCP server, which serves this project until the test ends. */
export async function mcpClient({ root, env }) {
  const client = new Client({ name: 'test', version: '1' });
  await client.connect(
    new StdioClientTransport({ command: process.execPath, args: [BIN, 'mcp'], cwd: root, env }),
  );
  onTestFinished(() => client.close());
  return client;
}
