import { isComponent } from '../../../catalog/kinds';
import type { Source } from '../../../catalog/source';
import { maxBytesOf } from '../../../claude/loading';
import { MAX_FILE_BYTES } from '../../../platform/read';
import { grouped } from '../../../platform/text';
import type { Context, Rule } from '../../rule';

function checkOwnLimit({ source }: { source: Source }, { report }: Context): void {
  if (source.unreadable === undefined || source.size <= MAX_FILE_BYTES) return;
  report({
    severity: 'warning',
    message: `The file is not checked: ${source.unreadable}.`,
    help: 'split it, or add it to `exclude` in fingerpost.toml',
  });
}

export const fileTooLarge: Rule = {
  id: 'file-too-large',
  severity: 'error',
  summary:
    'A skill, agent or command is over the 1 MB that Claude Code loads, or a file is over the 4 MB that fingerpost reads.',
  seesUndecoded: true,
  anyDocument: true,
  markdown(entry, context) {
    const { kind, home, source } = entry;
    const limit = isComponent(kind) ? maxBytesOf(kind, home?.plugin) : Infinity;
    if (source.size <= limit) {
      checkOwnLimit(entry, context);
      return;
    }
    const unchecked = source.unreadable === undefined ? '' : ` Nor is it checked: ${source.unreadable}.`;
    context.report({
      message: `The file is over Claude Code's size limit of ${grouped(limit)} bytes, so this ${kind} is not loaded.${unchecked}`,
      help: 'move most of the text to files that it links to',
      stopsLoading: entry.isLive,
    });
  },
  json: checkOwnLimit,
};
