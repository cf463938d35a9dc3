// The words that Claude Code knows, each with what to say of it.
import { IGNORED_IN_PLUGIN_AGENTS, EFFORTS, keysOf, toolKeysOf, typeOfKey } from '../claude/frontmatter/keys';
import { meaningOf } from '../claude/frontmatter/meanings';
import { HOOK_EVENTS, isToolEvent } from '../claude/hooks/events';
import type { ComponentKind } from '../claude/loading';
import { MODEL_ALIASES } from '../claude/models';
import { purposeOf } from '../claude/tool-purposes';
import { TOOLS } from '../claude/tools';
import { paragraphs } from '../report/paragraphs';

export interface Term {
  word: string;
  /** In Markdown. */
  about: string;
}

const quoted = (words: readonly string[]): string => words.map((word) => `\`${word}\``).join(', ');

export const toolTerms = (): Term[] => [...TOOLS].map((word) => ({ word, about: purposeOf(word) }));

function valuesOf(kind: ComponentKind, key: string): readonly string[] {
  const type = typeOfKey(kind, key);
  if (key === 'model') return MODEL_ALIASES;
  if (type === 'switch') return ['true', 'false'];
  if (type === 'effort') return EFFORTS;
  return typeof type === 'object' ? type : [];
}

export const valueTerms = (kind: ComponentKind, key: string): Term[] =>
  toolKeysOf(kind).includes(key)
    ? toolTerms()
    : valuesOf(kind, key).map((word) => ({ word, about: meaningOf(kind, key) ?? '' }));

/** The only key that Claude Code reads in a rule. */
const RULE_PATHS = {
  word: 'paths',
  about:
    'Globs. The rule loads once Claude reads a file that matches. Without this key it is in every session.',
};

export function keyTerms(kind: ComponentKind | 'rule', inPlugin: boolean): Term[] {
  if (kind === 'rule') return [RULE_PATHS];
  return Object.keys(keysOf(kind)).map((word) => {
    const values = valuesOf(kind, word);
    const isIgnored = inPlugin && kind === 'agent' && IGNORED_IN_PLUGIN_AGENTS.includes(word);
    const about = paragraphs(
      meaningOf(kind, word) ?? '',
      values.length > 0 ? `Values: ${quoted(values)}.` : '',
      isIgnored ? "A plugin's agent ignores this key." : '',
    );
    return { word, about };
  });
}

export function eventTerms(): Term[] {
  return [...HOOK_EVENTS].map(([word, { subject, values, refuses }]) => ({
    word,
    about: paragraphs(
      subject === undefined
        ? 'A hook event. It ignores `matcher`.'
        : `A hook event. Its \`matcher\` is compared with the ${subject}${values ? `: ${quoted(values)}` : ''}.`,
      refuses ? `It does not run handlers of the types ${quoted(refuses)}.` : '',
    ),
  }));
}

export function matcherTerms(event: string): Term[] {
  if (isToolEvent(event)) return toolTerms();
  const { subject = '', values = [] } = HOOK_EVENTS.get(event) ?? {};
  return values.map((word) => ({ word, about: `A ${subject} of \`${event}\`.` }));
}
