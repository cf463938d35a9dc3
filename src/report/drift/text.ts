import { keyOf } from '../../drift/key';
import type { AgentRecord } from '../../drift/record';
import type { AgentReport, DriftReport } from '../../drift/report';
import { itemsIn, LISTS, type Standing } from '../../drift/verdict';
import { counted, oneLine, printable } from '../../platform/text';
import { caveatsOf, changeText, footnotesOf, LIST_TITLES, summaryOf, weightOf } from './wording';
import { paragraphs } from '../paragraphs';
import type { Style } from '../style';
import { textTable } from '../table';

const COLORS: Record<Standing, keyof Style> = {
  SCOPE_VIOLATION: 'red',
  SIGNIFICANT_DRIFT: 'red',
  MINOR_DRIFT: 'yellow',
  FAILED: 'red',
  NOT_ANALYSED: 'dim',
  NO_ANSWER: 'dim',
  ALIGNED: 'green',
};

const notesOn = (agent: AgentReport): string =>
  oneLine([changeText(agent), ...caveatsOf(agent)].filter(Boolean).join('; '));

const verdictText = ({ verdict }: AgentReport, style: Style): string => style[COLORS[verdict]](verdict);

function agentText(agent: AgentReport, style: Style): string {
  const { path, proposedDescription } = agent;
  const notes = notesOn(agent);
  const lines = [
    `${verdictText(agent, style)} ${style.bold(oneLine(keyOf(agent)))} ${style.dim(oneLine(path ?? ''))}`.trimEnd(),
  ];
  if (notes !== '') lines.push(`  ${notes}`);
  for (const list of LISTS.filter((name) => agent[name].length > 0)) {
    lines.push(`  ${LIST_TITLES[list]}`);
    for (const item of agent[list])
      lines.push(
        `    - ${oneLine(item.claim)} (${weightOf(item, agent)})`,
        style.dim(`      "${oneLine(item.quote)}"`),
      );
  }
  if (proposedDescription !== null)
    lines.push(`  ${style.cyan('proposed:')} ${oneLine(proposedDescription)}`);
  return lines.join('\n');
}

/** A line for each agent. */
const tableOf = (agents: AgentReport[], style: Style): string =>
  textTable(agents.map((agent) => [verdictText(agent, style), oneLine(keyOf(agent)), notesOn(agent)])).join(
    '\n',
  );

const notesUnder = (report: DriftReport): string[] => [
  ...(report.passedOver ? [oneLine(report.passedOver)] : []),
  ...footnotesOf(report),
];

export function driftText(report: DriftReport, style: Style): string {
  const hasItems = (agent: AgentReport): boolean => itemsIn(agent).length > 0;
  return paragraphs(
    summaryOf(report),
    ...report.agents.filter(hasItems).map((agent) => agentText(agent, style)),
    tableOf(
      report.agents.filter((agent) => !hasItems(agent)),
      style,
    ),
    notesUnder(report),
  );
}

export const driftStatusText = (report: DriftReport, style: Style): string =>
  paragraphs(summaryOf(report), tableOf(report.agents, style), notesUnder(report));

export function driftDetailsText(record: AgentRecord, report: AgentReport, style: Style): string {
  const section = (title: string, text: string | null): string =>
    `${style.bold(title)}\n${printable(text?.trim() ?? '(none stored)').replace(/^(?=.)/gm, '  ')}`;
  const { model, time, history = [] } = record;
  return paragraphs(
    agentText(report, style),
    section('Description', record.description),
    section('Self-report', record.capabilities),
    oneLine([time, model, counted(history.length, 'earlier run')].filter(Boolean).join(', ')),
  );
}
