import type { Catalog } from '../../../catalog/catalog';
import type { Entry } from '../../../catalog/entry';
import { hasNestedCommand, runsUnasked } from '../../../claude/settings/command-approval';
import { joinPath } from '../../../claude/layout';
import { parsePermissionRule, type PermissionRule } from '../../../claude/settings/permissions';
import { toolsIn } from '../../../claude/tools';
import { isRecord, stringsIn } from '../../../platform/values';
import { commandsIn } from '../../../platform/shell';

function allowedInSettings({ home }: Entry, { tree }: Catalog): string[] {
  if (!home || home.type === 'plugin') return [];
  const paths = ['settings.json', 'settings.local.json'].map((name) => joinPath(home.dir, name));
  return paths.filter(tree.exists).flatMap((path) => {
    const { value } = tree.json(path);
    return isRecord(value) && isRecord(value.permissions) ? stringsIn(value.permissions.allow) : [];
  });
}

/** What the file allows, and what the settings that travel with it do. */
export function allowedFor(entry: Entry, catalog: Catalog): PermissionRule[] {
  const written = [...toolsIn(entry.frontmatter.data['allowed-tools']), ...allowedInSettings(entry, catalog)];
  return written.flatMap((text) => parsePermissionRule(text) ?? []);
}

const HARMLESS_REDIRECTION = /\d?>&\d|[\d&]?> ?\/dev\/null|\\\r?\n/g;
const SHELL_WORD = /^(?:if|then|elif|else|fi|[!{}])$/;

/** The first part of a script that needs an approval which none of the rules gives. */
export function unapprovedPart(script: string, rules: PermissionRule[]): string | undefined {
  if (rules.some(({ tool, pattern }) => tool === 'Bash' && pattern === undefined)) return undefined;
  if (hasNestedCommand(script)) return script;
  const line = script.replace(HARMLESS_REDIRECTION, ' ');
  for (const words of commandsIn(line)) {
    const first = words.find(({ text }) => !SHELL_WORD.test(text));
    const command = first && line.slice(first.start, words.at(-1)?.end);
    if (command && !runsUnasked(command, rules)) return command;
  }
  return undefined;
}
