import type { Home, Slot } from '../claude/layout';
import type { ComponentKind } from '../claude/loading';
import type { Tree } from './tree';

export const KINDS = ['skill', 'agent', 'command', 'rule', 'instructions', 'doc'] as const;
export type Kind = (typeof KINDS)[number];

/** Where a Markdown file stands, which is known without reading it. */
export interface Placement {
  kind: Kind;
  /** The nearest `.claude` folder or plugin above the file. */
  home?: Home;
  /** Set if that home loads the file as a skill, agent or command. */
  slot?: Slot;
  /** For what lies around it; absent for a text that is in no file. */
  tree?: Tree;
}

export const isComponent = (kind: Kind): kind is ComponentKind =>
  kind === 'skill' || kind === 'agent' || kind === 'command';
