// The settings and variables that shape the skill listing.
import type { Settings } from '../settings/layers';
import { usePriorities } from './history';
import { MAX_LISTED_CHARS } from './listing';
import { namedModel, resolvedModel } from './model';
import { windowOfModel, windowOfSize, type ContextWindow } from './window';

export const BUDGET_VARIABLE = 'SLASH_COMMAND_TOOL_CHAR_BUDGET';
const DEFAULT_FRACTION = 0.01;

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
  const isObserved = seen?.model !== undefined && (seen.isCurrent || named === '');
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
    priorities: settings.isolated ? new Map<string, number>() : usePriorities(),
  };
}
