import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { Failure } from '../platform/failure';
import { writeAtomically } from '../platform/write';
import { CONFIG_FILES } from './load';

const STARTER = `# Patterns are gitignore-style, and a later [[rules]] table wins. \`fingerpost rules\` lists the rules.
version = 1

[[rules]]
path = "*.md"
exclude = ["README.md", "AGENTS.md", "CLAUDE.md", "GEMINI.md", "*.local.md", "**/.claude/rules/"]
reason = "A document is found by its description."

[rules.frontmatter]
required = ["description"]

[rules.frontmatter.fields.description]
max_chars = 1024

[[rules]]
path = "AGENTS.md"
reason = "It is loaded into every session."
max_lines = 100
max_tokens = 1000

[[rules]]
path = "SKILL.md"
reason = "All of it is loaded when the skill fires; detail belongs in references/."
max_lines = 500
max_tokens = 5000

[rules.frontmatter]
required = ["name", "description"]
`;

/** Writes a starting configuration, unless there is one, and returns its name. */
export function writeStarterConfig(root: string): string {
  const existing = CONFIG_FILES.find((name) => lstatSync(join(root, name), { throwIfNoEntry: false }));
  if (existing)
    throw new Failure(`${existing} already configures this project. Edit it, or remove it to start again.`);
  writeAtomically(join(root, CONFIG_FILES[0]), STARTER, { within: root });
  return CONFIG_FILES[0];
}
