import type { Catalog } from '../../catalog/catalog';
import { textOf } from '../../claude/loading';

/** The model to ask. A call reads none of the project's settings, so the name that they give is passed on. */
export const modelFor = ({ settings }: Catalog, wanted: string | undefined): string | undefined =>
  wanted ?? (settings.variable('ANTHROPIC_MODEL').value || textOf(settings.get('model')?.value) || undefined);
