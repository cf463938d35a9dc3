// Reads git's settings from their files: starting git takes longer than a hook's whole check of a file.
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { askGit } from '../../platform/git';
import { withHome } from '../../platform/paths';
import { readIfPresent } from '../../platform/read';

const WANTED = /^(core\.(excludesfile|ignorecase)|extensions\.objectformat)$/;
/** Git gives up at this depth too. */
const MAX_INCLUDES = 10;

/** A key in lower case and its value. `conditional` holds only where an `includeIf` does. */
type Setting = [key: string, value: string, conditional: boolean];

const SECTION = /^\s*\[([\w.-]+)(\s+"(?:[^"\\]|\\.)*")?\]/;
const ASSIGNMENT = /^\s*([a-z][\w-]*)\s*(?:=((?:"(?:[^"\\]|\\.)*"|\\.|[^"\\#;])*))?/i;

export const gitUserFolder = (): string =>
  join(process.env.XDG_CONFIG_HOME || join(homedir(), '.config'), 'git');

function settingsIn(file: string, read: Set<string>, depth = 0): Setting[] {
  read.add(file);
  let section = '';
  const lines = readIfPresent(file)
    .replace(/\\\r?\n/g, '')
    .split(/\r?\n/);
  return lines.flatMap((line): Setting[] => {
    const header = SECTION.exec(line);
    if (header) section = `${header[1] ?? ''}${header[2] ? '.*' : ''}`;
    const [, name = '', written = 'true'] = ASSIGNMENT.exec(line.slice(header?.[0].length)) ?? [];
    const key = `${section}.${name}`.toLowerCase();
    const value = written.trim().replace(/\\(.)|"/g, '$1');
    if (!/^include(if\.\*)?\.path$/.test(key)) return WANTED.test(key) ? [[key, value, false]] : [];
    const included =
      depth < MAX_INCLUDES ? settingsIn(resolve(dirname(file), withHome(value)), read, depth + 1) : [];
    return key === 'include.path' ? included : included.map(([inner, text]) => [inner, text, true]);
  });
}

function userFiles(): string[] {
  const { GIT_CONFIG_NOSYSTEM, GIT_CONFIG_SYSTEM = '/etc/gitconfig', GIT_CONFIG_GLOBAL } = process.env;
  const own = [join(gitUserFolder(), 'config'), join(homedir(), '.gitconfig')];
  return [
    ...(GIT_CONFIG_NOSYSTEM ? [] : [GIT_CONFIG_SYSTEM]),
    ...(GIT_CONFIG_GLOBAL === undefined ? own : [GIT_CONFIG_GLOBAL]),
  ];
}

function settingsFromGit(folder: string): Map<string, string> | undefined {
  const { status, stdout } = askGit(folder, ['config', '-z', '--get-regexp', WANTED.source]);
  if (status !== 0 && status !== 1) return undefined;
  const rows = stdout.split('\0').map((row) => row.split('\n'));
  return new Map(rows.map(([key = '', value = 'true']) => [key, value]));
}

/**
 * The settings that bear on what git ignores in a folder. Git is asked only when a condition or the
 * environment has a say in one.
 * @param ownFiles the repository's settings
 * @param read gains every file that was looked for
 */
export function ignoreSettings(folder: string, ownFiles: string[], read: Set<string>): Map<string, string> {
  const settings = [...userFiles(), ...ownFiles].flatMap((file) => settingsIn(file, read));
  const isOpen =
    settings.some(([, , conditional]) => conditional) ||
    Object.entries(process.env).some(
      ([name, value = '']) =>
        /^GIT_CONFIG_(KEY|PARAMETERS)/.test(name) && /excludesfile|ignorecase|include/i.test(value),
    );
  const certain = new Map(
    settings.filter(([, , conditional]) => !conditional).map(([key, value]) => [key, value]),
  );
  return (isOpen ? settingsFromGit(folder) : undefined) ?? certain;
}
