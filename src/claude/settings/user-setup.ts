// Where Claude Code keeps what belongs to the user and to the machine.
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { realPathOf } from '../../platform/paths';
import { readDecoded } from '../../platform/read';
import { isRecord } from '../../platform/values';

/** The user's own folder, by the path that the client takes to it. It may be a link. */
export const userFolderAsNamed = (): string =>
  resolve(process.env.CLAUDE_CONFIG_DIR || join(homedir(), '.claude'));

export const userFolder = (): string => realPathOf(userFolderAsNamed());

/** Where an organisation puts its policy. */
export function managedFolder(): string {
  if (process.platform === 'darwin') return '/Library/Application Support/ClaudeCode';
  return process.platform === 'win32' ? 'C:\\Program Files\\ClaudeCode' : '/etc/claude-code';
}

/** The client's own state, which lies beside its folder unless that folder was moved. */
export const userStateFile = (): string =>
  resolve(process.env.CLAUDE_CONFIG_DIR || homedir(), '.claude.json');

/** The name of the folder under `projects/` that holds the transcripts and memory of sessions started in `cwd`. */
export const projectFolderName = (cwd: string): string => cwd.replace(/[^a-zA-Z0-9]/g, '-');

/** Like the client, this passes over a file that is missing or broken; `lint` is what reports one. */
export function readClientJson(file: string): Record<string, unknown> {
  try {
    const value: unknown = JSON.parse(readDecoded(file, Infinity).text);
    return isRecord(value) ? value : {};
  } catch {
    return {};
  }
}

/** The options that the user gave a plugin, under any marketplace. The client takes none from a project. */
export function pluginOptions(plugin: string): Record<string, unknown> {
  const { pluginConfigs } = readClientJson(join(userFolder(), 'settings.json'));
  const options = Object.entries(isRecord(pluginConfigs) ? pluginConfigs : {}).flatMap(([key, config]) =>
    key.startsWith(`${plugin}@`) && isRecord(config) && isRecord(config.options)
      ? Object.entries(config.options)
      : [],
  );
  return Object.fromEntries(options);
}
