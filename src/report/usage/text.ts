import type { EntryUsage, Usage } from '../../session/history/usage';
import { counted, grouped, oneLine } from '../../platform/text';
import { paragraphs } from '../paragraphs';
import type { Style } from '../style';
import { textTable } from '../table';

const NOTES = { full: '', 'name-only': 'listed without its description', hidden: 'not listed' };

function usedTable(used: EntryUsage[], style: Style): string[] {
  const header = ['Used', 'kind', 'by Claude', 'typed', 'last', 'cost', ''].map(
    (title) => title && style.bold(title),
  );
  const rows = used.map(({ id, kind, chosen, typed, lastUsed = '', cost, listed }) => [
    `  ${oneLine(id)}`,
    kind,
    grouped(chosen),
    grouped(typed),
    lastUsed.slice(0, 10),
    grouped(cost),
    NOTES[listed],
  ]);
  return textTable([header, ...rows], [2, 3, 5]);
}

function unusedTable(unused: EntryUsage[], style: Style): string[] {
  const header = ['Never used', 'kind', 'cost', ''].map((title) => title && style.bold(title));
  const rows = unused.map(({ id, kind, cost, listed }) => [
    `  ${oneLine(id)}`,
    kind,
    grouped(cost),
    NOTES[listed],
  ]);
  return textTable([header, ...rows], [2]);
}

export function usageText({ transcripts, entries, others }: Usage, style: Style): string {
  const used = entries.filter(({ uses }) => uses > 0);
  const unused = entries.filter(({ uses }) => uses === 0);
  const idleCost = unused.reduce((sum, { cost }) => sum + cost, 0);
  const summary =
    entries.length === 0
      ? 'This project has no skills, commands or agents. Add --scope all for your own and those of your plugins.'
      : `${grouped(used.length)} of ${counted(entries.length, 'skill or agent', 'skills and agents')} used in ${counted(transcripts, 'transcript')}.` +
        (idleCost > 0 ? ` The unused ones ask for ${grouped(idleCost)} characters in every session.` : '');
  const also = others.map(({ name, uses }) => `${oneLine(name, 80)} (${grouped(uses)})`).join(', ');
  return paragraphs(
    [style.bold(summary)],
    used.length > 0 ? usedTable(used, style) : [],
    unused.length > 0 ? unusedTable(unused, style) : [],
    also === '' ? [] : [`Also called here, but built in, out of scope or gone: ${also}`],
  );
}
