// What follows from a fault in frontmatter, in words that several rules share.
import type { Entry } from '../../catalog/entry';
import { isComponent } from '../../catalog/kinds';
import { agentFallbackOf } from '../../claude/loading';
import type { Policy } from '../../config/config';
import { isInPlugin, isTemplate } from './kinds';

/** Whether the file's frontmatter is our business. In a plain document it may be another tool's. */
export function isJudged(entry: Entry, policy: Policy): boolean {
  const { kind, source } = entry;
  if (isTemplate(entry)) return false;
  // The client reads nothing else of a rule's.
  const isScopedRule = kind === 'rule' && /^(paths|globs)\b/m.test(source.text);
  return isComponent(kind) || isScopedRule || policy.required.size > 0 || policy.maxChars.size > 0;
}

/** Whether every key that the author wrote was read, so that a key that is absent was never there. */
export const isWhole = ({ frontmatter }: Entry): boolean =>
  frontmatter.fault === undefined && frontmatter.cutAt === undefined;

export function lacksDescription(entry: Entry): boolean {
  const { kind, description, frontmatter } = entry;
  const isPlainAgent = kind === 'agent' && !isInPlugin(entry);
  // Elsewhere a number or a boolean is taken as text.
  const isUsable = description !== '' && (!isPlainAgent || typeof frontmatter.data.description === 'string');
  if (isUsable || !isComponent(kind) || entry.isNote || !isWhole(entry) || isTemplate(entry)) return false;
  const hasFallback = kind === 'agent' && !isPlainAgent && agentFallbackOf(frontmatter.data) !== '';
  return !hasFallback;
}

/** Only an agent outside a plugin needs one. Without frontmatter, the missing description is the finding. */
export function lacksName(entry: Entry): boolean {
  const { kind, frontmatter } = entry;
  if (kind !== 'agent' || isInPlugin(entry) || !frontmatter.yaml || !isWhole(entry)) return false;
  return !entry.isNote && (frontmatter.data.name ?? '') === '';
}

/** What Claude Code does with a skill, agent or command that has no description. */
export function withoutDescription({ kind, home }: Entry): string {
  const inPlugin = home?.type === 'plugin';
  if (kind === 'agent') {
    return inPlugin ? 'Claude is not told what this agent is for' : 'this agent is not loaded';
  }
  return inPlugin
    ? `this ${kind} is left out of the list that Claude picks from`
    : `Claude is shown the first line of this ${kind} instead`;
}

/** What Claude Code does with a file whose frontmatter it cannot read. */
export function withoutFrontmatter(entry: Entry): string {
  if (entry.kind === 'rule') return 'Claude Code ignores its `paths` and loads the rule in every session.';
  if (!isComponent(entry.kind)) return 'Its keys cannot be checked.';
  return `Claude Code ignores every key, the description included, so ${withoutDescription(entry)}.`;
}
