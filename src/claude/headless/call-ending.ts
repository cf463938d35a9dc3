// How a `claude -p` call ended. The client's exit code and `subtype` alone do not say.
import { oneLine } from '../../platform/text';
import { stringsIn } from '../../platform/values';

/** One line of the client's stream-json output. */
export type ClientEvent = Record<string, unknown>;

type Fault =
  /** A schema was given, but the model answered in prose. */
  | 'prose'
  | 'schema-missed'
  | 'over-budget'
  | 'max-turns'
  /** 429 or 529: worth another try later. */
  | 'busy'
  | 'logged-out'
  | 'not-installed'
  | 'timed-out'
  | 'aborted'
  | 'failed';

export type Ending =
  | { kind: 'answered'; text: string; structured: unknown }
  /** `reason` is one printable line without a full stop. */
  | { kind: Fault; reason: string; text?: string };

export type Outcome = Ending & {
  /** The client reports its cost last, so that of a call that was cut short is not known. */
  costUsd: number | undefined;
  /** The model that the client chose. */
  model?: string;
};

const FAULT_BY_SUBTYPE = new Map<unknown, Ending>([
  [
    'error_max_structured_output_retries',
    { kind: 'schema-missed', reason: 'the model kept answering in the wrong form' },
  ],
  ['error_max_budget_usd', { kind: 'over-budget', reason: 'the cost limit was reached' }],
  ['error_max_turns', { kind: 'max-turns', reason: 'the turn limit was reached' }],
]);

const asReason = (text: string): string => oneLine(text, 200).replace(/\.$/, '');

/** Reads the client's last event, of type `result`. */
export function endingOfResult(result: ClientEvent, wantsStructure: boolean): Ending {
  const known = FAULT_BY_SUBTYPE.get(result.subtype);
  if (known) return known;
  const text = typeof result.result === 'string' ? result.result : '';
  // An API error has the subtype `success` too.
  if (result.is_error !== true && result.subtype === 'success') {
    const structured = result.structured_output;
    return wantsStructure && structured === undefined
      ? { kind: 'prose', reason: 'the model answered in prose', text }
      : { kind: 'answered', text, structured };
  }
  const status = result.api_error_status;
  const reason = asReason(text || stringsIn(result.errors).join(' ') || 'claude reported an error');
  if (status === 429 || status === 529) return { kind: 'busy', reason };
  const isLoggedOut = status === 401 || /^Not logged in|Please run \/login/.test(text);
  return { kind: isLoggedOut ? 'logged-out' : 'failed', reason };
}

/** Explains a client that left without a result. */
export function endingOfExit(code: string | undefined, stderr: string): Ending {
  // On Windows it is cmd.exe that fails to find the command.
  if (code === 'ENOENT' || stderr.includes('is not recognized as an internal'))
    return { kind: 'not-installed', reason: '`claude` is not on the PATH' };
  const reason = asReason(stderr) || `claude ended without a result${code ? ` (${code})` : ''}`;
  return { kind: 'failed', reason };
}
