// The rules that can speak of a Markdown file with no `hooks` or `mcpServers`. The build puts this in
// the place of index.ts for most saves, which then load far less. A test holds the two lists equal.
import type { Rule } from '../rule';
import { agentsRules } from './agents';
import { bodiesRules } from './bodies';
import { budgetsRules } from './budgets';
import { filesRules } from './files';
import { frontmatterRules } from './frontmatter';
import { instructionsRules } from './instructions';
import { localFileTracked } from './json/local-file-tracked';
import { layoutRules } from './layout';
import { linksRules } from './links';
import { portableRules } from './portable';
import { routingRules } from './routing';
import { outputStyleKey } from './settings/output-style-key';
import { strictRules } from './strict';

export const RULES: Rule[] = [
  filesRules,
  frontmatterRules,
  layoutRules,
  linksRules,
  bodiesRules,
  instructionsRules,
  budgetsRules,
  routingRules,
  agentsRules,
  { rules: [localFileTracked, outputStyleKey] },
  portableRules,
  strictRules,
].flatMap((group) => group.rules);
