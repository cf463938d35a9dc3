import type { Audit } from '../../audit/audit';
import { asSentence } from '../../lint/finding';
import { oneLine } from '../../platform/text';
import {
  allClearText,
  droppedText,
  gradeText,
  MOST_CAUSES,
  PLUGIN_COLUMNS,
  pluginCells,
  restText,
  suspectText,
  summaryRows,
  whereText,
} from './wording';
import { paragraphs } from '../paragraphs';
import { markdownTable, markdownText } from '../table';

/** Text as a code span, which no backtick in it can end. */
function code(text: string): string {
  const longest = Math.max(0, ...(text.match(/`+/g) ?? []).map((run) => run.length));
  const [fence, gap] = ['`'.repeat(longest + 1), longest > 0 ? ' ' : ''];
  return fence + gap + oneLine(text) + gap + fence;
}

/** A finding's words, with what it quotes kept as code and all else as text. */
const prose = (text: string): string =>
  text
    .split(/(`[^`]+`)/)
    .map((part, index) =>
      index % 2 === 1 ? code(part.slice(1, -1)) : part.replace(/\S+/g, markdownText).replace(/\s+/g, ' '),
    )
    .join('');

const section = (title: string, lines: string[]): string[] =>
  lines.length > 0 ? [`## ${title}`, lines.join('\n')] : [];

export function auditMarkdown(audit: Audit): string {
  const dropped = droppedText(audit);
  const causes = audit.causes.slice(0, MOST_CAUSES).map((cause, index) => {
    const { severity, message, help } = cause.first;
    return `${index + 1}. **${cause.cause}** (${severity}) in ${markdownText(whereText(cause))}. ${prose(message)} Fix: ${prose(asSentence(help))}`;
  });
  const suspects = audit.suspects.map(
    (suspect) => `- ${suspect.kind} ${code(suspect.path)}: ${prose(suspectText(suspect))}`,
  );
  const plugins = audit.plugins.map((plugin) => pluginCells(plugin).map(markdownText));
  return paragraphs(
    `# ${markdownText(audit.project)}: ${gradeText(audit)}`,
    dropped ? `**${dropped}**` : [],
    summaryRows(audit).map(([label, text]) => `- **${label}:** ${prose(text)}`),
    ...section('Fix first', causes),
    allClearText(audit),
    restText(audit) ?? [],
    ...section('Worth a closer look', suspects),
    suspects.length > 0 ? `Paths are relative to ${code(audit.root)}.` : [],
    ...section('Plugins', plugins.length > 0 ? markdownTable(PLUGIN_COLUMNS, plugins) : []),
  );
}
