import { describe } from 'vitest';
import { fenced, ruleCases } from '../../../support/rule-cases';

const scripts = (...names) =>
  JSON.stringify({ scripts: Object.fromEntries(names.map((name) => [name, 'true'])) });
const REPOSITORY = {
  '.gitignore': 'config/secrets.yml\n',
  'package.json': scripts('build', 'test:unit'),
  'web/package.json': scripts('storybook'),
  Makefile: 'CC := cc\n\nall check: a.o\n\tcc a.o\n\ndeploy-%:\n\ttrue\n',
  justfile: 'alias f := fmt\n\n@fmt *args:\n  true\n',
  'src/http/routes.ts': '',
  'web/src/app.ts': '',
  'config/app.yml': '',
};
const saying = (input) => ({
  ...REPOSITORY,
  ...(typeof input === 'string' ? { 'CLAUDE.md': `${input}\n` } : input),
});

describe('stale-task', () =>
  ruleCases('stale-task', saying, {
    valid: [
      'Run `npm run build`, `make check`, `make deploy-eu`, `just fmt` and `just f`.',
      'Run `pnpm run storybook`, `pnpm install` and `yarn tsc`.',
      'Please make sure to just run it.',
      'There is no `npm run lint`.',
      'Run `npm run lint --if-present`, `npm run <name>` or `npm run test:*`.',
      fenced('sh', 'cd new-app\nnpm run migrate'),
      fenced('text', 'make believe'),
      { 'CLAUDE.md': 'Run `make lint`.', Makefile: 'include $(SDK)/rules.mk\n' },
      { 'templates/node/CLAUDE.md': 'Run `npm run lint`.' },
      { 'README.md': 'Run `npm run lint`.' },
    ],
    invalid: [
      ['Run `npm run lint` if you change code.', /warning: .*no script `lint`/],
      ['Run `pnpm test:unti`.', /did you mean `test:unit`/],
      [fenced('bash', 'cd web && yarn typecheck'), /no script `typecheck`/],
      [fenced('sh', 'make lint   # style\nmake lint'), /no target `lint`/],
      [{ '.claude/rules/a.md': 'Run `just release`.' }, /no recipe `release`/],
    ],
  }));

describe('stale-path', () =>
  ruleCases('stale-path', saying, {
    valid: [
      'See `src/http/routes.ts:12`, `src/app.ts` and `src/http/`.',
      'Keys are in `config/secrets.yml`, and output in `dist/main.js`.',
      'Create `src/http/health.ts` for the probe.',
      'We removed `src/routes.ts`.',
      'Upstream has it in `core/src/loader.rs`.',
      { 'CLAUDE.md': 'See `api/Routes.java`.', 'api/src/main/java/com/acme/Routes.java': '' },
      { 'CLAUDE.md': 'See `src/engine/main.c`.', '.gitmodules': '[submodule "a"]\n\tpath = src/engine\n' },
      'Name it `src/<name>/index.ts`.',
      fenced('md', 'See `src/gone.ts`.'),
    ],
    invalid: [
      ['Add new routes to `src/routes.ts`.', /warning: .*move to `src\/http\/routes.ts`/],
      ['The models are in `src/db/models.ts`.', /info: .*`src\/db\/models.ts` does not exist/],
      ['Sign-in is in `src/http/auth.ts`.', /warning: .*`src\/http\/auth.ts` does not exist/],
      [{ '.claude/rules/a.md': 'See `src/http/auth.ts`.' }, /info: /],
      [
        { 'CLAUDE.md': 'The hook reads `src/http/auth.ts`.', '.claude-plugin/marketplace.json': '{}' },
        /info: /,
      ],
      [{ '.claude/rules/a.md': 'See `src/http/Routes.ts`.' }, /warning: .*mean `src\/http\/routes.ts`/],
      ['The jobs are in `src/jobs/`.', /info: .*`src\/jobs\/` does not exist/],
      [fenced('sh', 'node src/seed.js --all'), /`src\/seed.js` does not exist/],
    ],
  }));

describe('link-as-text', () =>
  ruleCases('link-as-text', (files) => ({ 'AGENTS.md': 'Use tabs.\n', ...files }), {
    valid: [
      { 'CLAUDE.md': '@AGENTS.md\n' },
      { 'CLAUDE.md': 'Read AGENTS.md' },
      { 'docs/a.md': '../AGENTS.md' },
    ],
    invalid: [
      [{ 'CLAUDE.md': 'AGENTS.md' }, /error: .*`@AGENTS.md`/],
      [{ '.claude/rules/a.md': '../../AGENTS.md' }, /error: .*`@..\/..\/AGENTS.md`/],
      [
        { 'CLAUDE.md': 'Use tabs.', '.claude/skills': '../skills', 'skills/a.txt': '' },
        /`.claude\/skills` is a/,
      ],
      [{ 'AGENTS.md': 'CLAUDE.md', 'CLAUDE.md': 'Use tabs.\n' }, /warning: .*other tools/],
    ],
  }));
