// Recognises a file that holds a credential, by its name or by what is in it.
import { nameOf } from '../claude/layout';
import { decode } from '../platform/decode';
import { holdsKnownToken, holdsSecret } from '../platform/secrets';
import { matchesIn } from '../platform/text';

export interface Credential {
  path: string;
  reason: string;
  /** Absent if the file's name gave it away. */
  line?: number;
}

const NAMES: [name: RegExp, what: string][] = [
  [
    /(^|\/)id_(rsa|dsa|ecdsa|ed25519)[\w-]*(\.(bak|old))?$|(^|\/)\.ssh\/(?!config$|known_hosts|.*\.pub$)/i,
    'an SSH key',
  ],
  [/\.(p12|pfx|p8|jks|keystore|ppk|kdbx|keytab)$|(^|\/)\.gnupg\//i, 'a key store'],
  [
    /(^|\/)([._]netrc|\.(npmrc|pypirc|git-credentials|pgpass|htpasswd|s3cfg|dockercfg|vault-token|my\.cnf))$/i,
    'a file of logins',
  ],
  [
    /(^|\/)(\.(aws|cargo|gem)\/credentials[^/]*|\.docker\/config\.json|\.kube\/config|kubeconfig|gh\/hosts\.yml)$/i,
    'a file of logins',
  ],
  [
    /(^|\/)(\.?credentials|client_secret[^/]*|application_default_credentials|\.claude)\.json$|\.tfstate(\.backup)?$/i,
    'a file of logins',
  ],
  [/[^/]\.env$|(^|\/)\.(dev\.vars|env[_-][^/.]*)$/i, 'an environment file'],
];
const SAMPLE = /(^|[._-])(example|sample|template)s?([._-]|$)/i;

/** Files in which a value under a name such as `password` is no illustration. */
const SETTINGS = /\.(jsonc?|ya?ml|toml|ini|cfg|conf|properties|tfvars)$|(^|\.)env(\.|$)|^\.\w+rc$/i;

/** The header alone also stands in guides and in scanners' patterns. In JSON the line ends are escaped. */
const PRIVATE_KEY =
  /-----BEGIN [A-Z ]{0,20}PRIVATE KEY(?: BLOCK)?-----(?:\s|\\[rn]|[\w-]{1,20}: .{1,100}\r?\n){0,20}(?:[A-Za-z0-9+/]{40}|[A-Za-z0-9+/=]+\s+-----END)|^PuTTY-User-Key-File-\d|AGE-SECRET-KEY-1[A-Z\d]{50}/m;
/** Long, and of mixed letters and digits: what a name such as `API_KEY` must be given in a script or a guide. */
const RANDOM = /(?<![A-Za-z\d])(?=[A-Za-z]*\d)(?=\d*[A-Za-z])[A-Za-z\d]{20,}/g;
/** Values whose signs break up a random word: a password in a URL, Amazon's secret key, a Slack webhook. */
const PUNCTUATED = [
  /:\/\/[^\s:/@"]{0,60}:(?!pass|secret|your)(?=[^\s@]{0,99}\d)[\w.!%+=-]{10,100}@(?!localhost|127\.|[\w.-]{0,60}example)/i,
  /secret_?access_?key\W{1,6}(?![Xx]{6})[A-Za-z\d/+]{40}/i,
  /hooks\.slack\.com\/services\/T\w+\/B\w+\/(?![Xx]{6})\w{20}/,
];
/** Amazon's and jwt.io's published samples, a value that is cut short, and a number such as a cost per token. */
const SPECIMEN =
  /[\w/]{0,40}EXAMPLE\w*|eyJ[\w-]{0,100}\.eyJzdWIiOiIxMjM0NTY3ODkw[\w.-]*|[\w.-]{1,200}(?:\.{3}|…)|\b\d+\.[\de-]+\b/g;

function kindByName(path: string, content: Buffer): string | undefined {
  if (SAMPLE.test(nameOf(path))) return undefined;
  if (/\.(pem|key)$/i.test(path))
    return /-----BEGIN [A-Z ]*(CERTIFICATE|PUBLIC KEY)/.test(content.toString('latin1'))
      ? undefined
      : 'a key';
  return NAMES.find(([name]) => name.test(path))?.[1];
}

/** Each random word of a line, with the name that may lead up to it. */
const randomValuesIn = (line: string): string[] =>
  matchesIn(line, RANDOM).map(({ 0: word, index }) =>
    line.slice(Math.max(0, index - 60), index + word.length + 1),
  );

function secretIn(text: string, isSettings: boolean): Omit<Credential, 'path'> | undefined {
  const key = text.search(PRIVATE_KEY);
  if (key !== -1) return { reason: 'it holds a private key', line: text.slice(0, key).split('\n').length };
  const holds = (line: string): boolean =>
    holdsKnownToken(line) ||
    PUNCTUATED.some((pattern) => pattern.test(line)) ||
    (isSettings ? [line] : randomValuesIn(line)).some(holdsSecret);
  const at = text
    .split('\n')
    .findIndex((line) => holds(line) && holds(line.replace(/PRIVATE KEY-----/g, '').replace(SPECIMEN, '')));
  return at === -1 ? undefined : { reason: 'it holds a token or a password', line: at + 1 };
}

/** @param realPath the path with links followed: a link must not hide its target's name */
export function credentialIn(path: string, realPath: string, content: Buffer): Credential | undefined {
  const kind = kindByName(path, content) ?? kindByName(realPath, content);
  if (kind !== undefined) return { path, reason: `it is named as ${kind}` };
  // Secrets are ASCII, which every encoding but the wide ones spells alike.
  const isWide = ['fffe', 'feff'].includes(content.toString('hex', 0, 2));
  const found = secretIn(
    isWide ? decode(content).text : content.toString('latin1'),
    SETTINGS.test(nameOf(path)),
  );
  return found && { path, ...found };
}
