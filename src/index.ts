export { audit, type Audit, type AuditOptions } from './audit/audit';
export { Catalog, type CatalogOptions, type Scope } from './catalog/catalog';
export type { Entry } from './catalog/entry';
export type { Kind } from './catalog/kinds';
export type { Finding } from './lint/finding';
export { lint, type LintResult } from './lint/lint';
export { Failure } from './platform/failure';
export { openRanker } from './route/open';
export type { Match, Ranker } from './route/ranker';
