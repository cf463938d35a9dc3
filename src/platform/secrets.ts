// Finds credentials, and hides them. Hiding is the looser of the two: it must cover all that is found.
import { matchesIn } from './text';

const KNOWN_TOKEN =
  /(?<![\w-])(?:sk-[\w-]{16,}|[sr]k_(?:live|test)_\w{10,}|gh[pousr]_\w{20,}|github_pat_\w{20,}|glpat-[\w-]{16,}|xox[abeprs]-[\w-]{10,}|A[KS]IA[0-9A-Z]{16}|AIza[\w-]{30,}|(?:hf|npm|ntn|sbp|lin_api)_[A-Za-z0-9]{30,}|eyJ[\w-]{10,}\.[\w-]{10,}\.[\w-]*)|-----BEGIN [A-Z ]{0,20}PRIVATE KEY-----[\w+/=\s\\]*/g;

const SECRET_NAME = String.raw`(?:token|secret|pass(?:word|wd|phrase)|[_-]pass|credentials?|authorization|[_-]pat|(?:api|access|secret|private|license|auth)[_-]?key)`;
const SCHEME = String.raw`(?:Bearer|Basic|Token) `;
/** `${NAME:-default}` holds a default, which may be a secret. */
const ASSIGNED = String.raw`\\?["']?\s{0,8}(?::-?|=)\s{0,8}`;

let compiled: RegExp[] | undefined;

/** In each, the first group is what leads up to the secret, and the second is the secret. */
const contextPatterns = (): RegExp[] =>
  (compiled ??= [
    new RegExp(String.raw`(${SECRET_NAME}${ASSIGNED}"(?:${SCHEME})?)((?:[^"\\\n]|\\.){1,5000})`, 'gi'),
    new RegExp(String.raw`(${SECRET_NAME}${ASSIGNED}(?:\\"|')?(?:${SCHEME})?)([^\s"'\\&\x60]+)`, 'gi'),
    new RegExp(String.raw`(--[\w-]{0,30}?${SECRET_NAME}(?:",\s{0,8}"| (?:\\?["'])?))([^\s"'\\\x60]+)`, 'gi'),
    /(\bBearer )([\w.~+/=-]{8,})/g,
    /(:\/\/[^\s:/@"]{0,200}:)([^\s/@"]{1,200})(?=@)/g,
  ]);

/** A name such as `MAPS_KEY` tells only together with a long value without words in it. */
const NAMED_KEY = /(?<!PUBLIC|PUBLISHABLE|ANON|SITE|PROJECT|CACHE)(_KEY": ")([A-Za-z0-9]{24,})(?=")/g;

/** What is hidden although it is too weak a sign to report. */
const LOOSE_CONTEXT =
  /((?:[_?&-]key|pwd|cookie|[_-]auth|dsn)\\?["']?(?:=|:\s{0,8}(?="))\\?["']?)([^\s"'\\&]{8,})/gi;
const LONG_RUN = /[A-Za-z0-9+]{20,}|\b[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}\b/g;

const isReference = (value: string): boolean => /^(?:\$\{?[A-Za-z_][\w.:]*\}?|<hidden>)$/.test(value);
/** A name such as `sk-learn-model-selection` only starts as a token does. */
const isWords = (value: string): boolean => /^[a-z]{1,15}(-[a-z]{1,15})*[.,]?$/.test(value.slice(0, 200));
const isPlaceholder = (value: string): boolean => /x{6}|your|placeholder|redacted|\.{3}/i.test(value);

/** Whether a value under a name such as `API_KEY` is the secret itself, and no pointer to one or stand-in for it. */
function isLiteral(lead: string, value: string): boolean {
  if (value.length < 8 || isPlaceholder(value) || /\s|\$[{(A-Z_]|^[$<{%*~./-]|^\w+:[/\\]/.test(value))
    return false;
  if (/change.?(me|this)|replace|dummy|here$|\.(json|pem|key|txt)$|^[A-Z]+(_[A-Z\d]+)+$/.test(value))
    return false;
  // A call, as in a script that a JSON string holds.
  if (/^[A-Za-z_.]+\(/.test(value)) return false;
  if (/^_?pass/i.test(lead) && !lead.endsWith(' ')) return true;
  return /\d/.test(value) || /[a-z][A-Z].*[a-z][A-Z]/.test(value.slice(0, 200));
}

/** Whether a text holds a token that its prefix gives away. */
export const holdsKnownToken = (text: string): boolean =>
  matchesIn(text, KNOWN_TOKEN).some(([token]) => !isPlaceholder(token) && !isWords(token));

/** Whether a piece of JSON or of a command line holds a credential. */
export function holdsSecret(text: string): boolean {
  const isFoundBy = (pattern: RegExp): boolean =>
    matchesIn(text, pattern).some(([, lead = '', value = '']) => isLiteral(lead, value));
  return holdsKnownToken(text) || [...contextPatterns(), NAMED_KEY].some(isFoundBy);
}

/** Whether a value is hidden even on a line of its own, away from the name that gives it away. */
export const looksRandom = (value: string): boolean => hideSecrets(value) === '<hidden>';

/** The text with anything that looks like a credential hidden. Every finding passes through this. */
export function hideSecrets(text: string): string {
  // A plain word after a space is prose, as in "Bearer authentication".
  const hide = (whole: string, lead: string, value: string): string =>
    value.length < 6 || isReference(value) || (lead.endsWith(' ') && isWords(value))
      ? whole
      : `${lead}<hidden>`;
  return [...contextPatterns(), LOOSE_CONTEXT]
    .reduce(
      (rest, pattern) => rest.replace(pattern, hide),
      text.replace(KNOWN_TOKEN, (token) => (isWords(token) ? token : '<hidden>')),
    )
    .replace(LONG_RUN, (run) => (/\d/.test(run) && /[a-z]/i.test(run) ? '<hidden>' : run));
}
