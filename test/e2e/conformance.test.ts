// Gives the same files to the real client and to the catalog. When this fails after an upgrade, the client has changed.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { isComponent } from '../../src/catalog/kinds';
import { lint } from '../../src/lint/lint';
import { plugin } from '../support/components';
import { FRONTMATTER_FORMS } from '../support/frontmatter-forms';
import { markdown, project } from '../support/project';
import { ask, runClient } from './support/client';
import { inTurn, seenIn, startModel, toolUse } from './support/model';

const ROOMY_LISTING = { SLASH_COMMAND_TOOL_CHAR_BUDGET: '1000000' };

/** The listings' items as `id: description`, without alias or tools. */
function listedIn(request) {
  return [...seenIn(request).matchAll(/^- (\S.*?)(?: \(\S+\))?: (.*?)(?: \(Tools: .*\))?$/gm)].map(
    ([, id, text]) => `${id}: ${text.replaceAll('&lt;', '<').replaceAll('&gt;', '>').trim()}`,
  );
}

async function listedByClient(folder, args = []) {
  const model = await startModel();
  await ask('go', folder, { model, args, env: ROOMY_LISTING });
  return listedIn(model.requests[0]);
}

/** Expects the client to list just what the catalog says that it will, beside what it brings itself. */
async function expectAgreement(folder, args) {
  const builtIn = new Set(await listedByClient(project()));
  const actual = (await listedByClient(folder, args)).filter((line) => !builtIn.has(line));
  const expected = folder
    .catalog()
    .entries.filter(
      ({ kind, discovered, loading }) => isComponent(kind) && discovered && loading.listedAs !== undefined,
    )
    .map(({ id, loading }) => `${id}: ${loading.listedAs}`);
  expect(expected.length).toBeGreaterThan(3);
  expect(expected.sort()).toEqual(actual.sort());
}

function withPlugins(files, manifests) {
  const dirs = Object.keys(manifests);
  const folder = project(
    Object.assign({}, files, ...dirs.map((name) => plugin({ name, ...manifests[name] }, `${name}/`))),
  );
  return [folder, dirs.flatMap((dir) => ['--plugin-dir', join(folder.root, dir)])];
}

const inBothHomes = (files) =>
  Object.fromEntries(
    Object.entries(files).flatMap(([path, text]) => [
      [`.claude/${path}`, text],
      [`kit/${path}`, text],
    ]),
  );

/** Each file gets a description of its own, and the `name` that follows a `=` in its path. */
const filesAt = (...paths) =>
  Object.fromEntries(
    paths.map((item) => {
      const [path, name] = item.split('=');
      return [path, markdown(`${name ? `name: ${name}\n` : ''}description: At ${path}`)];
    }),
  );

test('forms of frontmatter, in skills, commands and agents of a project and a plugin', async () => {
  const files = FRONTMATTER_FORMS.flatMap(([form, text]) => [
    [`skills/s-${form}/SKILL.md`, text.replace('NAME', `s-${form}`)],
    [`commands/c-${form}.md`, text.replace('NAME', `c-${form}`)],
    [`agents/a-${form}.md`, text.replace('NAME', `a-${form}`)],
  ]);
  await expectAgreement(...withPlugins(inBothHomes(Object.fromEntries(files)), { kit: {} }));
});

test('names, switches and sizes', async () => {
  const sized = (bytes) => markdown('name: large\ndescription: Large').padEnd(bytes, 'x\n');
  const files = {
    ...filesAt('agents/a.md', 'agents/b.md=Any Name', 'agents/c.md=a:b', 'agents/d.md=-d', 'agents/e.md=12'),
    ...filesAt(`agents/f.md=${'f'.repeat(250)}`, `agents/g.md=${'g'.repeat(257)}`, 'skills/h/SKILL.md=alias'),
    'agents/i.md': markdown('name: i\nwhen_to_use: Always'),
    'agents/wide.md': Buffer.from(`\ufeff${markdown('name: wide\ndescription: Wide')}`, 'utf16le'),
    'agents/large.md': sized(1024 * 1024 + 1),
    'skills/large/SKILL.md': sized(1_000_001),
    'skills/off/SKILL.md': markdown('description: Off\ndisable-model-invocation: yes'),
    'skills/on/SKILL.md': markdown('description: On\ndisable_model_invocation: true\nuser-invocable: false'),
  };
  await expectAgreement(...withPlugins(inBothHomes(files), { kit: {} }));
});

test('places in a project and a plugin', async () => {
  const files = filesAt(
    ...[
      'skills/a/SKILL.md',
      'skills/a/inner/SKILL.md',
      'skills/.b/SKILL.md',
      'skills/c.d/SKILL.md',
      'skills/synced/SKILL.md',
    ],
    ...[
      'skills/e.md',
      'skills/f/skill.md',
      'skills/group/g/SKILL.md',
      'skill/h/SKILL.md',
      '.claude-plugin/skills/i/SKILL.md',
    ],
    ...['commands/j.md', 'commands/group/k.md', 'commands/l.MD', 'commands/m.markdown', 'commands/README.md'],
    ...['commands/n/SKILL.md', 'commands/n/beside.md', 'commands/n/below/o.md', 'commands/p/skill.md'],
    ...[
      'agents/group/q.md=q',
      'agents/r.MD=r',
      'agents/README.md=s',
      'agents/group/README.md',
      'subagents/t.md=t',
    ],
  );
  await expectAgreement(...withPlugins(inBothHomes(files), { kit: {} }));
});

