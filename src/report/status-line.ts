import type { Progress } from '../drift/progress';
import { counted } from '../platform/text';
import type { LastRecall } from '../recall/session/record';
import { dollars } from './dollars';

export interface Status {
  dropped: number;
  recall?: LastRecall;
  drift?: Progress;
}

const CHARS_PER_TOKEN = 4;

function recallText({ count, milliseconds, chars, costUsd, fellBack }: LastRecall): string {
  const time = milliseconds < 1000 ? `${milliseconds} ms` : `${(milliseconds / 1000).toFixed(1)} s`;
  return [
    `recalled ${count} in ${time}`,
    chars > 0 && `~${counted(Math.ceil(chars / CHARS_PER_TOKEN), 'token')}`,
    costUsd && dollars(costUsd),
    fellBack && 'fell back',
  ]
    .filter(Boolean)
    .join(', ');
}

export const statusLine = ({ dropped, recall, drift }: Status): string =>
  [
    'fingerpost',
    dropped && `${counted(dropped, 'description')} dropped`,
    recall && recallText(recall),
    drift && `drift ${drift.done}/${drift.total}`,
  ]
    .filter(Boolean)
    .join(' · ');
