import type { RuleGroup } from '../../rule';
import { portableKey } from './portable-key';
import { portableName } from './portable-name';
import { portableReading } from './portable-reading';
import { portableValue } from './portable-value';
import { portableYaml } from './portable-yaml';

export const portableRules: RuleGroup = {
  title: 'The portable preset',
  rules: [portableYaml, portableReading, portableName, portableKey, portableValue],
};
