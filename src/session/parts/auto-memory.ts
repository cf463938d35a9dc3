// The index of Claude's own notes on a project, which every session is given.
import { isAbsolute, join } from 'node:path';
import { textOf } from '../../claude/loading';
import { projectFolderName } from '../../claude/settings/user-setup';
import { transcriptsFolder } from '../../claude/transcripts/files';
import { withHome } from '../../platform/paths';
import { bareMode, fileOf } from '../bars';
import type { Session } from '../session';
import type { Part } from '../standing';

export function autoMemoryParts(session: Session): Part[] {
  const { catalog, settings } = session;
  const named = withHome(textOf(settings.get('autoMemoryDirectory')?.value));
  const usual = join(transcriptsFolder(), projectFolderName(settings.place.checkout), 'memory');
  const path = catalog.tree.pathOf(join(isAbsolute(named) ? named : usual, 'MEMORY.md'));
  if (!catalog.tree.exists(path)) return [];
  const setting = settings.get('autoMemoryEnabled');
  const off = setting?.value === false ? setting : settings.flag('CLAUDE_CODE_DISABLE_AUTO_MEMORY');
  const causes = bareMode(session);
  if (off) {
    const message = 'Auto memory is disabled, by `autoMemoryEnabled` or CLAUDE_CODE_DISABLE_AUTO_MEMORY.';
    causes.push({
      step: 'enabled',
      reason: 'disabled',
      message,
      help: 'remove that',
      path: fileOf(session, off),
      onPurpose: true,
    });
  }
  return [{ kind: 'instructions', id: path, aliases: ['MEMORY.md'], path, causes }];
}
