// The settings under which the stand-in session lists skills as the real one would.
import type { Catalog } from '../../catalog/catalog';
import { BUDGET_VARIABLE } from '../../claude/listing/settings';
import { installationsOf } from '../../session/listing/loaded-together';
import { sessionOf } from '../../session/session';
import type { Asking } from '../asking/answer-sheet';
import { modelFor } from '../asking/model';
import { isInstalledWhole } from '../library';

interface Session {
  /** Undefined leaves it to the client. */
  model: string | undefined;
  settings: Record<string, unknown>;
  env: Record<string, string>;
}

export interface LiveSettings extends Asking {
  session: Session;
}

const NO_BUDGET = 100_000_000;

/** Of the repository's settings, only the model's name and the listing's numbers and switches are passed on. */
function sessionFor(catalog: Catalog, model: string | undefined): Session {
  const session = sessionOf(catalog, { model });
  const { budget, fraction, maxChars, overrides, bundled } = session.listing;
  const { counted } = installationsOf(session);
  const fixedBudget = !isInstalledWhole(counted) ? NO_BUDGET : fraction === undefined ? budget : undefined;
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

export const liveSettings = (catalog: Catalog, { runs, cache, model }: Asking): LiveSettings => ({
  runs,
  cache,
  session: sessionFor(catalog, modelFor(catalog, model)),
});
