import type { Entry } from '../catalog/entry';

/** Whether picking one is as good as picking the other. Marketplaces ship copies of an entry in several plugins. */
export const areTwins = (a: Entry, b: Entry): boolean =>
  a.path === b.path ||
  (a.kind === b.kind && a.name === b.name && a.description === b.description && a.whenToUse === b.whenToUse);
