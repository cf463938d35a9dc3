// The lines by which Claude Code shows skills and agents to the model. Commands are listed as skills.
import { isAtOrBelow, type Home } from '../layout';
import { textOf } from '../loading';
import { toolsIn } from '../tools';

/** The client cuts `description` and `when_to_use`, together, at this many characters. */
export const MAX_LISTED_CHARS = 1536;

/** What a line is made from. A catalog entry is one. */
export interface Listable {
  id: string;
  path: string;
  home: Home | undefined;
  frontmatter: { data: Record<string, unknown> };
  loading: { listedAs: string | undefined };
}

/** The client treats whatever lies among commands as one, a SKILL.md too. */
export const liesAmongCommands = ({ home, path }: Listable): boolean =>
  home?.places.command.some((place) => isAtOrBelow(place, path)) ?? false;

/** The frontmatter's `name`, which the client offers beside the id unless another skill has it. */
export function aliasOf(skill: Listable): string | undefined {
  const name = textOf(skill.frontmatter.data.name);
  const inPlugin = skill.home?.type === 'plugin';
  if (name === '' || /[\s/<>()]/.test(name) || (!inPlugin && liesAmongCommands(skill))) return undefined;
  const prefix = inPlugin ? skill.id.slice(0, skill.id.lastIndexOf(':') + 1) : '';
  const alias = name.startsWith(prefix) ? name : prefix + name;
  return alias === skill.id ? undefined : alias;
}

/** Asked first, because a pattern of Unicode properties takes a millisecond or two to set up. */
const isPlainAscii = (text: string): boolean => /^[ -~]*$/.test(text);

/** A skill's description and `when_to_use` as the model would read them, before the cut. */
export function listedText({ frontmatter, loading }: Listable): string {
  const text = [loading.listedAs, textOf(frontmatter.data.when_to_use)].filter(Boolean).join(' - ');
  const visible = isPlainAscii(text)
    ? text
    : text.replace(/[\p{Cc}\p{Cf}\p{Default_Ignorable_Code_Point}\u2028\u2029]+/gu, ' ');
  return visible.replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

/** What is left of a skill that loses its description. */
export const nameLine = (id: string, alias?: string): string =>
  alias === undefined ? `- ${id}` : `- ${id} (${alias})`;

export const cutText = (text: string, maxChars: number): string =>
  text.length > maxChars ? `${text.slice(0, maxChars - 1)}…` : text;

/** A skill's line when it keeps its description. Its cost is `widthOf` it. */
export const skillLine = (skill: Listable, maxChars = MAX_LISTED_CHARS): string =>
  `${nameLine(skill.id, aliasOf(skill))}: ${cutText(listedText(skill), maxChars)}`;

/** An agent's line. Agents have no budget, so it is always sent whole. */
export function agentLine({ id, frontmatter, loading }: Listable): string {
  const tools = toolsIn(frontmatter.data.tools).join(', ') || 'All tools';
  return `- ${id}: ${loading.listedAs ?? ''} (Tools: ${tools})`;
}

const WIDE =
  /[\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}\p{Emoji_Presentation}]/gu;

/** The budget is counted in terminal columns: Chinese, Japanese, Korean and emoji count twice, accents not at all. */
export function widthOf(text: string): number {
  if (isPlainAscii(text)) return text.length;
  return text
    .replace(/[\n\p{Mn}\p{Me}]/gu, '')
    .replace(WIDE, '..')
    .replace(/[\u{10000}-\u{10ffff}]/gu, '.').length;
}
