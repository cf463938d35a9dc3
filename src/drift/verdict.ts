export interface Item {
  claim: string;
  /** The evidence, which code has found in its source. */
  quote: string;
  /** The passage of the body that it comes from, which code has found there. */
  source?: string;
  severity: 'minor' | 'substantive';
}

export const LISTS = ['underclaimed', 'undocumented', 'scopeViolations'] as const;
export type ListName = (typeof LISTS)[number];
export type Lists<Member = Item> = Record<ListName, Member[]>;

export const listsFrom = <Member>(make: (list: ListName) => Member[]): Lists<Member> => ({
  underclaimed: make('underclaimed'),
  undocumented: make('undocumented'),
  scopeViolations: make('scopeViolations'),
});

export const itemsIn = <Member>(lists: Lists<Member>): Member[] => LISTS.flatMap((list) => lists[list]);

/** Mildest first. */
export const VERDICTS = ['ALIGNED', 'MINOR_DRIFT', 'SIGNIFICANT_DRIFT', 'SCOPE_VIOLATION'] as const;
export type Verdict = (typeof VERDICTS)[number];

/** A verdict, or why there is none. In the order of a report: worst first. */
export const STANDINGS = [
  'SCOPE_VIOLATION',
  'SIGNIFICANT_DRIFT',
  'MINOR_DRIFT',
  'FAILED',
  'NOT_ANALYSED',
  'NO_ANSWER',
  'ALIGNED',
] as const;
export type Standing = (typeof STANDINGS)[number];

export const isVerdict = (standing: Standing): standing is Verdict =>
  VERDICTS.some((verdict) => verdict === standing);

/** An agent with no verdict misses every threshold: silence must not pass for alignment. */
export const reaches = (standing: Standing, threshold: Verdict): boolean =>
  !isVerdict(standing) || VERDICTS.indexOf(standing) >= VERDICTS.indexOf(threshold);

export function verdictOf(lists: Lists): Verdict {
  if (lists.scopeViolations.length > 0) return 'SCOPE_VIOLATION';
  const items = itemsIn(lists);
  if (items.some((item) => item.severity === 'substantive')) return 'SIGNIFICANT_DRIFT';
  return items.length > 0 ? 'MINOR_DRIFT' : 'ALIGNED';
}
