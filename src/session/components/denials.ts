// What stops Claude from calling a skill or an agent that has loaded.
import type { Entry } from '../../catalog/entry';
import { joinPath } from '../../claude/layout';
import { aliasOf } from '../../claude/listing/listing';
import { textOf } from '../../claude/loading';
import { parsePermissionRule, type PermissionRule } from '../../claude/settings/permissions';
import { toolNameOf, toolsIn } from '../../claude/tools';
import { isRecord } from '../../platform/values';
import { fileOf, type Setting } from '../bars';
import type { Cause } from '../standing';

/** An entry, or one of Claude Code's own. */
type Callable = Entry | Pick<Entry, 'kind' | 'id'>;

const toolsFor = ({ kind }: Callable): string[] => (kind === 'agent' ? ['Agent', 'Task'] : ['Skill']);

/** A skill goes by its id or its alias, and ` *` or `:*` makes a prefix. A bare `*` after a name does not. */
function covers({ tool, pattern }: PermissionRule, entry: Callable): boolean {
  if (!toolsFor(entry).includes(tool)) return false;
  if (pattern === undefined) return true;
  if (entry.kind === 'agent') return pattern === entry.id;
  const wanted = pattern.replace(/^(\/|skill:)/, '');
  return [entry.id, 'path' in entry ? aliasOf(entry) : undefined].some((name) =>
    /[ :]\*$/.test(wanted) ? name?.startsWith(wanted.slice(0, -2)) : name === wanted,
  );
}

export function denialsOf(setting: Setting, entry: Callable): Cause[] {
  const denial = setting.settings.denyRules.find(({ value }) => {
    const rule = parsePermissionRule(value);
    return rule && covers(rule, entry);
  });
  if (!denial) return [];
  return [
    {
      step: 'allowed',
      reason: 'denied',
      message: `The rule \`${denial.value}\` in \`permissions.deny\` denies it, so Claude cannot call it.`,
      help: 'remove the rule, or narrow it; no allow rule overrides it',
      path: fileOf(setting, denial),
      // A rule that names it is a choice. A wider one may have caught it by accident.
      onPurpose: denial.value.endsWith(`(${entry.id})`),
    },
  ];
}

/** The id of the agent that the settings, else an enabled plugin's, put in Claude's place; empty if none. */
export function mainAgentOf({ settings, catalog: { tree, outsideHomes } }: Setting): string {
  const ofPlugins = outsideHomes.flatMap(({ dir, plugin }) => {
    const values =
      plugin !== undefined &&
      tree.list(dir).has('settings.json') &&
      tree.json(joinPath(dir, 'settings.json')).value;
    const name = isRecord(values) ? textOf(values.agent) : '';
    return name === '' ? [] : name.includes(':') ? name : `${plugin ?? ''}:${name}`;
  });
  return textOf(settings.get('agent')?.value) || (ofPlugins.at(-1) ?? '');
}

export function limitsOfMainAgent(main: Entry, entry: Entry): Cause[] {
  const { tools, disallowedTools } = main.frontmatter.data;
  const needed = toolsFor(entry);
  const grants = (item: string): boolean => {
    const types = entry.kind === 'agent' ? parsePermissionRule(item)?.pattern?.split(/\s*,\s*/) : undefined;
    return item === '*' || (needed.includes(toolNameOf(item)) && (types?.includes(entry.id) ?? true));
  };
  const isGranted = tools === undefined || toolsIn(tools).some(grants);
  if (main === entry || (isGranted && !toolsIn(disallowedTools).some((item) => needed.includes(item))))
    return [];
  return [
    {
      step: 'allowed',
      reason: 'main-agent',
      message: `The \`agent\` setting runs the session as ${main.id}, whose \`tools\` do not allow this ${needed[0] ?? ''} call.`,
      help: "add it to that agent's `tools`, or remove `agent` from the settings",
      path: main.path,
    },
  ];
}
