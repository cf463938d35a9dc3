import type { Catalog } from '../../../catalog/catalog';
import type { Entry } from '../../../catalog/entry';
import type { JsonFile } from '../../../catalog/json-file';
import { DataNode } from '../../../platform/data-node';
import type { Problem, Rule } from '../../rule';
import { holdsKnownToken, holdsSecret, looksRandom } from '../../../platform/secrets';
import { frontmatterNode } from '../../../catalog/declared/frontmatter-node';
import { serverWith } from '../../json/samples';
import { quoted } from '../../wording';

const SHORTEST_SECRET = 8;

/** Prose and names, where "Token: OAuth2" is no credential. */
const ABOUT_ITSELF = new Set(['name', 'description', 'email', 'category', 'license']);

/** Strings that hold a credential, going by their own text, their key or the flag before them. */
function secretsIn(node: DataNode, before?: DataNode): DataNode[] {
  const { text, key } = node;
  if (text === undefined) {
    const { members, items } = node;
    return [
      ...members.flatMap((member) => secretsIn(member)),
      ...items.flatMap((item, at) => secretsIn(item, items[at - 1])),
    ];
  }
  if (text.length < SHORTEST_SECRET || (ABOUT_ITSELF.has(key) && !holdsKnownToken(text))) return [];
  const followsFlag =
    before?.text !== undefined && looksRandom(text) && holdsSecret(`${before.text} ${text}`);
  return followsFlag || holdsSecret(`"${key}": ${JSON.stringify(text)}`) ? [node] : [];
}

const problemsIn = (root: DataNode, remedy: string): Problem[] =>
  secretsIn(root).map((node) => ({
    at: node.at,
    message: `${quoted(node.label)} holds a hard-coded secret: whoever can read the repository has this credential.`,
    help: `${remedy}; revoke the secret if it was ever committed`,
  }));

const isShared = ({ path, home }: JsonFile | Entry, { gitignore }: Catalog): boolean =>
  home?.type !== 'user' && !gitignore.ignores(path);

function remedyFor({ kind, path }: JsonFile): string {
  if (path.endsWith('.local.json')) return 'add this file to .gitignore';
  return kind === 'settings'
    ? 'move it to an environment variable, or to a .claude/settings.local.json that git ignores'
    : 'refer to an environment variable, as `${NAME}`';
}

const server = (token: string): string => `"command": "tickets", "env": { "API_TOKEN": "${token}" }`;

export const secretLiteral: Rule = {
  id: 'secret-literal',
  severity: 'warning',
  summary: 'A file that is shared holds a token, key or password.',
  example: () => ({
    wrong: serverWith(server('made-up-4711')),
    right: serverWith(server('${TICKETS_TOKEN}')),
  }),
  json(file, { catalog, report }) {
    if (file.kind === 'stray' || !isShared(file, catalog)) return;
    problemsIn(DataNode.of(file.json), remedyFor(file)).forEach(report);
  },
  declared(entry, { catalog, report }) {
    for (const key of ['hooks', 'mcpServers']) {
      if (!entry.discovered || !entry.frontmatter.data[key] || !isShared(entry, catalog)) continue;
      problemsIn(frontmatterNode(entry, key), 'take it from the environment').forEach(report);
    }
  },
};
