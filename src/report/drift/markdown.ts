import { keyOf } from '../../drift/key';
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
    `## ${markdownText(keyOf(agent))}: ${agent.verdict}`,
    ...lists,
    ...(proposed === null ? [] : [`Proposed description: ${markdownText(proposed)}`]),
  ];
}

export function driftMarkdown(report: DriftReport): string {
  const isOfAgents = report.kinds.every((kind) => kind === 'agent');
  const rows = report.agents.map((agent) => [
    markdownText(keyOf(agent)),
    agent.verdict,
    changeText(agent),
    markdownText(caveatsOf(agent).join('; ')),
  ]);
  return [
    isOfAgents ? '# Agent drift' : '# Drift',
    summaryOf(report),
    ...(rows.length > 0
      ? [markdownTable([isOfAgents ? 'Agent' : 'Entry', 'Verdict', 'Change', 'Notes'], rows).join('\n')]
      : []),
    ...report.agents.filter((agent) => itemsIn(agent).length > 0).flatMap(agentBlocks),
    ...(report.passedOver ? [markdownText(report.passedOver)] : []),
    ...footnotesOf(report),
  ].join('\n\n');
}
