// What the rules about bodies ask of a skill, command or agent.
import type { Entry } from '../../../catalog/entry';
import { markdownOf } from '../../../catalog/markdown/markdown';
import { spanAt } from '../../../catalog/markdown/sections';
import { inlineCommandsIn, type InlineCommand } from '../../../claude/inline-commands';
import { argumentNames, placeholdersIn, type Placeholder } from '../../../claude/substitution';
import { matchesIn } from '../../../platform/text';
import { memo } from '../../../platform/values';
import { lineAround } from '../../markdown/hedged-wording';
import { isSkillOrCommand } from '../../markdown/kinds';

/** Whether the client fills in the file's arguments and runs its inline commands. */
export const isExpanded = (entry: Entry): boolean => isSkillOrCommand(entry) && entry.isLive;

const commands = new WeakMap<Entry, InlineCommand[]>();
export const commandsOf = (entry: Entry): InlineCommand[] =>
  isExpanded(entry)
    ? memo(commands, entry, () => inlineCommandsIn(entry.source.text, entry.frontmatter.bodyStart))
    : [];

export const commandAt = (entry: Entry, at: number): InlineCommand | undefined =>
  spanAt(commandsOf(entry), at);

/** Whether an offset lies in an inline command that is one short step, so that its failure is the skill's. */
export function isInLoneCommand(entry: Entry, at: number): boolean {
  const command = commandAt(entry, at)?.command;
  return command !== undefined && command.length < 500 && !/[|;&\n]/.test(command);
}

const placeholders = new WeakMap<Entry, Placeholder[]>();
export function placeholdersOf(entry: Entry): Placeholder[] {
  if (!isExpanded(entry)) return [];
  const { data, bodyStart } = entry.frontmatter;
  return memo(placeholders, entry, () =>
    placeholdersIn(entry.source.text, argumentNames(data)).filter(({ start }) => start >= bodyStart),
  );
}

/** How many arguments a hint such as `[from] [to]` names; 0 if there is none, or no end to them. */
export function hintedCount(hint: unknown): number {
  if (Array.isArray(hint)) return hint.length;
  if (typeof hint !== 'string' || /\.\.\.|…/.test(hint)) return 0;
  return hint.slice(0, 500).match(/\[[^\]]*\]|<[^>]*>|\S+/g)?.length ?? 0;
}

const isShell = (language: string): boolean =>
  /^(!.*|(ba|z)?sh|shell|console|powershell|pwsh|)$/.test(language);

/** Whether an offset lies in a block of another language's code. */
export function isSample(entry: Entry, at: number): boolean {
  const block = markdownOf(entry).codeBlockAt(at);
  return (
    block !== undefined && !isShell(block.language) && !/^(te?xt|markdown|md|xml|ya?ml)$/.test(block.language)
  );
}

/** Whether the text at an offset tells Claude what to do: running text and shell blocks do, other code is a sample. */
export function isInstruction(entry: Entry, at: number): boolean {
  const markdown = markdownOf(entry);
  const block = markdown.codeBlockAt(at);
  return block ? isShell(block.language) : markdown.isText(at);
}

/** Whether an inline command is only shown: in a block of code, a comment or a longer code span. */
export function isShownOnly(entry: Entry, { at, start }: InlineCommand): boolean {
  const markdown = markdownOf(entry);
  const isBlock = entry.source.text[start - 1] === '!';
  if (!isBlock) return !markdown.isProse(at);
  return markdown.codeBlockAt(at)?.language.startsWith('!') !== true;
}

const RUNNER = String.raw`(?:(?:ba|z)?sh|python3?|node|bun|deno run|uv run|npx tsx|ruby|source|cat) +`;
const STARTS_COMMAND = new RegExp(String.raw`(?:^\s*(?:\$ )?|[|;&] )(?:${RUNNER})?"?$`);
const ORDER = new RegExp(
  String.raw`\x60${RUNNER}"?$|\b(?:run|execute|read|see|follow|load|consult):? [*\x60"@]*$`,
  'i',
);

/** Whether the body anywhere gives a file of this name to an interpreter. */
export const isInterpreted = ({ body }: Entry, name: string): boolean =>
  matchesIn(body, new RegExp(String.raw`\b${RUNNER}(\S{1,300})`, 'g')).some(([, path]) =>
    path?.includes(name),
  );

/** Whether a path is what a command runs, or the very object of an order such as "Run" or "Read". */
export function isActedOn(entry: Entry, at: number): boolean {
  const [before] = lineAround(entry.source.text, at);
  // Well inside quotes it is a part of a message.
  if (commandAt(entry, at)) return before.split('"').length % 2 === 1 || !/"[^"]* $/.test(before);
  const block = markdownOf(entry).codeBlockAt(at);
  return block ? isShell(block.language) && STARTS_COMMAND.test(before) : ORDER.test(before);
}
