// What a headless client is let see. Prompts carry a repository's text, and the client would run a
// leading `/command` in one and, even with no tools, send the model any file that it names as `@path`.
import { join } from 'node:path';
import { findRoot } from '../../platform/paths';
import { isRecord } from '../../platform/values';
import { Settings } from '../settings/layers';
import { readClientJson, userFolder } from '../settings/user-setup';
import { MAX_TURNS, standInTools } from './stand-in-tools';

/** A project and plugins that we wrote ourselves, for a call that has to see a listing. */
export interface StandIn {
  project: string;
  plugins: string[];
  settings: Record<string, unknown>;
  env: Record<string, string>;
}

export interface Launch {
  input: string;
  cwd: string;
  args: string[];
  env: Record<string, string>;
}

/** Turning settings off would also lose the user's model, and log out those who sign in through them. */
const KEPT_SETTINGS = [
  ...['model', 'availableModels'],
  ...['apiKeyHelper', 'awsAuthRefresh', 'awsCredentialExport', 'gcpAuthRefresh'],
];

/** No MCP servers, and of the user's settings only what it takes to reach their model. */
function baseline(settings: StandIn['settings']): Pick<Launch, 'args' | 'env'> {
  const own = readClientJson(join(userFolder(), 'settings.json'));
  const kept = Object.fromEntries(KEPT_SETTINGS.map((key) => [key, own[key]]));
  // These name the models that an organisation has approved. They are plain data, so a project's count too.
  const root = findRoot();
  const overrides = [...new Settings({ folder: root, checkout: root }).map('modelOverrides')].flatMap(
    ([name, { value }]) => (typeof value === 'string' ? [[name, value] as const] : []),
  );
  const modelOverrides = Object.fromEntries(overrides);
  const variables = Object.entries(isRecord(own.env) ? own.env : {});
  return {
    args: ['--settings', JSON.stringify({ ...settings, ...kept, modelOverrides }), '--strict-mcp-config'],
    env: Object.fromEntries(variables.map(([name, value]) => [name, String(value)])),
  };
}

/** The model sees the prompts and nothing else: no tools, skills, CLAUDE.md or attachments. */
export function launchAlone(prompt: string, emptyFolder: string): Launch {
  const { args, env } = baseline({ disableAllHooks: true });
  return {
    input: prompt,
    cwd: emptyFolder,
    args: [...args, '--setting-sources', '', '--tools', '', '--disable-slash-commands'],
    env: { ...env, CLAUDE_CODE_DISABLE_ATTACHMENTS: '1' },
  };
}

/** A word joiner in front leaves `/command` and `@path` as text. */
const asPlainText = (prompt: string): string => prompt.replace(/^\/|(?<![A-Za-z0-9])@/g, '\u2060$&');

/** No hook is loaded but our own, as the user's settings are not read. */
export function launchInStandIn(prompt: string, standIn: StandIn): Launch {
  const { args, env } = baseline({ ...standIn.settings, ...standInTools() });
  return {
    input: asPlainText(prompt),
    cwd: standIn.project,
    args: [
      ...args,
      ...['--setting-sources', 'project', '--permission-mode', 'dontAsk', '--max-turns', String(MAX_TURNS)],
      ...standIn.plugins.flatMap((plugin) => ['--plugin-dir', plugin]),
    ],
    // The skill listing is itself an attachment, so those cannot be turned off here.
    env: { ...env, ...standIn.env, CLAUDE_CODE_DISABLE_ATTACHMENTS: '', CLAUDE_CODE_DISABLE_CLAUDE_MDS: '1' },
  };
}
