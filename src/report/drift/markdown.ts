import type { AgentReport, DriftReport } from '../../drift/report';
import { itemsIn, LISTS } from '../../drift/verdict';
import { caveatsOf, changeText, footnotesOf, LIST_TITLES, summaryOf, weightOf } from './wording';
import { markdownTable, markdownText } from '../table';

function agentBlocks(agent: AgentReport): string[] {
  const lists = LISTS.filter((list) => agent[list].length > 0).flatMap((list) => [
    `${LIST_TITLES[list]}:`,
    agent[list]
      .map(
        (item) => `- (${weightOf(item, agent)}) ${markdownText(item.claim)}: "${markdownText(item.quote)}"`,
      )
      .join('\n'),
  ]);
  const { proposedDescription: proposed } = agent;
  return [
    `## ${markdownText(agent.id)}: ${agent.verdict}`,
    ...lists,
    ...(proposed === null ? [] : [`Proposed description: ${markdownText(proposed)}`]),
  ];
}

export function driftMarkdown(report: DriftReport): string {
  const rows = report.agents.map((agent) => [
    markdownText(agent.id),
    agent.verdict,
    changeText(agent),
    markdownText(caveatsOf(agent).join('; ')),
  ]);
  return [
    '# Agent drift',
    summaryOf(report),
    ...(rows.length > 0 ? [markdownTable(['Agent', 'Verdict', 'Change', 'Notes'], rows).join('\n')] : []),
    ...report.agents.filter((agent) => itemsIn(agent).length > 0).flatMap(agentBlocks),
    ...footnotesOf(report),
  ].join('\n\n');
}
