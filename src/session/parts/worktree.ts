// What the main checkout has and its worktree is not given.
import { join } from 'node:path';
import { joinPath } from '../../claude/layout';
import type { Session } from '../session';
import type { Cause, Part } from '../standing';

const KINDS = ['skill', 'agent', 'command', 'rule'] as const;

export function leftInMainCheckout({ catalog: { tree, root }, settings }: Session): Part[] {
  const { checkout } = settings.place;
  return (checkout === root ? [] : KINDS).flatMap((kind) => {
    const own = `.claude/${kind}s`;
    if (kind !== 'rule' && !tree.exists(own)) return [];
    const place = tree.pathOf(join(checkout, own));
    const lacked = [...tree.list(place).keys()].filter((name) => !tree.list(own).has(name));
    return lacked.map((name): Part => {
      const path = joinPath(place, name);
      const rest = kind === 'rule' ? '' : `, which borrows that folder only if it has no ${own} of its own`;
      const message = `It lies in the main checkout and is not part of this git worktree${rest}.`;
      const help = 'commit it, or copy it into the worktree';
      const cause: Cause = { step: 'found', reason: 'worktree', message, help, path, onPurpose: true };
      return { kind, id: name.replace(/\.md$/, ''), aliases: [name], path, causes: [cause] };
    });
  });
}
