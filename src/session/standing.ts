// The words in which the session model answers.
import type { Entry } from '../catalog/entry';
import type { Kind } from '../catalog/kinds';
import type { Home } from '../claude/layout';
import type { Span } from '../platform/text';

/** What a thing must pass to reach Claude, in order. */
export const STEPS = [
  'found',
  'installed',
  'loads',
  'enabled',
  'unshadowed',
  'listed',
  'allowed',
  'runs',
] as const;
export type Step = (typeof STEPS)[number];

/** One reason why something does not reach Claude. */
export interface Cause {
  step: Step;
  /** A name for programs, such as `budget`, `denied` or a lint rule's id. */
  reason: string;
  /** What happens, and why, as a sentence. */
  message: string;
  /** An imperative in lower case, with no full stop. */
  help: string;
  /** The file that decides it, if one does. */
  path?: string;
  line?: number;
  /** Someone chose this, so it is no fault. */
  onPurpose?: boolean;
}

export interface Standing {
  /**
   * `offered`: it reaches Claude. `name-only`: Claude can call it, but is not shown its description.
   * `off`: it is kept from Claude on purpose, at least for now. `blocked`: it is kept from Claude by a fault.
   */
  state: 'offered' | 'name-only' | 'off' | 'blocked';
  /** The one that settles the state. */
  cause?: Cause;
}

export type PartKind = Kind | 'hook' | 'MCP server' | 'output style' | 'plugin' | 'workflow' | 'settings';

/** Anything that a session may load. */
export interface Part {
  kind: PartKind;
  id: string;
  /** What else a person may call it. */
  aliases: string[];
  path: string;
  home?: Home;
  entry?: Entry;
  /** Where it stands in its file, if it shares that with others. */
  spans?: Span[];
  /** What a hook runs, then any other name under which a transcript records it. */
  commands?: string[];
  /** The files that a hook runs. */
  scripts?: string[];
  causes: Cause[];
}

const leavesName = ({ reason }: Cause): boolean => reason === 'budget' || reason === 'name-only';

export function standingFrom(causes: readonly Cause[]): Standing {
  const barring = causes.filter((cause) => !leavesName(cause));
  const cause = barring.find(({ onPurpose }) => onPurpose) ?? barring[0];
  if (cause) return { state: cause.onPurpose ? 'off' : 'blocked', cause };
  return causes[0] ? { state: 'name-only', cause: causes[0] } : { state: 'offered' };
}

export const canPick = ({ state }: Standing): boolean => state === 'offered' || state === 'name-only';
