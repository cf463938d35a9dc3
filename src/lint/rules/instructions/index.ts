import type { RuleGroup } from '../../rule';
import { linkAsText } from './link-as-text';
import { stalePath } from './stale-path';
import { staleTask } from './stale-task';

export const instructionsRules: RuleGroup = {
  title: 'Instruction files that have gone stale',
  rules: [linkAsText, stalePath, staleTask],
};
