import type { Home, Slot } from '../claude/layout';
import type { ComponentKind } from '../claude/loading';

export const KINDS = ['skill', 'agent', 'command', 'rule', 'instructions', 'doc'] as const;
export type Kind = (typeof KINDS)[number];

/** What a path alone says about a Markdown file. */
export interface Placement {
  kind: Kind;
  /** The nearest `.claude` folder or plugin above the file. */
  home?: Home;
  /** Set if that home loads the file as a skill, agent or command. */
  slot?: Slot;
}

export const isComponent = (kind: Kind): kind is ComponentKind =>
  kind === 'skill' || kind === 'agent' || kind === 'command';
