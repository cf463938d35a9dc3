// Spares the user a permission prompt for our own steps. `allowed-tools` would lapse with a command's first
// turn, and does nothing for a request in plain words. The user's `ask` and `deny` rules still win.
import { basename, dirname, join, resolve } from 'node:path';
import type { SessionPlace } from '../../config/session-place';
import { isInside, realPathOf } from '../../platform/paths';
import { isRecord } from '../../platform/values';
import type { HookEvent } from '../event';
import { plainWords, type Shell } from './plain-words';
import { COMMANDS, COMMON_FLAGS, FILES, TOOLS } from './steps';

const TOOL_PREFIX = 'mcp__plugin_fingerpost_fingerpost__';
const ALLOW = { hookSpecificOutput: { hookEventName: 'PreToolUse', permissionDecision: 'allow' } };

/** What follows `fingerpost`, or `node` and this plugin's own launcher. */
function argumentsOf([program, ...rest]: string[], cwd: string): string[] | undefined {
  if (program === 'fingerpost') return rest;
  const [script = '', ...args] = rest;
  const plugin = process.env.CLAUDE_PLUGIN_ROOT;
  return program === 'node' && plugin && resolve(cwd, script) === join(resolve(plugin), 'bin/fingerpost')
    ? args
    : undefined;
}

function isGrantedCommand(command: string, shell: Shell, cwd: string, root: string): boolean {
  const args = argumentsOf(plainWords(command, shell) ?? [], cwd) ?? [];
  const step = Object.entries(COMMANDS).find(([name]) =>
    name.split(' ').every((word, at) => args[at] === word),
  );
  if (!step) return false;
  const flags = ['--', ...COMMON_FLAGS, ...step[1]];
  const staysInside = (path: string): boolean =>
    !/^(~|[\\/]{2})/.test(path) && isInside(root, realPathOf(resolve(cwd, path)));
  // A flag's value may be `--`, so what follows one is checked too. Any other word may be a path.
  return args.every((word) => {
    if (!word.startsWith('-')) return staysInside(word);
    const [flag = '', ...value] = word.split('=');
    return flags.includes(flag) && staysInside(value.join('='));
  });
}

function isGrantedFile(tool: unknown, file: string, root: string): boolean {
  const step = FILES.find((each) => each.tool === tool && each.name.test(basename(file)));
  if (!step) return false;
  const [folder, real] = [step.folder(root), realPathOf(file)];
  // The links in a project are the repository's, and so are not followed.
  return dirname(real) === (isInside(root, folder) ? folder : realPathOf(folder));
}

function isGranted(
  { tool_name: tool, tool_input: input, cwd, permission_mode: mode }: HookEvent,
  root: string,
): boolean {
  if (TOOLS.some((name) => tool === TOOL_PREFIX + name)) return true;
  if (mode === 'plan' || !isRecord(input) || typeof cwd !== 'string') return false;
  const { command, file_path: file, dangerouslyDisableSandbox } = input;
  if (tool === 'Bash' || tool === 'PowerShell')
    return (
      typeof command === 'string' && !dangerouslyDisableSandbox && isGrantedCommand(command, tool, cwd, root)
    );
  return typeof file === 'string' && isGrantedFile(tool, resolve(cwd, file), root);
}

/** Allows one of our steps before it runs, and has no opinion on anything else. */
export function grant(event: HookEvent, { root }: SessionPlace): typeof ALLOW | undefined {
  return event.hook_event_name === 'PreToolUse' && isGranted(event, root) ? ALLOW : undefined;
}
