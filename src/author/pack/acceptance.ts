// The limits of the places that an archive is taken to. docs/authoring.md gives the source of each.
import { nameOf } from '../../claude/layout';
import { counted, grouped } from '../../platform/text';
import type { ZipMember } from './zip';

export interface Refusal {
  /** Who will not take the archive. */
  by: string;
  reason: string;
}

const MIB = 1024 * 1024;
const UPLOAD_KEYS = ['name', 'description', 'license', 'compatibility', 'metadata', 'allowed-tools'];
const XML_TAG = /<\/?[A-Za-z][^<>]*>/;

type Check = [fails: boolean, reason: string];

const refusals = (by: string, checks: Check[]): Refusal[] =>
  checks.filter(([fails]) => fails).map(([, reason]) => ({ by, reason }));

const sizeOf = (bytes: number): string => `${(bytes / MIB).toFixed(1)} MiB`;

function frontmatterChecks(data: Record<string, unknown>): Check[] {
  const textOf = (key: string): string => (typeof data[key] === 'string' ? data[key].trim() : '');
  const atMost = (key: string, most: number): Check => [
    Array.from(textOf(key)).length > most,
    `\`${key}\` is over ${grouped(most)} characters`,
  ];
  const keys = Object.keys(data).filter((key) => !UPLOAD_KEYS.includes(key));
  const reserved = /claude|anthropic/i.exec(textOf('name'))?.[0];
  const tag = XML_TAG.exec(textOf('description'))?.[0];
  return [
    [
      keys.length > 0,
      `only Claude Code takes ${keys.map((key) => `\`${key}\``).join(', ')} in the frontmatter`,
    ],
    ...['name', 'description'].map((key): Check => [textOf(key) === '', `the frontmatter has no \`${key}\``]),
    [/[^a-z\d-]/.test(textOf('name')), '`name` is not made of lower-case letters, digits and hyphens'],
    [reserved !== undefined, `\`name\` holds the reserved word "${reserved ?? ''}"`],
    [tag !== undefined, `\`description\` holds the XML tag ${tag?.slice(0, 40) ?? ''}`],
    atMost('name', 64),
    atMost('description', 1024),
    atMost('compatibility', 500),
  ];
}

export function skillRefusals(frontmatter: Record<string, unknown>, members: ZipMember[]): Refusal[] {
  const bytes = members.reduce((sum, { content }) => sum + content.length, 0);
  const skills = members.filter(({ name }) => nameOf(name) === 'SKILL.md').length;
  return [
    ...refusals('claude.ai and the Skills API', [
      ...frontmatterChecks(frontmatter),
      [bytes >= 30 * MIB, `its files take ${sizeOf(bytes)}, and the limit is 30 MB`],
    ]),
    ...refusals('claude.ai', [
      [members.length > 200, `it holds ${counted(members.length, 'file')}, and the limit is 200`],
      [skills > 1, `it holds ${skills} files named SKILL.md, and may hold one`],
    ]),
  ];
}

export function pluginRefusals(archiveBytes: number): Refusal[] {
  const over = (limit: string): string => `it takes ${sizeOf(archiveBytes)}, and the limit is ${limit}`;
  return [
    ...refusals("an organisation's plugin upload", [[archiveBytes >= 50 * MIB, over('50 MB')]]),
    ...refusals('an install from a marketplace', [[archiveBytes > 256 * MIB, over('256 MiB')]]),
  ];
}
