import { keyOf } from '../../../drift/key';
import type { AgentReport } from '../../../drift/report';
import type { Standing } from '../../../drift/verdict';
import { markup, type Html } from './html';

const TONES: Partial<Record<Standing, string>> = {
  SCOPE_VIOLATION: 'error',
  SIGNIFICANT_DRIFT: 'error',
  MINOR_DRIFT: 'warning',
  ALIGNED: 'good',
};

export function driftTable(agents: AgentReport[]): Html {
  const rows = agents.map(
    ({ kind, id, verdict, stale, failure, proposedDescription }) => markup`<tr>
      <td><span class="tag ${TONES[verdict]}">${verdict}</span></td>
      <td><div class="place">${keyOf({ kind, id })}${stale && ' (changed since)'}</div>
      <span class="muted">${failure ?? (verdict !== 'ALIGNED' && !!proposedDescription && `Proposed: ${proposedDescription}`)}</span></td></tr>`,
  );
  return markup`<table id="drift"><thead><tr><th>Verdict</th><th>Entry</th></tr></thead><tbody>${rows}</tbody></table>`;
}
