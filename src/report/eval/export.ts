import { folderOf } from '../../claude/layout';
import type { Exported } from '../../evals/suites/client/export';
import { counted, oneLine } from '../../platform/text';
import { paragraphs } from '../paragraphs';

const quoted = (path: string): string =>
  /^[\w./-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;

export function exportText({ written, kept, orphans, leftOut, targets }: Exported): string {
  const folders = oneLine([...new Set(written.map(folderOf))].join(', '), 200);
  return paragraphs(
    [
      written.length > 0 ? `Wrote ${counted(written.length, 'case')} in ${folders}.` : 'Wrote no new case.',
      ...(kept.length > 0 ? [`${counted(kept.length, 'case was', 'cases were')} there already.`] : []),
      ...(leftOut > 0
        ? [
            `Left out ${counted(leftOut, 'query', 'queries')} whose entry the client cannot load from this project.`,
          ]
        : []),
    ],
    orphans.length > 0
      ? [
          'No suite has the query of these any more. Delete them, or they go on running:',
          ...orphans.map((path) => `  ${oneLine(path)}`),
        ]
      : [],
    targets.length > 0
      ? [
          'Run them from the root. Each run is a session on your account:',
          ...targets.map(
            (target) => `  claude plugin eval ${oneLine(quoted(target))} --tag triggers --ablation none`,
          ),
        ]
      : [],
  );
}