test("a manifest's paths", async () => {
  const usual = (dir) => [`${dir}/skills/a/SKILL.md=own-a`, `${dir}/agents/b.md`, `${dir}/commands/c.md`];
  const files = filesAt(
    ...[
      ...usual('paths'),
      'paths/more/d/SKILL.md',
      'paths/one/SKILL.md=own-e',
      'paths/x/f.md',
      'paths/y/group/g.md',
    ],
    ...[...usual('none'), ...usual('map'), 'map/x/h.md', 'map/x/i.md'],
    ...[
      'whole/SKILL.md',
      'beside/SKILL.md',
      ...usual('beside'),
      'cover/skills/SKILL.md',
      'cover/commands/SKILL.md',
      ...usual('cover'),
    ],
  );
  const manifests = {
    paths: { skills: ['./more', './one', './skills/a'], agents: ['./x/f.md'], commands: './y' },
    none: { agents: [], commands: [] },
    map: {
      commands: {
        first: { source: './x/h.md' },
        second: { source: './x/i.md', description: 'From the manifest' },
      },
    },
    whole: {},
    beside: {},
    cover: {},
  };
  await expectAgreement(...withPlugins(files, manifests));
});

test("a marketplace's entries", async () => {
  const plugins = [
    { name: 'one', source: './', strict: false, skills: ['./skills/a'] },
    { name: 'two', source: './', strict: false, skills: ['./skills/b'] },
    { name: 'sub', source: './sub', skills: ['./skills/d'], agents: ['./x/f.md'] },
  ];
  const folder = project({
    '.claude-plugin/marketplace.json': JSON.stringify({ name: 'shop', owner: { name: 'Test' }, plugins }),
    ...filesAt('skills/a/SKILL.md=own-a', 'skills/b/SKILL.md', 'skills/c/SKILL.md'),
    ...filesAt('sub/skills/d/SKILL.md', 'sub/skills/e/SKILL.md', 'sub/x/f.md', 'sub/agents/g.md'),
  });
  await runClient(['plugin', 'marketplace', 'add', folder.root], folder);
  for (const { name } of plugins) await runClient(['plugin', 'install', `${name}@shop`], folder);
  await expectAgreement(folder);
});

test('of a skill and a command with one name, the client drops the one that lint says', async () => {
  const [folder, args] = withPlugins(inBothHomes(filesAt('skills/a/SKILL.md', 'commands/a.md')), { kit: {} });
  expect((await listedByClient(folder, args)).filter((line) => line.includes(': At ')).sort()).toEqual([
    'a: At skills/a/SKILL.md',
    'kit:a: At commands/a.md',
  ]);
  const dropped = lint(folder.catalog()).findings.filter(({ stopsLoading }) => stopsLoading);
  expect(dropped.map(({ path }) => path)).toEqual(['.claude/commands/a.md', 'kit/skills/a/SKILL.md']);
});

test('a rule loads just when a matching file is read, unless lint gives it an error', async () => {
  const patterns = ['src/**', '/src/a.ts', '*.ts', 'docs/**, src/*.{js,ts}', `src/a.ts${'{,x}'.repeat(9)}`];
  patterns.push(
    './src/**',
    '../project/src/**',
    'src\\a.ts',
    '*.(ts|js)',
    '*.{ts',
    'src/[a.ts',
    '!docs/**',
    'docs/** src/**',
    `src/a.ts${'{,x}'.repeat(10)}`,
  );
  const forms = [
    ...patterns.map((pattern) => `paths: ${JSON.stringify(pattern)}`),
    'paths: **/*.ts',
    'paths: [**/*.ts]',
    'paths:\n  - **/*.ts',
    'paths:\n  include: src',
    'globs: src/**',
  ];
  const pathOf = (index) => `.claude/rules/${index}.md`;
  const folder = project({
    'src/a.ts': 'export {};\n',
    ...Object.fromEntries(
      forms.map((form, index) => [pathOf(index), markdown(form, `Rule ${index} applies.`)]),
    ),
  });
  const model = await startModel(inTurn(toolUse('Read', { file_path: join(folder.root, 'src/a.ts') })));
  await ask('go', folder, { model });

  const [before, after] = [seenIn(model.requests[0]), seenIn(model.requests.at(-1))];
  const works = (index) =>
    !before.includes(`Rule ${index} applies.`) && after.includes(`Rule ${index} applies.`);
  const errors = lint(folder.catalog()).findings.filter(({ severity }) => severity === 'error');
  expect(forms.filter((_, index) => errors.some(({ path }) => path === pathOf(index)))).toEqual(
    forms.filter((_, index) => !works(index)),
  );
});
