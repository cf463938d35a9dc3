import { utimesSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { Catalog } from '../../src/catalog/catalog';
import { projectFolderName } from '../../src/claude/settings/user-setup';
import { findRoot } from '../../src/platform/paths';
import { createStyle } from '../../src/report/style';
import { whyText } from '../../src/report/why/text';
import { why } from '../../src/why/why';
import { writeFiles } from '../support/project';
import { layOut } from '../support/set-ups';

/** Lays a set-up out, and makes its home this process's until the test ends. */
export function enter(setUp) {
  const made = layOut(setUp);
  const env = {
    HOME: made.home,
    USERPROFILE: made.home,
    CLAUDE_CONFIG_DIR: join(made.home, '.claude'),
    ...setUp.env,
  };
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  onTestFinished(() => vi.unstubAllEnvs());
  const catalog = (scope = 'all') =>
    new Catalog({ root: findRoot(undefined, made.cwd), sessionFolder: made.cwd, scope });
  const ask = (name, options = {}) => why(catalog(), { name, ...options });
  let sessions = 0;

  /** Records a session that started `minutes` from now. A row with a `message` is written as it is. */
  function record(minutes, ...attachments) {
    const at = new Date(Date.now() + minutes * 60_000);
    const common = { timestamp: at.toISOString(), cwd: made.cwd, version: '2.1.400' };
    const rows = attachments.map((one) =>
      typeof one === 'string'
        ? one
        : JSON.stringify(
            one.message ? { ...common, ...one } : { ...common, type: 'attachment', attachment: one },
          ),
    );
    const file = `.claude/projects/${projectFolderName(made.cwd)}/s${++sessions}.jsonl`;
    writeFiles(made.home, { [file]: rows.join('\n') });
    utimesSync(join(made.home, file), at, at);
  }
  return {
    ...made,
    catalog,
    ask,
    record,
    text: (name, options) => whyText(ask(name, options), createStyle(false)),
  };
}

export const reasonsIn = ({ causes }) => causes.map(({ reason }) => reason);
