import type { Entry } from '../../../catalog/entry';
import { isComponent } from '../../../catalog/kinds';
import { markdownOf } from '../../../catalog/markdown/markdown';
import type { Tree } from '../../../catalog/tree';
import { nameOf } from '../../../claude/layout';
import type { Rule } from '../../rule';
import { SKILL_FOLDER, skillSaying } from '../../markdown/samples';
import { lineAround } from '../../markdown/hedged-wording';
import { quoted } from '../../wording';
import { isInLoneCommand, isInstruction, isInterpreted } from './prompt';
import { targetOf, variablePathsOf } from './variable-paths';

const script = { [`${SKILL_FOLDER}/scripts/merges.sh`]: '#!/bin/sh\ngit log --merges\n' };

/** Whether the path is the command itself, and no argument to `sh` or the like. */
function isRunDirectly(entry: Entry, at: number): boolean {
  const [before] = lineAround(entry.source.text, at);
  if (!isInstruction(entry, at)) return false;
  return markdownOf(entry).codeBlockAt(at)
    ? /^\s*"?$/.test(before)
    : /(?:!|\b(?:run|execute):? )`"?$/i.test(before);
}

function lacksExecuteBit(tree: Tree, path: string): boolean {
  const stats = tree.stats(path);
  return stats?.isFile() === true && (stats.mode & 0o111) === 0 && tree.read(path).text.startsWith('#!');
}

export const bundledScriptNotExecutable: Rule = {
  id: 'bundled-script-not-executable',
  severity: 'warning',
  summary: 'A skill, command or agent runs a bundled script directly, and the script has no execute bit.',
  fixable: true,
  example: () => ({
    given: skillSaying('Run `${CLAUDE_SKILL_DIR}/scripts/merges.sh`.'),
    wrong: script,
    right: script,
  }),
  markdown(entry, { catalog, report }) {
    if (!isComponent(entry.kind) || process.platform === 'win32') return;
    const seen = new Set<string>();
    for (const path of variablePathsOf(entry)) {
      const { start, written } = path;
      const target = targetOf(path, entry, catalog);
      if (target === undefined || seen.has(target)) continue;
      if (!lacksExecuteBit(catalog.tree, target) || !isRunDirectly(entry, start)) continue;
      seen.add(target);
      // Claude has been shown a way to run it that works.
      const isHarmless = isInterpreted(entry, nameOf(target));
      report({
        at: start,
        severity: isInLoneCommand(entry, start) ? 'error' : isHarmless ? 'info' : undefined,
        message: `${quoted(written)} is not executable, so running it fails with "Permission denied".`,
        help: `run ${quoted(`chmod +x ${target}`)}`,
        fix: { executable: target },
      });
    }
  },
};
