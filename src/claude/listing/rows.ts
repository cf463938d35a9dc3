// Which skills get a row in the listing, before its budget is applied.
import { limitsByPath } from '../path-patterns';
import { aliasOf, liesAmongCommands, listedText, nameLine, type Listable } from './listing';
import { BUNDLED_SKILLS } from './bundled';
import { inListingOrder } from './order';
import type { ListingSettings } from './settings';
import { isOn } from '../loading';

export type HiddenReason = 'disable-model-invocation' | 'no-description' | 'paths' | 'override';

/** One line of the listing. */
export interface Row<Skill> {
  id: string;
  /** Undefined for a workflow, and for one of Claude Code's own. */
  skill?: Skill;
  /** The line without its description. */
  name: string;
  /** Before the cut; empty if `skillOverrides` leaves only the name. */
  text: string;
  droppable: boolean;
}

interface Rows<Skill> {
  rows: Row<Skill>[];
  hidden: Map<Skill, HiddenReason>;
  /** Skills whose id an earlier row has. */
  shadowed: Skill[];
}

export function waitsForPaths(skill: Listable): boolean {
  if (skill.home?.type === 'plugin' || liesAmongCommands(skill)) return false;
  return limitsByPath(skill.frontmatter.data.paths);
}

const hides = (override: unknown): boolean => override === 'off' || override === 'user-invocable-only';

function reasonToHide(skill: Listable, override: unknown): HiddenReason | undefined {
  if (skill.loading.listedAs === undefined)
    return isOn(skill.frontmatter.data['disable-model-invocation'])
      ? 'disable-model-invocation'
      : 'no-description';
  if (hides(override)) return 'override';
  return waitsForPaths(skill) ? 'paths' : undefined;
}

function bundledRows(settings: ListingSettings, taken: ReadonlyMap<string, unknown>): Row<never>[] {
  return BUNDLED_SKILLS.flatMap(({ id, chars, droppable = false, permanent }) => {
    const override = settings.overrides.get(id);
    if (taken.has(id) || hides(override) || !(settings.bundled || permanent)) return [];
    // Only the size of its text is known.
    return [
      {
        id,
        name: nameLine(id),
        text: override === 'name-only' ? '' : chars.map((count) => '.'.repeat(count)).join('\n'),
        droppable,
      },
    ];
  });
}

/**
 * @param skills the skills and commands that one session loads
 * @param workflows in their order; they come before the plugins' commands
 */
export function rowsOf<Skill extends Listable>(
  skills: readonly Skill[],
  settings: ListingSettings,
  workflows: readonly { name: string; description: string }[] = [],
): Rows<Skill> {
  const ordered = inListingOrder(skills);
  const builtIn = BUNDLED_SKILLS.filter(({ droppable }) => settings.bundled || droppable);
  const present = skills.filter((skill) => !waitsForPaths(skill));
  const names = new Set([...present, ...builtIn].map(({ id }) => id));
  const rows = new Map<string, Row<Skill>>();
  const hidden = new Map<Skill, HiddenReason>();
  const shadowed: Skill[] = [];
  for (const skill of ordered) {
    const { id } = skill;
    const wanted = aliasOf(skill);
    const alias = wanted === undefined || names.has(wanted) ? undefined : wanted;
    if (alias !== undefined && !waitsForPaths(skill)) names.add(alias);
    // Overrides do not reach into plugins.
    const override = skill.home?.type === 'plugin' ? undefined : settings.overrides.get(id);
    const reason = reasonToHide(skill, override);
    if (reason) hidden.set(skill, reason);
    else if (rows.has(id)) shadowed.push(skill);
    else if (override === 'name-only')
      rows.set(id, { id, skill, name: nameLine(id), text: '', droppable: false });
    else rows.set(id, { id, skill, name: nameLine(id, alias), text: listedText(skill), droppable: true });
  }
  const all = [...rows.values()];
  const firstOfPlugins = all.findIndex(({ skill }) => skill?.home?.type === 'plugin');
  all.splice(
    firstOfPlugins === -1 ? all.length : firstOfPlugins,
    0,
    ...workflows.map(({ name, description }) => ({
      id: name,
      name: nameLine(name),
      text: description,
      droppable: true,
    })),
  );
  return { rows: [...all, ...bundledRows(settings, rows)], hidden, shadowed };
}
