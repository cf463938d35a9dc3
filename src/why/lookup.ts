// Finds what a person means by a name, in the wrong places too.
import { isMarkdown } from '../catalog/catalog';
import { findPath } from '../catalog/lookup';
import { HOOK_EVENTS } from '../claude/hooks/events';
import { isAtOrBelow, joinPath } from '../claude/layout';
import { spelledAlike } from '../platform/nearest';
import { withHome } from '../platform/paths';
import { partsElsewhere, partsOf, partsOutOfReach } from '../session/parts';
import { partOf } from '../session/parts/components';
import type { Session } from '../session/session';
import type { Part } from '../session/standing';

/** What the session would load but for a setting comes before what merely lies about. */
function rankOf({ kind, causes }: Part): number {
  if (kind === 'doc' || kind === 'settings') return 2;
  return Number(
    causes.some(
      ({ step, reason }) =>
        (step === 'installed' && reason !== 'plugin-stale') ||
        reason === 'plugin-disabled' ||
        (step === 'found' && reason !== 'broken-link'),
    ),
  );
}

function best(parts: Part[]): Part[] {
  const rank = Math.min(...new Set(parts.map(rankOf)));
  return parts.filter((part) => rankOf(part) === rank);
}

/** As it is typed at the prompt, or as a tool of a server is named. */
const bareName = (typed: string): string =>
  typed.replace(/^[/@](agent-)?(?=[^/]+$)/, '').replace(/^(mcp__.+?)__.+/, '$1');

function named(parts: Part[], name: string): Part[] {
  const byName = parts.filter(
    ({ id, aliases }) => id.endsWith(`:${name}`) || id === name || aliases.includes(name),
  );
  const found = best(byName);
  const exact = found.filter(({ id, kind }) => id === name || kind === 'plugin' || kind === 'hook');
  return exact.length > 0 ? exact : found;
}

export class Lookup {
  readonly own: Part[];
  #elsewhere: Part[] | undefined;

  constructor(private readonly session: Session) {
    this.own = partsOf(session);
  }

  /** The session's own parts, and the rest of the repository. */
  get all(): Part[] {
    return [...this.own, ...(this.#elsewhere ??= partsElsewhere(this.session, this.own))];
  }

  /** The event that a name stands for, in any letter case. */
  eventOf(typed: string): string | undefined {
    return [...HOOK_EVENTS.keys()].find(
      (event) => event === typed || (spelledAlike(event, typed) && named(this.own, typed).length === 0),
    );
  }

  find(typed: string): Part[] {
    const name = this.eventOf(typed) ?? bareName(typed);
    const atPath = /[/\\]/.test(name) ? this.#atPath(typed) : [];
    if (atPath.length > 0) return atPath;
    const near = named(this.own, name);
    if (near[0] && rankOf(near[0]) === 0) return near;
    const far = named(this.all, name);
    if (far.length > 0) return far;
    // That a marketplace offers some plugin with a hook for an event is no answer.
    const offered = named(
      partsOutOfReach(this.session).filter(({ kind, home }) => kind !== 'hook' || !home),
      name,
    );
    if (offered.length > 0) return offered;
    const document = this.session.catalog.paths.find((path) => path.endsWith(`/${name}`) && isMarkdown(path));
    return this.#atPath(findPath(this.session.catalog, typed) === undefined ? (document ?? typed) : typed);
  }

  #atPath(typed: string): Part[] {
    const { catalog } = this.session;
    const path = findPath(catalog, withHome(typed)) ?? catalog.tree.pathOf(catalog.tree.absolute(typed));
    const files = [path, joinPath(path, 'SKILL.md')];
    const real = files.map((file) => catalog.tree.realPathOf(file));
    const at = (parts: Part[]): Part[] =>
      parts.filter(
        (part) =>
          files.includes(part.path) || (part.entry && real.includes(catalog.tree.realPathOf(part.path))),
      );
    const near = at(this.own);
    const found = near.length > 0 ? near : at(this.all);
    if (found.length > 0) return found;
    const file = files.find((one) => isMarkdown(one) && catalog.tree.typeOf(one) === 'file');
    if (file === undefined)
      return path === ''
        ? []
        : this.own.filter((part) => part.kind !== 'doc' && isAtOrBelow(path, part.path));
    const entry = catalog.entryAt(file);
    return [partOf(entry, this.session.causesOf(entry))];
  }
}
