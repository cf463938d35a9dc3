/** When a piece of guidance reaches the model. Both tools have these four ways. */
export type Activation = 'always' | 'globs' | 'described' | 'manual';

/** A Cursor rule, or a Claude Code rule or skill, apart from how it is written. */
export interface Guidance {
  activation: Activation;
  description: string;
  globs: string[];
  /** With `\n` line ends. */
  body: string;
}

/** What one source becomes. */
export interface Copy {
  target: string;
  activation: Activation;
  /** Without its marker. */
  text: string;
  /** What does not carry over, a sentence each. */
  losses: string[];
}

/** Cursor leaves such a file behind when a new rule is abandoned. */
export const isEmpty = ({ description, body }: Pick<Guidance, 'description' | 'body'>): boolean =>
  description === '' && body.trim() === '';

export const withLf = (text: string): string => text.replace(/\r\n?/g, '\n');

/** Up to five distinct things, each in backticks. */
function listed(things: readonly string[]): string {
  const distinct = [...new Set(things)];
  const shown = distinct.slice(0, 5).map((thing) => `\`${thing}\``);
  return shown.join(', ') + (distinct.length > 5 ? ` and ${distinct.length - 5} more` : '');
}

/** A loss, if there is anything that it applies to. */
export const lossOf = (things: readonly string[], what: string): string[] =>
  things.length === 0 ? [] : [`${listed(things)}: ${what}`];
