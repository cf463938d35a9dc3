import type { Rule, RuleGroup } from '../rule';
import { filesRules } from './files';
import { frontmatterRules } from './frontmatter';
import { layoutRules } from './layout';
import { linksRules } from './links';
import { bodiesRules } from './bodies';
import { instructionsRules } from './instructions';
import { budgetsRules } from './budgets';
import { routingRules } from './routing';
import { agentsRules } from './agents';
import { jsonRules } from './json';
import { manifestsRules } from './manifests';
import { hooksRules } from './hooks';
import { launchRules } from './launch';
import { mcpRules } from './mcp';
import { settingsRules } from './settings';
import { portableRules } from './portable';
import { strictRules } from './strict';

export const RULE_GROUPS: RuleGroup[] = [
  filesRules,
  frontmatterRules,
  layoutRules,
  linksRules,
  bodiesRules,
  instructionsRules,
  budgetsRules,
  routingRules,
  agentsRules,
  jsonRules,
  manifestsRules,
  hooksRules,
  launchRules,
  mcpRules,
  settingsRules,
  portableRules,
  strictRules,
];

export const RULES: Rule[] = RULE_GROUPS.flatMap((group) => group.rules);
