import type { Tree } from '../../../catalog/tree';
import { isOn } from '../../../claude/loading';
import { patternsIn } from '../../../claude/path-patterns';
import { nearest } from '../../../platform/nearest';
import { fieldsRead, keyAt, renaming } from '../../markdown/fields';
import type { Rule } from '../../rule';
import { ruleWith } from '../../markdown/samples';
import { quoted } from '../../wording';

/** What other tools, and guesses, call `paths`. */
const OTHER_NAMES = [
  'paths',
  'globs',
  'applyTo',
  'appliesTo',
  'files',
  'include',
  'patterns',
  'filePatterns',
  'fileMatchPattern',
];

const limitsFiles = (value: unknown): boolean =>
  patternsIn(value).some((pattern) => pattern !== '**' && pattern !== '**/*');

/** `applies_to: [logic, testing]` lists topics, and as `paths` it would keep the rule from ever loading. */
function namesFiles(key: string, value: unknown, tree: Tree): boolean {
  const patterns = patternsIn(value);
  return (
    /glob|path/i.test(key) ||
    patterns.some((pattern) => pattern.includes('*')) ||
    patterns.every((pattern) => /[./]/.test(pattern) || tree.list('').has(pattern))
  );
}

export const ruleScopeKey: Rule = {
  id: 'rule-scope-key',
  severity: 'error',
  summary: 'A rule limits itself with a key such as `globs`, and Claude Code reads only `paths`.',
  fixable: true,
  example: () => ({ wrong: ruleWith('globs: "db/**/*.sql"'), right: ruleWith('paths: "db/**/*.sql"') }),
  markdown(entry, { catalog, report }) {
    const { data } = entry.frontmatter;
    if (entry.kind !== 'rule' || 'paths' in data || isOn(data.alwaysApply)) return;

    const limits = fieldsRead(entry).filter(
      ({ key }) => nearest(key, OTHER_NAMES) !== undefined && limitsFiles(data[key]),
    );
    const [field, rival] = limits.filter(({ key }) => namesFiles(key, data[key], catalog.tree));
    if (field) {
      report({
        at: field.keySpan.start,
        message: `Rules ignore ${quoted(field.key)}, so this one loads in every session, whatever files are open.`,
        help: 'rename the key to `paths`',
        fix: rival ? undefined : renaming(field, 'paths'),
        // The other keys may list something else than the files that the rule is for.
        unsafe: !/^(paths?|globs?|appl(y|ies)[-_]?to)$/i.test(field.key),
      });
    } else if (data.alwaysApply === false) {
      report({
        at: keyAt(entry, 'alwaysApply'),
        severity: 'warning',
        message: 'Rules ignore `alwaysApply: false`, so this one loads in every session.',
        help: 'limit it with `paths`, or make it a skill',
      });
    } else if (limits[0]) {
      report({
        at: limits[0].keySpan.start,
        severity: 'info',
        message: `Rules ignore ${quoted(limits[0].key)}, so this one loads in every session.`,
        help: 'if it is only for some files, list their globs in `paths`',
      });
    }
  },
};
