// Cursor's rule files. Their frontmatter looks like YAML, but Cursor writes values bare: `globs: *.ts`.
import { findFields } from '../../claude/frontmatter/fields';
import { isOn } from '../../claude/loading';
import { patternsIn } from '../../claude/path-patterns';
import { Failure } from '../../platform/failure';
import { isRecord } from '../../platform/values';
import { parseYaml, yamlScalar } from '../../platform/yaml';
import { withLf, type Activation, type Guidance } from './guidance';

export interface CursorRule extends Guidance {
  /** Keys besides Cursor's three. */
  otherKeys: string[];
}

const KEYS = ['description', 'globs', 'alwaysapply'];
const NOTHING = /^(null|~|undefined)?$/;

const withoutComment = (line: string): string => line.replace(/(^|\s)#(\s.*)?$/, '').trim();
const unquoted = (text: string): string => text.replace(/^["']|["']$/g, '').trim();

function descriptionIn(written: string): string {
  const parsed = /^["'|>]/.test(written) ? parseYaml(`value: ${written}\n`).value : undefined;
  const text =
    isRecord(parsed) && typeof parsed.value === 'string' ? parsed.value : written.replace(/^[|>][+-]?\n/, '');
  return NOTHING.test(written) ? '' : text.replace(/\s+/g, ' ').trim();
}

/** A list parted by commas, in brackets, or of `- ` lines; its items quoted or not. */
function globsIn(written: string): string[] {
  const list = written
    .split('\n')
    .map((line) => withoutComment(line).replace(/^-\s+|^[|>][+-]?$/, ''))
    .join(',');
  // `[id]/page.ts` opens with a bracket too, but closes it before the end.
  const isBracketed = list.startsWith('[') && list.endsWith(']');
  return patternsIn(isBracketed ? list.slice(1, -1) : list)
    .map(unquoted)
    .filter((glob) => !NOTHING.test(glob));
}

function activationOf(always: boolean, globs: string[], description: string): Activation {
  if (always) return 'always';
  if (globs.length > 0) return 'globs';
  return description === '' ? 'manual' : 'described';
}

export function readMdc(source: string, shownAs: string): CursorRule {
  const text = withLf(source);
  const start = /^\s*---[ \t]*\n/.exec(text)?.[0].length;
  if (start === undefined)
    return { activation: 'manual', description: '', globs: [], body: text, otherKeys: [] };
  const closer = /^---[ \t]*(\n|$)/m.exec(text.slice(start));
  if (!closer) throw new Failure(`the frontmatter of ${shownAs} has no closing \`---\`. Add that line.`);

  // Typed by hand, `globs:*.ts` often lacks its space.
  const head = text
    .slice(start, start + closer.index)
    .replace(/^(description|globs|alwaysApply):(?=\S)/gim, '$1: ');
  const fields = findFields(head, { start: 0, end: head.length });
  const written = (key: string): string => {
    const span = fields.findLast((field) => field.key.toLowerCase() === key)?.valueSpan;
    return span ? head.slice(span.start, span.end) : '';
  };
  const description = descriptionIn(written('description'));
  const globs = globsIn(written('globs'));
  return {
    activation: activationOf(isOn(unquoted(withoutComment(written('alwaysapply')))), globs, description),
    description,
    globs,
    body: text.slice(start + closer.index + closer[0].length),
    otherKeys: fields.map(({ key }) => key).filter((key) => !KEYS.includes(key.toLowerCase())),
  };
}

/** Cursor tells the activation from which fields are filled, so those that would change it stay empty. */
export function writeMdc({ activation, description, globs, body }: Guidance): string {
  const line = activation === 'manual' ? '' : description.replace(/\s+/g, ' ');
  const fields = [
    `description: ${line && yamlScalar(line)}`,
    `globs: ${activation === 'globs' ? globs.join(',') : ''}`,
    `alwaysApply: ${String(activation === 'always')}`,
  ];
  return ['---', ...fields.map((field) => field.trimEnd()), '---', body].join('\n');
}
