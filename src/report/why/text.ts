import { homedir } from 'node:os';
import { withSlashes } from '../../platform/paths';
import { counted, grouped, oneLine } from '../../platform/text';
import { groupBy } from '../../platform/values';
import { STEPS, type Cause, type PartKind, type Step } from '../../session/standing';
import type { Contest } from '../../why/contest';
import type { Observation } from '../../why/evidence';
import type { Subject } from '../../why/subject';
import type { Why } from '../../why/why';
import { pickLine } from '../match/text';
import { paragraphs } from '../paragraphs';
import type { Style } from '../style';

const LABEL_WIDTH = 11;
const UNDER_LABEL = ' '.repeat(LABEL_WIDTH + 4);
const NAMES_SHOWN = 6;

/** A user's text on one line, with the home folder as `~`. */
const shown = (text: string): string => oneLine(text).replaceAll(`${withSlashes(homedir())}/`, '~/');

const placeOf = ({ path = '', line }: Cause): string => shown(line === undefined ? path : `${path}:${line}`);

function whenOf(iso: string): string {
  const date = new Date(iso);
  const two = (value: number): string => String(value).padStart(2, '0');
  const isToday = date.toDateString() === new Date().toDateString();
  const day = isToday ? 'today' : `${date.getFullYear()}-${two(date.getMonth() + 1)}-${two(date.getDate())}`;
  return `${day} ${two(date.getHours())}:${two(date.getMinutes())}`;
}

const isFile = (kind: PartKind): boolean => kind === 'instructions' || kind === 'settings' || kind === 'doc';

function stepsFor(kind: PartKind): Step[] {
  if (kind === 'skill' || kind === 'command' || kind === 'agent')
    return ['loads', 'enabled', 'unshadowed', 'listed', 'allowed'];
  return kind === 'settings' || kind === 'doc' ? [] : ['loads', 'enabled'];
}

function headline({ kind, id, state, command, path, causes }: Subject): string {
  const name = shown(command === undefined ? id : `${id} (${command})`);
  const noun = isFile(kind) ? 'file' : kind;
  if (path === '' && state === 'offered') return `${name}: it comes with Claude Code.`;
  if (state === 'name-only') return `${name}: Claude sees only the name of this ${noun}.`;
  if (kind === 'hook' || kind === 'MCP server' || kind === 'plugin' || kind === 'settings')
    return `${name}: ${state === 'offered' ? `nothing keeps this ${noun} from working` : `this ${noun} does not take effect`}.`;
  if (state === 'offered')
    return `${name}: Claude ${kind === 'rule' || noun === 'file' || kind === 'output style' ? 'is given' : 'can see and use'} this ${noun}.`;
  return `${name}: Claude cannot ${causes.every(({ step }) => step === 'allowed' || step === 'listed' || step === 'runs') ? 'use' : 'see'} this ${noun}${causes.every(({ step }) => step === 'listed') && state === 'blocked' ? ' as it was written' : ''}.`;
}

function causeLines(cause: Cause, own: string, style: Style): string[] {
  const mark = cause.onPurpose ? style.yellow('○') : style.red('✗');
  const place =
    cause.path === own && (cause.line ?? 1) === 1 ? [] : [`${UNDER_LABEL}${style.cyan(placeOf(cause))}`];
  return [
    `  ${mark} ${cause.step.padEnd(LABEL_WIDTH)}${shown(cause.message)}`,
    ...place,
    `${UNDER_LABEL}${style.dim('help:')} ${shown(cause.help)}`,
  ];
}

const SIGHTS: Record<Observation['saw'], string> = {
  listed: 'listed it',
  'name-only': 'listed only its name',
  unlisted: 'did not list it',
  loaded: 'loaded it',
  'not-loaded': 'did not load it',
  ran: 'ran it',
  failed: 'recorded that',
};

function evidenceLines({ observed, lastUsed, kind, state, path }: Subject): string[] {
  const isCalled = (kind === 'skill' || kind === 'command' || kind === 'agent') && path !== '';
  const use =
    lastUsed === undefined
      ? isCalled && state === 'offered'
        ? ['No recent use is on record.']
        : []
      : [`Last used: ${whenOf(lastUsed)}.`];
  if (!observed) return use;
  const { at, version, saw, agrees, changedSince } = observed;
  const which = `${saw === 'ran' || saw === 'failed' ? 'A recent' : 'Your last'} session here (${whenOf(at)}${version ? `, Claude Code ${oneLine(version, 20)}` : ''})`;
  const either = agrees && (saw === 'unlisted' || saw === 'not-loaded') ? ' either' : '';
  const rest = [
    ...(agrees ? [] : ['That differs from the forecast.']),
    ...(changedSince ? ['It or the set-up has changed since.'] : []),
  ];
  return [[`${which} ${SIGHTS[saw]}${either}.`, ...rest].join(' '), ...use];
}

