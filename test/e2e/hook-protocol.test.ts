// Holds the rules on what hooks read and print, and on a plugin's other parts, to the real client.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BUILT_IN_STYLES, outputStylesOf } from '../../src/catalog/declared/output-styles';
import { workflowsOf } from '../../src/catalog/declared/workflows';
import { SENT_ON } from '../../src/claude/hooks/protocol';
import { lint } from '../../src/lint/lint';
import { asFiles, command, MANIFEST, on, plugin, settings } from '../support/config';
import { markdown, project } from '../support/project';
import { ask, runClient } from './support/client';
import { inTurn, startModel, toolUse } from './support/model';

const problemsIn = (scratch) =>
  lint(scratch.catalog()).findings.filter(({ severity }) => severity !== 'info');
const initOf = ({ events }) => events.find(({ subtype }) => subtype === 'init');
const echo = (answer) => `echo '${JSON.stringify(answer)}'`;
const specific = (more, hookEventName = 'PreToolUse') =>
  echo({ hookSpecificOutput: { hookEventName, ...more } });

const GUARDS = {
  deny: specific({ permissionDecision: 'deny' }),
  block: echo({ decision: 'block', reason: 'No' }),
  'block-and-1': `${echo({ decision: 'block', reason: 'No' })}; exit 1`,
  'exit-2': 'echo No >&2; exit 2',
  'exit-1': 'echo No >&2; exit 1',
  unnamed: echo({ hookSpecificOutput: { permissionDecision: 'deny' } }),
  misnamed: specific({ permissionDecision: 'deny' }, 'PostToolUse'),
  unwrapped: echo({ permissionDecision: 'deny' }),
  nested: specific({ decision: 'block' }),
  'decision-deny': echo({ decision: 'deny' }),
  'permission-block': specific({ permissionDecision: 'block' }),
};

test('lint reports exactly the guards that let their call through', async () => {
  const names = Object.keys(GUARDS);
  const handlerOf = (name) => command(GUARDS[name], { if: `Bash(touch ${name})` });
  const scratch = project(asFiles(settings({ hooks: { PreToolUse: [{ hooks: names.map(handlerOf) }] } })));
  const model = await startModel(
    inTurn(...names.map((name) => toolUse('Bash', { command: `touch ${name}` }))),
  );
  await ask('go', scratch, { model, args: ['--allowedTools', 'Bash'] });
  const reported = problemsIn(scratch).map(
    ({ excerpt }) => JSON.parse(`{${excerpt.replace(/,$/, '')}}`).command,
  );
  const passed = names.filter((name) => existsSync(join(scratch.root, name)));
  expect(passed).toHaveLength(7);
  expect(reported).toEqual(passed.map((name) => GUARDS[name]));
});

test('each event sends the fields that we say it does', async () => {
  const events = ['SessionStart', 'UserPromptSubmit', 'PreToolUse', 'PostToolUse', 'Stop', 'SessionEnd'];
  const hooks = Object.assign({}, ...events.map((event) => on(event, command(`cat > ${event}`))));
  const scratch = project(asFiles(settings({ hooks })));
  await ask('go', scratch, { model: await startModel(inTurn(toolUse('Bash', { command: 'echo a' }))) });
  for (const event of events) {
    const input = JSON.parse(scratch.read(event));
    const fields = [...SENT_ON.keys()];
    expect(fields.filter((field) => field in input)).toEqual(
      fields.filter((field) => SENT_ON.get(field)(event)),
    );
  }
});

test('a WorktreeCreate hook that prints nothing stops the session', async () => {
  const scratch = project(asFiles(settings({ hooks: on('WorktreeCreate', command('true')) })));
  const { stderr } = await ask('go', scratch, { model: await startModel(), args: ['--worktree', 'a'] });
  expect(stderr).toContain('no worktree path');
  expect(problemsIn(scratch)).toMatchObject([{ rule: 'hook-worktree-path' }]);
});

test('the client refuses the same language servers, monitors and modules', async () => {
  const server = { command: 'cat', extensionToLanguage: { '.a': 'a' } };
  const monitor = { name: 'a', command: 'true', description: 'a' };
  const module = { 'hooks/a.ts': 'export function register() {}', 'hooks/b.ts': 'export const b = 1;' };
  const parts = [
    ...[
      { a: server },
      { lspServers: { a: server } },
      { a: { ...server, more: 1 } },
      { a: { ...server, extensionToLanguage: {} } },
    ].map((value) => ({ '.lsp.json': value })),
    ...[[monitor], { monitors: [monitor] }, [monitor, monitor], [{ ...monitor, when: 'start' }]].map(
      (value) => ({ 'monitors/monitors.json': value }),
    ),
    ...[['a.ts'], ['./b.ts'], ['./hooks/a.ts'], ['./a.ts', './b.ts']].map((modules) => ({
      ...module,
      'hooks/hooks.json': { modules },
    })),
  ];
  const plugins = parts.map((files, at) => project(asFiles(plugin({ name: `kit${at}x` }, files))));
  const session = project();
  const args = [
    '--debug-file',
    join(session.root, 'log'),
    ...plugins.flatMap(({ root }) => ['--plugin-dir', root]),
  ];
  await ask('go', session, { model: await startModel(), args });
  const errors = session
    .read('log')
    .match(/.*(\[ERROR\]|not found).*/g)
    .join();
  expect(plugins.map((each) => problemsIn(each).length > 0)).toEqual(
    plugins.map(({ root }, at) => errors.includes(`kit${at}x`) || errors.includes(root)),
  );
});

test('output styles and workflows have the names that we give them', async () => {
  const meta = (name, description = "'a'") =>
    `export const meta = { name: '${name}', description: ${description} };\nreturn 1;\n`;
  const kit = project(
    asFiles(
      plugin(
        {},
        {
          'output-styles/a.md': markdown('name: Brief'),
          'output-styles/more/b.md': 'Be brief.\n',
          'workflows/a.js': `// A note.\n${meta('listed')}`,
          'workflows/b.mjs': meta('extension'),
          'workflows/more/c.js': meta('nested'),
          'workflows/d.js': `const a = 1;\n${meta('late')}`,
          'workflows/e.js': meta('joined', "'a' + 'b'"),
        },
      ),
    ),
  );
  const catalog = kit.catalog();
  const home = catalog.homeOf(MANIFEST);
  const args = ['--plugin-dir', kit.root];
  const { slash_commands } = initOf(await ask('go', project(), { model: await startModel(), args }));
  const loaded = workflowsOf(home, catalog.tree).filter(({ fault }) => !fault);
  expect(slash_commands.filter((name) => name.startsWith('kit:'))).toEqual(loaded.map(({ name }) => name));

  const input = `${JSON.stringify({ type: 'control_request', request_id: 'a', request: { subtype: 'initialize' } })}\n`;
  const streaming = ['-p', '--input-format', 'stream-json', '--output-format', 'stream-json', '--verbose'];
  const { events } = await runClient([...streaming, ...args], project(), { input });
  const { available_output_styles } = events.find(({ type }) => type === 'control_response').response
    .response;
  const ours = [...BUILT_IN_STYLES, ...outputStylesOf(home, catalog.tree).map(({ name }) => name)];
  expect(available_output_styles.sort()).toEqual(ours.sort());
});
