// Made-up libraries. A seeded generator gives every run the same text.
import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const SYLLABLES = 'ba co di fu ga he ki lo mu na pe qui ro su ta ve wi xo yu zen'.split(' ');

function writer(seed) {
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  // A few words are common and most are rare, as in real text.
  const word = () =>
    [...Math.floor(20 * 2000 ** random()).toString(20)]
      .map((digit) => SYLLABLES[parseInt(digit, 20)])
      .join('');
  return (count) => Array.from({ length: count }, word).join(' ');
}

const words = writer(7);

function put(file, text) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

function section() {
  const steps = Array.from({ length: 8 }, (_, index) => `${index + 1}. ${words(9)} \`${words(1)}\`.`);
  return [
    `## ${words(3)}`,
    '',
    words(30),
    '',
    ...steps,
    '',
    '```sh',
    words(5),
    words(5),
    '```',
    '',
    'See [the guide](references/guide.md).',
    '',
  ];
}

const frontmatter = (name) =>
  `---\nname: ${name}\ndescription: Builds ${words(14)}. Use when ${words(12)}.\n---\n`;

/** A skill of 200 lines, with steps, code and links to a bundled file. */
function writeSkill(folder, name) {
  const body = [
    ...Array.from({ length: 9 }, section).flat(),
    ...Array.from({ length: 16 }, () => `- ${words(10)}`),
  ];
  put(join(folder, name, 'SKILL.md'), `${frontmatter(name)}${body.join('\n')}\n`);
  put(join(folder, name, 'references/guide.md'), `# Guide\n\n${words(600)}\n`);
  return join(folder, name, 'SKILL.md');
}

function writePlugin(folder, name) {
  put(
    join(folder, '.claude-plugin/plugin.json'),
    JSON.stringify({ name, version: '1.0.0', description: words(8) }),
  );
  for (const n of [1, 2]) {
    put(join(folder, `agents/agent-${n}.md`), `${frontmatter(`agent-${n}`)}\n${words(900)}\n`);
    put(join(folder, `commands/command-${n}.md`), `${frontmatter(`command-${n}`)}\n${words(900)}\n`);
  }
  writeSkill(join(folder, 'skills'), 'first');
  writeSkill(join(folder, 'skills'), 'second');
}

/** The dear case for a save: a skill with a broken link, among `neighbours` others. */
export function writeSavedSkill(folder, neighbours) {
  for (let n = 0; n < neighbours; n++) writeSkill(folder, `neighbour-${n}`);
  const file = writeSkill(folder, 'saved');
  appendFileSync(file, '\nSee [the checklist](references/checklist.md).\n');
  return file;
}

/** A documentation site whose pages link to each other, and to some that are gone. */
export function writeSite(folder, pages) {
  put(join(folder, 'CLAUDE.md'), `${words(100)}\n`);
  for (let n = 0; n < pages; n++) {
    const body = Array.from({ length: 4 }, section).flat().join('\n');
    put(
      join(folder, `docs/part-${n % 50}/page-${n}.md`),
      `# ${words(3)}\n\n[Next](page-${n + 50}.md)\n\n${body}`,
    );
  }
}

/** Ten sessions that are mostly tool output, as real ones are. */
export function writeTranscripts(home, cwd, megabytes) {
  const row = (value) => `${JSON.stringify({ cwd, ...value })}\n`;
  const start = row({
    type: 'attachment',
    attachment: { type: 'model', identity: { modelId: 'claude-opus-5-5' } },
  });
  const turn =
    row({ type: 'user', message: { content: [{ type: 'tool_result', content: words(700) }] } }) +
    row({ type: 'attachment', attachment: { type: 'hook_success', hookEvent: 'Stop', command: 'true' } });
  const folder = join(home, '.claude/projects', cwd.replace(/[^a-zA-Z0-9]/g, '-'));
  for (let n = 0; n < 10; n++)
    put(join(folder, `${n}.jsonl`), start + turn.repeat((megabytes * 1e5) / turn.length));
}

export function writeMarketplace(folder, plugins = 90) {
  for (let n = 0; n < plugins; n++) writePlugin(join(folder, `plugins/plugin-${n}`), `plugin-${n}`);
}

/** Skills with little but frontmatter, as a public registry lists them. */
export function writeRegistry(folder, skills) {
  for (let n = 0; n < skills; n++)
    put(join(folder, `owner-${n % 400}/skill-${n}/SKILL.md`), `${frontmatter(`skill-${n}`)}\n${words(20)}\n`);
}

export const someRequest = () => `review the database migration ${words(4)}`;