function subjectText(subject: Subject, style: Style): string {
  const { kind, path, causes, errors, state } = subject;
  const last = causes[0] ? STEPS.indexOf(causes[0].step) : STEPS.length;
  const passed = stepsFor(kind).filter((step) => STEPS.indexOf(step) < last);
  const tick = `  ${style.green('✓')} `;
  const steps = [
    last > 0
      ? `${tick}${'found'.padEnd(LABEL_WIDTH)}${style.cyan(shown(path || (kind === 'plugin' ? '.' : 'it comes with Claude Code')))}`
      : `    ${'lies at'.padEnd(LABEL_WIDTH)}${style.cyan(shown(path))}`,
    ...(passed.length > 0 ? [tick + passed.join(', ').replace('unshadowed', 'not shadowed')] : []),
    ...causes.flatMap((cause) => causeLines(cause, path, style)),
    ...errors.map(
      ({ rule, message, line }) =>
        `  ${style.yellow('!')} ${`line ${line}`.padEnd(LABEL_WIDTH)}${shown(message)} ${style.dim(`[${rule}]`)}`,
    ),
  ];
  return paragraphs(
    style.bold(headline(subject)),
    path === '' && state === 'offered' ? [] : steps,
    evidenceLines(subject),
  );
}

/** One cause that many things share is said once. */
function healthText({ subjects, counts = { reaching: 0, off: 0 } }: Why, style: Style): string {
  const faults = subjects.flatMap((subject) =>
    subject.causes.filter(({ onPurpose }) => !onPurpose).map((cause) => ({ subject, cause })),
  );
  const groups = [...groupBy(faults, ({ cause }) => cause.message).values()].flatMap((group) => {
    const { cause } = group[0] ?? {};
    if (!cause) return [];
    const all = [
      ...new Set(
        group.map((one) =>
          isFile(one.subject.kind) ? one.subject.path : `${one.subject.kind} ${one.subject.id}`,
        ),
      ),
    ];
    const more = all.length > NAMES_SHOWN ? ` and ${grouped(all.length - NAMES_SHOWN)} more` : '';
    const isOnePlace = group.every((one) => one.cause.path === cause.path) && !all.includes(placeOf(cause));
    return [
      [
        `${style.red('✗')} ${style.bold(shown(all.slice(0, NAMES_SHOWN).join(', ')) + more)}`,
        `  ${shown(cause.message)}`,
        ...(isOnePlace ? [`  ${style.cyan(placeOf(cause))}`] : []),
        `  ${style.dim('help:')} ${shown(cause.help)}`,
      ],
    ];
  });
  const { reaching, off } = counts;
  const verdict =
    subjects.length > 0
      ? `${counted(subjects.length, 'thing here does', 'things here do')} not reach Claude or ${subjects.length === 1 ? 'fails' : 'fail'}; ${counted(reaching, 'does', 'do')}.`
      : reaching > 0
        ? `${counted(reaching, 'thing here reaches', 'things here reach')} Claude, and nothing is lost.`
        : 'A session here loads nothing of yours.';
  const offLine =
    off > 0
      ? [
          style.dim(
            `${counted(off, 'more is', 'more are')} off on purpose or not needed yet; \`why <name>\` explains any one.`,
          ),
        ]
      : [];
  return paragraphs(...groups, [style.bold(verdict), ...offLine]);
}

function contestLines({ request, ranking, judge }: Contest, hasSubject: boolean, style: Style): string[] {
  const rows = ranking.map(({ rank, id, description, isSubject }) => {
    const name = oneLine(id);
    return `  ${String(rank).padStart(2)}. ${isSubject ? style.bold(`${name} ←`) : name}  ${style.dim(oneLine(description, 100))}`;
  });
  const absent =
    hasSubject && !ranking.some(({ isSubject }) => isSubject)
      ? ['  Its description shares no word with the request.']
      : [];
  const picked = judge ? [pickLine(judge)] : [];
  return [
    `Who competes for "${oneLine(request, 80)}", by shared words:`,
    ...(rows.length + absent.length > 0 ? rows : ['  nobody']),
    ...absent,
    ...picked,
  ];
}

export function whyText(answer: Why, style: Style): string {
  const { name, verdict, causes, subjects, session, contest } = answer;
  const body =
    name === undefined
      ? [healthText(answer, style)]
      : verdict === 'unknown'
        ? causes.map(({ message, help }) => `${shown(message)}\n${style.dim('help:')} ${shown(help)}`)
        : subjects.map((subject) => subjectText(subject, style));
  const forecast =
    session.transcripts === 0 && verdict !== 'unknown'
      ? [style.dim('No session here has left a transcript, so this is a forecast.')]
      : [];
  return paragraphs(
    ...body,
    contest ? contestLines(contest, name !== undefined && subjects.length > 0, style) : [],
    forecast,
  );
}
