import { isComponent } from '../../../catalog/kinds';
import { isJudged, withoutFrontmatter } from '../../markdown/consequences';
import type { Rule } from '../../rule';
import { ABOUT_NOTES, SKILL_PATH, skillText } from '../../markdown/samples';
import { lacksCloser } from '../../markdown/yaml-mistakes';

export const frontmatterCut: Rule = {
  id: 'frontmatter-cut',
  severity: 'error',
  summary: 'Three dashes inside a value or a comment end the frontmatter early.',
  example: () => ({
    wrong: { [SKILL_PATH]: skillText('description: Drafts release notes --- use it for a changelog.') },
    right: { [SKILL_PATH]: skillText(ABOUT_NOTES) },
  }),
  markdown(entry, { policy, report }) {
    const { cutAt, fault } = entry.frontmatter;
    if (cutAt === undefined || fault?.kind === 'limit' || !isJudged(entry, policy)) return;
    if (fault && lacksCloser(entry.source.text, entry.frontmatter)) return;
    const outcome = fault
      ? `What comes before them does not parse as YAML. ${withoutFrontmatter(entry)}`
      : 'The rest of it is cut off and read as the body.';
    report({
      at: cutAt,
      message: `The frontmatter ends at these three dashes (\`---\`), although they are not on a line of their own. ${outcome}`,
      help: 'remove the dashes, or use a single dash; quotes do not protect them',
      severity: isComponent(entry.kind) || entry.kind === 'rule' ? undefined : 'warning',
      stopsLoading: entry.isLive && (fault !== undefined || entry.isDropped),
    });
  },
};
