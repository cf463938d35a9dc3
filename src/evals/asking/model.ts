import type { Catalog } from '../../catalog/catalog';
import { namedModel } from '../../claude/listing/model';

/** The model to ask. A call reads none of the project's settings, so the name that they give is passed on. */
export const modelFor = ({ settings }: Catalog, wanted: string | undefined): string | undefined =>
  wanted ?? (namedModel(settings) || undefined);
