import type { RuleGroup } from '../../rule';
import { hookCannotBlock } from './hook-cannot-block';
import { hookEvent } from './hook-event';
import { hookHeaderVariable } from './hook-header-variable';
import { hookIf } from './hook-if';
import { hookInput } from './hook-input';
import { hookKey } from './hook-key';
import { hookMatcher } from './hook-matcher';
import { hookMcpName } from './hook-mcp-name';
import { hookModule } from './hook-module';
import { hookOutput } from './hook-output';
import { hookShape } from './hook-shape';
import { hookTimeout } from './hook-timeout';
import { hookTypeUnsupported } from './hook-type-unsupported';
import { hookVariable } from './hook-variable';
import { hookWorktreePath } from './hook-worktree-path';

export const hooksRules: RuleGroup = {
  title: 'Hooks',
  rules: [
    hookCannotBlock,
    hookEvent,
    hookHeaderVariable,
    hookIf,
    hookInput,
    hookKey,
    hookMatcher,
    hookMcpName,
    hookModule,
    hookOutput,
    hookShape,
    hookTimeout,
    hookTypeUnsupported,
    hookVariable,
    hookWorktreePath,
  ],
};
