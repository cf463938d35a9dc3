// What a file's name and folders say about whether its author expects it to load.
import { nameOf } from '../claude/layout';

const FIXTURES = /(^|\/)(__)?(fixtures?|test-?data|test-fixtures|tests?|snapshots)(__)?\//i;
const SET_ASIDE =
  /(^|\/)([_.][^/]*|examples?|samples?|templates?|archived?|deprecated|disabled|drafts?|backups?|old|vendor|references?|assets|docs?)\//i;

/** Test data, which may be wrong on purpose. */
export const isFixture = (path: string): boolean => FIXTURES.test(path);

/** Whether a path below a home runs through a folder such as `examples` or `_archive`. */
export const isSetAside = (route: string): boolean => isFixture(route) || SET_ASIDE.test(route);

/** Named as notes for people are: `README.md`, `CHANGELOG.md`, `_shared.md`. */
export const isNamedAsNote = (path: string): boolean =>
  /^(?:[_.]|(?!SKILLS?\.)[A-Z][A-Z\d_-]+\.)/.test(nameOf(path)) ||
  /^(readme|index|([\w-]+-)?overview)\./i.test(nameOf(path));
