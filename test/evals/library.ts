import { markdown } from '../support/project';

export const skill = (name, description, more = '') =>
  markdown(`name: ${name}\ndescription: ${JSON.stringify(description)}${more}`);

export const suite = (should_activate, should_not_activate = []) =>
  JSON.stringify({ should_activate, should_not_activate });

export const PDF = '.claude/skills/pdf/SKILL.md';
export const PDF_SUITE = '.claude/skills/pdf/tests.yaml';

/** Two skills and an agent that have nothing in common. */
export const LIBRARY = {
  [PDF]: skill('pdf', 'Extracts text and tables from PDF files. Use when reading or merging a PDF.'),
  '.claude/skills/deploy/SKILL.md': skill(
    'deploy',
    'Deploys a service to Kubernetes and rolls back a release.',
  ),
  '.claude/agents/reviewer.md': skill('reviewer', 'Reviews a pull request for security bugs.'),
};

/** The numbered requests in a prompt to the judge. */
export const requestsIn = (prompt) =>
  [...prompt.slice(prompt.lastIndexOf('<requests>')).matchAll(/^(\d+)\. (".*")$/gm)].map(([, n, query]) => ({
    n: Number(n),
    query: JSON.parse(query),
  }));

/** What a judge replies that gives each request `pickFor(query)`. */
export const judged = (prompt, pickFor) => ({
  answers: requestsIn(prompt).map(({ n, query }) => ({ n, why: 'it says so', pick: pickFor(query) })),
});
