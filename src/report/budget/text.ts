import { SMALL_WINDOW } from '../../claude/listing/window';
import type { Forecast, SkillForecast } from '../../session/listing/budget';
import { remedyText } from '../../session/listing/remedies';
import { counted, grouped, oneLine } from '../../platform/text';
import type { Style } from '../style';
import { textTable } from '../table';

interface BudgetTextOptions {
  /** Name every skill, however many there are. */
  all?: boolean;
  /** The same listing on a 200k window, when the user has not chosen a size. */
  smaller?: Forecast;
}

const BAR_WIDTH = 40;
const SHORT_LIST = 12;
const COSTLIEST = 5;

const REASONS: Record<NonNullable<SkillForecast['reason']>, string> = {
  budget: 'no room',
  'disable-model-invocation': 'it has disable-model-invocation',
  'no-description': 'it has no description that the client can read',
  'not-loaded': 'it lies where this session does not look',
  blocked: 'a policy, a mode or a broken plugin keeps it out: see `fingerpost why`',
  override: 'set in skillOverrides',
  paths: 'listed once a file that matches its `paths` is read',
};

const indented = (lines: string[]): string[] => lines.map((line) => `  ${line}`);

function bar({ budget, needed, bundled }: Forecast, style: Style): string {
  const cells = (chars: number): number => Math.round((chars / Math.max(budget, needed)) * BAR_WIDTH);
  const [own, within] = [cells(Math.min(bundled, budget)), cells(Math.min(needed, budget))];
  const rest = BAR_WIDTH - within;
  const tail = needed > budget ? `|${style.red('░'.repeat(rest))}` : `${style.dim('·'.repeat(rest))}|`;
  return style.dim('▒'.repeat(own)) + style.green('█'.repeat(within - own)) + tail;
}

function countedText({ counted: what, plugins }: Forecast): string[] {
  const heaviest = oneLine(plugins[0]?.name ?? '');
  if (what === 'plugin') return [`Counted as if the plugin ${heaviest} were installed.`];
  if (what === 'library') return ['Counted as if every skill of this library were in .claude/skills.'];
  if (what === 'project') return [];
  return [
    `Counted one plugin at a time, of ${grouped(plugins.length)}. The sizes are for the heaviest, ${heaviest}.`,
  ];
}

function summary(forecast: Forecast, style: Style): string[] {
  const { window, model, budget, needed, bundled, dropped, skills } = forecast;
  const listed = skills.filter((skill) => skill.listed === 'full').length + dropped;
  const where = `a window of ${grouped(window)} tokens${model === undefined ? '' : ` (${oneLine(model, 60)}${forecast.modelObserved ? ', as the last session here ran' : ''})`}`;
  const verdict =
    dropped > 0
      ? style.red(
          `Claude will not see ${grouped(dropped)} of ${counted(listed, 'skill description')} on ${where}.`,
        )
      : listed > 0
        ? style.green(`Every skill description fits on ${where}: ${grouped(listed)} listed.`)
        : 'No skill or command of yours is listed with a description.';
  return [
    style.bold(verdict),
    ...countedText(forecast),
    '',
    `  ${bar(forecast, style)}  ${grouped(needed)} of ${grouped(budget)} characters`,
    `  Claude Code's own skills take about ${grouped(bundled)}.`,
  ];
}

function notesOn({ id, cut, shadows = [] }: SkillForecast): string[] {
  return [
    ...(cut ? [`${oneLine(id)}: the last ${counted(cut, 'character')} of its description are cut off`] : []),
    ...shadows.map((path) => `${oneLine(id)}: ${oneLine(path)} has the same name, and is not listed`),
  ];
}

export function budgetText(
  forecast: Forecast,
  style: Style,
  { all, smaller }: BudgetTextOptions = {},
): string {
  const { skills, dropped, plugins, remedies, ignoredSettings, unread } = forecast;
  function section(title: string, rows: string[][], limit = SHORT_LIST): string[] {
    if (rows.length === 0) return [];
    const shown = all ? rows : rows.slice(0, limit);
    const more = rows.length - shown.length;
    const rest = more > 0 ? [style.dim(`and ${grouped(more)} more (--all names them)`)] : [];
    const numeric = /^[\d,]+$/.test(rows[0]?.[1] ?? '') ? [1] : [];
    return ['', style.bold(title), ...indented([...textTable(shown, numeric), ...rest])];
  }
  const costRows = (some: SkillForecast[]): string[][] =>
    some
      .toSorted((a, b) => b.cost - a.cost)
      .map(({ id, cost, path }) => [oneLine(id), grouped(cost), style.dim(oneLine(path))]);
  const kept = skills.filter(({ listed }) => listed === 'full');
  const others = skills.flatMap(({ id, listed, reason }) =>
    reason && reason !== 'budget' ? [[oneLine(id), `${listed}: ${REASONS[reason]}`]] : [],
  );
  const pluginRows = plugins.map((one) => [
    oneLine(one.name),
    grouped(one.cost),
    one.dropped > 0 ? style.red(`${grouped(one.dropped)} dropped`) : '',
  ]);
  const notes = [
    ...ignoredSettings.map(
      ({ path, key }) => `${oneLine(path)} is ignored whole: its \`${key}\` is not valid`,
    ),
    ...unread.map(
      (path) => `${oneLine(path)} is not counted: it is unreadable, or a link out of the project`,
    ),
    ...skills.flatMap(notesOn),
  ];
  const risk =
    smaller && smaller.dropped > dropped
      ? [
          '',
          style.yellow(`On a 200k window, ${counted(smaller.dropped, 'description')} would be dropped.`) +
            ` See --window ${SMALL_WINDOW}.`,
        ]
      : [];
  return [
    ...summary(forecast, style),
    ...section('Plugins, by cost in characters', plugins.length > 1 ? pluginRows : [], COSTLIEST),
    ...section(
      'Dropped to a bare name, by cost in characters',
      costRows(skills.filter(({ reason }) => reason === 'budget')),
    ),
    ...section('Kept, by cost in characters', costRows(kept), COSTLIEST),
    ...section('Left out for other reasons', others),
    ...section(
      'Notes',
      notes.map((note) => [note]),
    ),
    ...section(
      'Any one of these would make it fit',
      remedies.map((remedy) => [`- ${remedyText(remedy)}`]),
    ),
    ...risk,
    '',
    style.dim(
      "Estimates: the window, and Claude Code's own share (measured on 2.1.353). The rest is counted.",
    ),
  ].join('\n');
}
