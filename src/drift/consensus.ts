// Self-reports are noisy: of several samples, only what most agree on counts.
import { termsOf } from '../route/analyse';
import type { Analysis } from './record';
import {
  itemsIn,
  LISTS,
  listsFrom,
  verdictOf,
  type Item,
  type ListName,
  type Lists,
  type Verdict,
} from './verdict';

export interface AgreedItem extends Item {
  /** How many samples found it. */
  votes: number;
}

export interface Consensus extends Lists<AgreedItem> {
  verdict: Verdict;
  samples: number;
  /** How many samples, each taken alone, give the same verdict. */
  agreeing: number;
  proposedDescription: string | null;
}

interface Vote {
  sample: Analysis;
  list: ListName;
  item: Item;
}

/** Two items say the same if this share of the shorter one's words is in the other. */
const SAME_ITEM = 0.5;

function overlap(a: string, b: string): number {
  const [first, second] = [new Set(termsOf(a)), new Set(termsOf(b))];
  const shared = [...first].filter((term) => second.has(term)).length;
  return a === b ? 1 : shared / Math.max(1, Math.min(first.size, second.size));
}

/** Samples may differ on whether a thing is undocumented or out of scope, yet agree that it is there. */
function likeness(a: Vote, b: Vote): number {
  if ((a.list === 'underclaimed') !== (b.list === 'underclaimed')) return 0;
  const [claims, quotes] = [overlap(a.item.claim, b.item.claim), overlap(a.item.quote, b.item.quote)];
  return Math.max(claims, quotes) > SAME_ITEM ? claims + quotes : 0;
}

/** Each group is one finding, with at most one vote from each sample. */
function groupVotes(votes: Vote[]): Vote[][] {
  const groups: Vote[][] = [];
  for (const vote of votes) {
    const [best] = groups
      .filter((group) => group.every(({ sample }) => sample !== vote.sample))
      .map((group) => ({ group, score: Math.max(...group.map((other) => likeness(vote, other))) }))
      .sort((a, b) => b.score - a.score);
    if (best && best.score > 0) best.group.push(vote);
    else groups.push([vote]);
  }
  return groups;
}

/** The graver list and the graver severity each need a majority of their own. */
function agreedLists(agreed: Vote[][], isMost: (votes: Vote[]) => boolean): Lists<AgreedItem> {
  const lists = listsFrom<AgreedItem>(() => []);
  for (const group of agreed) {
    const outOfScope = group.filter(({ list }) => list === 'scopeViolations');
    const lead = isMost(outOfScope) ? outOfScope[0] : group.find((vote) => !outOfScope.includes(vote));
    const substantive = group.filter(({ item }) => item.severity === 'substantive');
    const severity = isMost(substantive) ? 'substantive' : 'minor';
    if (lead) lists[lead.list].push({ ...lead.item, severity, votes: group.length });
  }
  return lists;
}

/** The proposal of the sample whose items differ least from the agreed ones. One that changes nothing is none. */
function closestProposal(analyses: readonly Analysis[], agreed: Vote[][]): string | null {
  const distance = (sample: Analysis): number => {
    const shared = agreed.filter((group) => group.some((vote) => vote.sample === sample)).length;
    return agreed.length + itemsIn(sample).length - 2 * shared;
  };
  const proposing = analyses.filter(
    ({ proposedDescription: proposed, description }) => proposed && proposed !== description,
  );
  return proposing.sort((a, b) => distance(a) - distance(b))[0]?.proposedDescription ?? null;
}

export function consensusOf(analyses: readonly Analysis[]): Consensus {
  const isMost = (votes: Vote[]): boolean => votes.length > analyses.length / 2;
  const votes = analyses.flatMap((sample) =>
    LISTS.flatMap((list) => sample[list].map((item) => ({ sample, list, item }))),
  );
  const agreed = groupVotes(votes).filter(isMost);
  const lists = agreedLists(agreed, isMost);
  const verdict = verdictOf(lists);
  return {
    verdict,
    ...lists,
    samples: analyses.length,
    agreeing: analyses.filter((sample) => verdictOf(sample) === verdict).length,
    proposedDescription: verdict === 'ALIGNED' ? null : closestProposal(analyses, agreed),
  };
}
