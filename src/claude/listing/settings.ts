// The settings and variables that shape the skill listing.
import { isRecord } from '../../platform/values';
import type { Settings } from '../settings/layers';
import { MAX_LISTED_CHARS } from './listing';
import { namedModel, resolvedModel } from './model';
import { windowOfModel, windowOfSize, type ContextWindow } from './window';

export const BUDGET_VARIABLE = 'SLASH_COMMAND_TOOL_CHAR_BUDGET';
const DEFAULT_FRACTION = 0.01;
const WEEK_MS = 7 * 24 * 60 * 60 * 1000;

/** What to forecast for, in place of the model that the user's settings name. */
export interface ListingTarget {
  /** In tokens. */
  window?: number;
  model?: string;
}

export interface ListingSettings {
  window: ContextWindow;
  /** The model that the window was taken from, if one is named. */
  model?: string;
  /** That model is the one that a transcript records. */
  isObserved: boolean;
  /** In characters. */
  budget: number;
  /** The budget's share of the window; undefined if the variable fixes the budget. */
  fraction?: number;
  maxChars: number;
  bundled: boolean;
  /** `skillOverrides`, by id. */
  overrides: Map<string, unknown>;
  priorities: Map<string, number>;
}

/** Each used skill's count, halved for every week since its last use, down to a tenth. */
function usePriorities({ state: { skillUsage } }: Settings): Map<string, number> {
  const priorities = new Map<string, number>();
  for (const [id, use] of Object.entries(isRecord(skillUsage) ? skillUsage : {})) {
    if (!isRecord(use)) continue;
    const weeks = (Date.now() - Number(use.lastUsedAt)) / WEEK_MS;
    const priority = Number(use.usageCount) * Math.max(0.5 ** weeks, 0.1);
    if (priority > 0) priorities.set(id, priority);
  }
  return priorities;
}

/**
 * @param observed the model that a session here ran. `isCurrent` if that is the session which asks,
 * whose flags and `/model` no file shows.
 */
export function listingSettings(
  settings: Settings,
  target: ListingTarget = {},
  observed: () => { model?: string; isCurrent: boolean } | undefined = () => undefined,
): ListingSettings {
  const seen = target.model === undefined ? observed() : undefined;
  const named = resolvedModel(target.model ?? namedModel(settings), settings);
  // What an alias stands for depends on the release and the account, so a session that ran it knows better.
  const leavesOpen = /^(sonnet|opus|haiku|fable|)$/.test(named) && seen?.model?.includes(named) === true;
  const isObserved = seen?.model !== undefined && (seen.isCurrent || leavesOpen);
  const model = (isObserved && seen.model) || named;
  const own = windowOfModel(model, !settings.flag('CLAUDE_CODE_DISABLE_1M_CONTEXT'));
  // The variable tells the client the size of a model that it does not know.
  const told = /claude|^(sonnet|opus|haiku|fable|best|$)/i.test(model)
    ? 0
    : Number(settings.variable('CLAUDE_CODE_MAX_CONTEXT_TOKENS').value);
  const tokens = target.window ?? (told > 0 ? told : own.tokens);
  const followsModel = target.window === undefined || tokens === own.tokens || target.model !== undefined;
  const window = followsModel ? { ...own, tokens } : windowOfSize(tokens);

  const fixed = Number(settings.variable(BUDGET_VARIABLE).value.replaceAll(',', ''));
  const isFixed = Number.isFinite(fixed) && fixed !== 0;
  const fraction = Number(settings.get('skillListingBudgetFraction')?.value ?? DEFAULT_FRACTION);
  return {
    window,
    model: (followsModel && model) || undefined,
    isObserved: followsModel && isObserved,
    budget: Math.max(1, Math.floor(isFixed ? fixed : tokens * window.charsPerToken * fraction)),
    fraction: isFixed ? undefined : fraction,
    maxChars: Number(settings.get('skillListingMaxDescChars')?.value ?? MAX_LISTED_CHARS),
    bundled: !settings.on('disableBundledSkills') && !settings.flag('CLAUDE_CODE_DISABLE_BUNDLED_SKILLS'),
    overrides: new Map([...settings.map('skillOverrides')].map(([id, { value }]) => [id, value])),
    priorities: usePriorities(settings),
  };
}
