// Compares our tables with the client's. This is how a new Claude Code release is noticed.
import { expect, test } from 'vitest';
import { HOOK_EVENTS } from '../../src/claude/hooks/events';
import { schema as lenient } from '../../src/claude/settings/lenient.schema.json';
import { schema } from '../../src/claude/settings/settings.schema.json';
import { RETIRED_TOOLS, TOOL_ALIASES, TOOLS } from '../../src/claude/tools';
import { asFiles, settings } from '../support/config';
import { project } from '../support/project';
import { ask, runClient } from './support/client';
import { startModel } from './support/model';

const diagnosisOf = async (value) => (await runClient(['doctor'], project(asFiles(settings(value))))).stdout;

test('the hook events are the same', async () => {
  const [, events] = /Valid events: (.*)/.exec(await diagnosisOf({ hooks: { Unheard: [] } }));
  expect(events.split(', ').sort()).toEqual([...HOOK_EVENTS.keys()].sort());
});

test('we know every tool that a session offers', async () => {
  const { events } = await ask('go', project(), { model: await startModel() });
  const { tools } = events.find(({ subtype }) => subtype === 'init');
  expect(tools).toContain('Bash');
  expect(tools.filter((tool) => !TOOLS.has(tool))).toEqual([]);
});

test('the client knows every tool of ours', async () => {
  const diagnosis = await diagnosisOf({ permissions: { deny: [...TOOLS, ...TOOL_ALIASES] } });
  const unknown = [...diagnosis.matchAll(/"(\w+)" matches no known tool/g)].map(([, tool]) => tool);
  // StructuredOutput exists only under --json-schema, and SubagentHandback in auto mode.
  expect(unknown).toEqual(['StructuredOutput', 'SubagentHandback']);
});

test('a retired name gives an agent no tool, and an alias gives one', async () => {
  const tools = [...RETIRED_TOOLS.keys(), ...TOOL_ALIASES];
  const args = ['--agents', JSON.stringify({ a: { description: 'a', prompt: 'a', tools } }), '--agent', 'a'];
  const { events } = await ask('go', project(), { model: await startModel(), args });
  expect(events.find(({ subtype }) => subtype === 'init').tools).toEqual(['TaskStop']);
});

test('the client checks every setting that our schemas do', async () => {
  const keys = Object.keys({ ...schema.properties, ...lenient.properties });
  const diagnosis = await diagnosisOf(Object.fromEntries(keys.map((key) => [key, -1.5])));
  expect(keys.filter((key) => !diagnosis.includes(`› ${key}:`))).toEqual([]);
});
