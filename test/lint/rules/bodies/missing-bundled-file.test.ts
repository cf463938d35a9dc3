import { component, fenced, PLUGIN, pluginSkill, ruleCases, skill } from '../../../support/rule-cases';

const given = {
  'skills/notes/references/style.md': '',
  'skills/pdf/references/forms.md': '',
  'scripts/shared.sh': '',
  'skills/references/shared.md': '',
  'skills/notes/scripts/own.sh': '',
  'skills/notes/assets/app/scripts/check.sh': '',
};

ruleCases('missing-bundled-file', (body) => ({ ...given, ...pluginSkill(body) }), {
  valid: [
    'Read `references/style.md`, and run `${CLAUDE_PLUGIN_ROOT}/scripts/shared.sh` or `scripts/shared.sh`.',
    'Open `src/app.ts`, or the bundled `timings.log`.',
    'Run `${CLAUDE_SKILL_DIR}/scripts/SCRIPT.py`.',
    'Create `scripts/release.sh`.\n\nThen run `scripts/release.sh`.',
    'Create these files:\n\n- `references/a.md`\n- `references/b.md`',
    'If `scripts/release.sh` exists, run it.',
    'Read `references/<topic>.md`, `references/{topic}.md` or `${CLAUDE_SKILL_DIR}/references/*.md`.',
    'Keep detail apart (e.g. `references/api.md`).',
    "Read the `pdf` skill's\n`references/forms.md`.",
    'See [`references/tone.md`](references/tone.md).',
    "Use `import logo from './assets/logo.png'`.",
    fenced('json', '{ "command": "${CLAUDE_PLUGIN_ROOT}/scripts/hook.sh" }'),
  ],
  invalid: [
    [
      'Run `scripts/merges.sh`, bundled with this skill, then `scripts/merges.sh` again.',
      /^warning.*`scripts\/merges.sh` does not exist/,
    ],
    ['See references/styles.md.', /did you mean `skills\/notes\/references\/style.md`/],
    ['Write the notes using `assets/notes.md`.', /assets\/notes.md/],
    ['Read `references\\style.md`.', /forward slashes/],
    ['Write the notes in the style of `references/tone.md`.', /tone.md/],
    ['See FORMS.md.', /FORMS.md/],
    ['| Tone | `references/tone.md` |', /^warning/],
    ['Read `references/shared.md`.', /^warning.*write `..\/references\/shared.md`/],
    ...[
      '| Kind | Known by | `references/tone.md` |',
      '*Conventions: references/tone.md*',
      'Copy the app. Then run `scripts/check.sh`.',
      "Run the project's `scripts/release.sh`.",
      'It is a managed project if it has:\n\n- `scripts/open.py`',
      'A skill for prices might hold `references/tariffs.md`.',
      '[`references/frost.md`](https://example.com/frost.md)',
      fenced('sh', './scripts/deploy.sh'),
      fenced('', '└── apples/\n    └── references/ladders.md'),
    ].map((body) => [body, /^info: If/]),
    [fenced('sh', 'python3 "${CLAUDE_SKILL_DIR}"/scripts/merges.py'), /^warning.*merges.py/],
    ['Read @${CLAUDE_PLUGIN_ROOT}/references/style.md.', /did you mean `skills\/notes/],
    ['!`sh ${CLAUDE_SKILL_DIR}/merges.sh`', /^error.*inline command fails/],
    ['!`cat ${CLAUDE_SKILL_DIR}/tags.txt || true`', /^warning/],
  ],
});

ruleCases('missing-bundled-file', (files) => files, {
  valid: [
    { ...skill('Run `scripts/a.sh`.'), 'scripts/a.sh': '' },
    skill('Read `~/.claude/skills/a/SKILL.md`.'),
    { ...PLUGIN, ...component('commands/a.md', 'Run `scripts/a.sh`.') },
  ],
  invalid: [
    [skill(fenced('sh', 'python scripts/a.py')), /scripts\/a.py/],
    [
      {
        ...pluginSkill('Read `reference/state.md`.'),
        ...component('skills/close/SKILL.md', 'Write to `reference/state.md`.'),
      },
      /^info/,
    ],
    [skill('Run `.claude/skills/notes/a.sh`.'), /a.sh/],
    [component('.claude/commands/a.md', '!`./scripts/a.sh`'), /a.sh/],
    [{ ...PLUGIN, ...component('agents/a.md', 'Run `${CLAUDE_PLUGIN_ROOT}/a.sh`.') }, /a.sh/],
  ],
});
