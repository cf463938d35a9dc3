// The settings under which the stand-in session lists skills as the real one would.
import type { Catalog } from '../../catalog/catalog';
import { BUDGET_VARIABLE, listingSettings } from '../../claude/listing/settings';
import { sessionsOf } from '../../session/listing/loaded-together';

export interface Session {
  /** Undefined leaves it to the client. */
  model: string | undefined;
  settings: Record<string, unknown>;
  env: Record<string, string>;
}

const NO_BUDGET = 100_000_000;

/** Of the repository's settings, only the model's name and the listing's numbers and switches are passed on. */
export function sessionFor(catalog: Catalog, wanted: string | undefined): Session {
  const { model, budget, fraction, maxChars, overrides, bundled } = listingSettings(catalog.root, {
    model: wanted,
  });
  const { counted } = sessionsOf(catalog);
  // Nobody installs a whole marketplace, so its descriptions do not compete for room.
  const isInstalledWhole = counted === 'project' || counted === 'plugin';
  const fixedBudget = !isInstalledWhole ? NO_BUDGET : fraction === undefined ? budget : undefined;
  return {
    model,
    settings: {
      skillListingBudgetFraction: fraction,
      skillListingMaxDescChars: maxChars,
      skillOverrides: Object.fromEntries(overrides),
      disableBundledSkills: !bundled,
    },
    env: fixedBudget === undefined ? {} : { [BUDGET_VARIABLE]: String(fixedBudget) },
  };
}
