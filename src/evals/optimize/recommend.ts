import { counted } from '../../platform/text';
import { MAX_DESCRIPTION_CHARS } from '../score/criteria';
import type { Measured } from './measure';
import { CURRENT } from './variants';

export interface Recommendation {
  /** A variant's label, or `current` to keep it. */
  label: string;
  reason: string;
}

const netOf = ({ caught, falseFires, taken }: Measured): number => caught - falseFires - taken;

/** Why a variant beats the current description, if it does. */
function advantageOf(variant: Measured, current: Measured): string | undefined {
  const gain = netOf(variant) - netOf(current);
  if (gain < 0 || variant.description.length > MAX_DESCRIPTION_CHARS) return undefined;
  if (gain > 0) return `it gets ${counted(gain, 'more query', 'more queries')} right than the current one`;
  // Where neither catches anything, nothing shows that the shorter one would do.
  const saved = current.cost - variant.cost;
  return saved > 0 && variant.caught > 0
    ? `it does as well, and takes ${counted(saved, 'character')} less of the listing`
    : undefined;
}

/** Routing counts first. Between equals, the shorter wins. */
export function recommend([current, ...variants]: Measured[]): Recommendation {
  const best = variants.toSorted((a, b) => netOf(b) - netOf(a) || a.cost - b.cost);
  for (const variant of best) {
    const reason = current && advantageOf(variant, current);
    if (reason) return { label: variant.label, reason };
  }
  return { label: CURRENT, reason: 'no variant is clearly better' };
}
