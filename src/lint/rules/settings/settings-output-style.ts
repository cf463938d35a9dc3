import { BUILT_IN_STYLES, isBuiltInStyle, outputStylesOf } from '../../../catalog/declared/output-styles';
import { nameOf } from '../../../claude/layout';
import { nearest, spelledAlike } from '../../../platform/nearest';
import type { Rule } from '../../rule';
import { settingsWith, styleWith } from '../../json/samples';
import { inSettings } from '../../json/settings-file';
import { quoted } from '../../wording';

export const settingsOutputStyle: Rule = {
  id: 'settings-output-style',
  severity: 'error',
  summary: '`outputStyle` is not the name of a style, so none is applied.',
  example: () => ({
    given: styleWith('name: Brief'),
    wrong: settingsWith('"outputStyle": "terse"'),
    right: settingsWith('"outputStyle": "Brief"'),
  }),
  ...inSettings((root, { catalog, report }, { home, path }) => {
    const node = root.get('outputStyle');
    const { text = '' } = node;
    // A name with a colon is a plugin's.
    if (!home || text === '' || text.includes(':') || isBuiltInStyle(text)) return;
    const styles = outputStylesOf(home, catalog.tree);
    if (styles.some(({ name }) => name === text)) return;
    const written = nameOf(text).replace(/\.md$/, '');
    const meant = styles.find(({ name, stem }) => spelledAlike(name, written) || spelledAlike(stem, written));
    if (meant) {
      report({
        at: node.at,
        message: `\`outputStyle\` is ${quoted(text)}, but the output style in ${quoted(meant.path)} is called ${quoted(meant.name)}, so it is not applied.`,
        help: `write ${quoted(meant.name)}`,
      });
      return;
    }
    const guess = nearest(text, [...BUILT_IN_STYLES, ...styles.map(({ name }) => name)]);
    // One person's settings may name a style in their own folder.
    if (guess === undefined && path.endsWith('.local.json')) return;
    report({
      at: node.at,
      severity: 'warning',
      message: `The output style ${quoted(text)} is neither built in nor in \`output-styles/\` here, so \`outputStyle\` does nothing for whoever lacks it.`,
      help: guess === undefined ? 'add the style, or remove the setting' : `write ${quoted(guess)}`,
    });
  }),
};
