import type { RuleGroup } from '../../rule';
import { lspShape } from './lsp-shape';
import { manifestHidesDefault } from './manifest-hides-default';
import { manifestKey } from './manifest-key';
import { manifestMisplaced } from './manifest-misplaced';
import { manifestNameReserved } from './manifest-name-reserved';
import { manifestPath } from './manifest-path';
import { manifestSchema } from './manifest-schema';
import { marketplaceConflict } from './marketplace-conflict';
import { marketplaceDuplicate } from './marketplace-duplicate';
import { marketplaceMismatch } from './marketplace-mismatch';
import { marketplaceSchema } from './marketplace-schema';
import { marketplaceSource } from './marketplace-source';
import { monitorShape } from './monitor-shape';
import { pluginVersionUnchanged } from './plugin-version-unchanged';
import { workflowUnloaded } from './workflow-unloaded';

export const manifestsRules: RuleGroup = {
  title: 'Plugins and marketplaces',
  rules: [
    lspShape,
    manifestHidesDefault,
    manifestKey,
    manifestMisplaced,
    manifestNameReserved,
    manifestPath,
    manifestSchema,
    marketplaceConflict,
    marketplaceDuplicate,
    marketplaceMismatch,
    marketplaceSchema,
    marketplaceSource,
    monitorShape,
    pluginVersionUnchanged,
    workflowUnloaded,
  ],
};
