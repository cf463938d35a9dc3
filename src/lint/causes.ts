import { groupBy } from '../platform/values';
import type { Finding } from './finding';

/** A message without its quotations, paths and counts, which differ from place to place. */
const wordingOf = (message: string): string =>
  message
    .replace(/ Did you mean .*|`[^`]*`|"[^"]*"|this file|\S*\/\S*|\d[\d,]*|\(shared words.*/g, '')
    .replace(/\W+/g, ' ');

/** The findings that one rule makes for one reason, in the order in which each cause first appears. */
export const groupByCause = (findings: readonly Finding[]): Finding[][] => [
  ...groupBy(findings, ({ rule, severity, message }) => `${rule} ${severity} ${wordingOf(message)}`).values(),
];
