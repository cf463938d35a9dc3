// The settings and variables that shape the skill listing.
import { isRecord } from '../../platform/values';
import { MAX_LISTED_CHARS } from './listing';
import { usePriorities } from './history';
import { windowOfModel, windowOfSize, type ContextWindow } from './window';
import { isOn, textOf } from '../loading';
import { mergedSetting, readClientJson, settingsFiles } from '../settings/user-setup';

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
  /** In characters. */
  budget: number;
  /** The budget's share of the window; undefined if the variable fixes the budget. */
  fraction?: number;
  maxChars: number;
  bundled: boolean;
  /** `skillOverrides`, by id. */
  overrides: Map<string, unknown>;
  priorities: Map<string, number>;
  /** Settings files that the client passes over whole, each with the key whose value it refuses. */
  refused: { file: string; key: string }[];
}

const OVERRIDES: unknown[] = ['on', 'name-only', 'user-invocable-only', 'off'];

const ACCEPTS: Record<string, (value: unknown) => boolean> = {
  skillListingBudgetFraction: (value) => typeof value === 'number' && value > 0 && value <= 1,
  skillListingMaxDescChars: (value) => Number.isInteger(value) && Number(value) > 0,
  skillOverrides: (value) => isRecord(value) && Object.values(value).every((one) => OVERRIDES.includes(one)),
};

function readLayers(root: string): Pick<ListingSettings, 'refused'> & { layers: Record<string, unknown>[] } {
  const layers = [];
  const refused = [];
  for (const file of settingsFiles(root)) {
    const layer = readClientJson(file);
    const [key] =
      Object.entries(ACCEPTS).find(([name, accepts]) => name in layer && !accepts(layer[name])) ?? [];
    if (key === undefined) layers.push(layer);
    else refused.push({ file, key });
  }
  return { layers, refused };
}

export function listingSettings(root: string, target: ListingTarget = {}): ListingSettings {
  const { layers, refused } = readLayers(root);
  const setting = (key: string): unknown => layers.findLast((layer) => key in layer)?.[key];
  const env = mergedSetting(layers, 'env');
  const variable = (name: string): string => textOf(env.get(name) ?? process.env[name]);

  const model = target.model ?? (variable('ANTHROPIC_MODEL') || textOf(setting('model')));
  const own = windowOfModel(model, !isOn(variable('CLAUDE_CODE_DISABLE_1M_CONTEXT')));
  const tokens = target.window ?? own.tokens;
  const followsModel = tokens === own.tokens || target.model !== undefined;
  const window = followsModel ? { ...own, tokens } : windowOfSize(tokens);

  const fixed = Number(variable(BUDGET_VARIABLE).replaceAll(',', ''));
  const isFixed = Number.isFinite(fixed) && fixed !== 0;
  const fraction = Number(setting('skillListingBudgetFraction') ?? DEFAULT_FRACTION);
  return {
    window,
    model: (followsModel && model) || undefined,
    budget: Math.max(1, Math.floor(isFixed ? fixed : tokens * window.charsPerToken * fraction)),
    fraction: isFixed ? undefined : fraction,
    maxChars: Number(setting('skillListingMaxDescChars') ?? MAX_LISTED_CHARS),
    bundled:
      setting('disableBundledSkills') !== true && !isOn(variable('CLAUDE_CODE_DISABLE_BUNDLED_SKILLS')),
    overrides: mergedSetting(layers, 'skillOverrides'),
    priorities: usePriorities(),
    refused,
  };
}
