// Brings the session model, the lint and the transcripts to bear on one thing at a time.
import { nameOf } from '../claude/layout';
import { hideSecrets } from '../platform/secrets';
import { oneLine } from '../platform/text';
import type { Session } from '../session/session';
import { standingFrom, STEPS, type Part } from '../session/standing';
import { Witness } from './evidence';
import { Findings } from './findings';
import { Lookup } from './lookup';
import type { Subject } from './subject';

/** Causes that are worded from the text of the part's own file. */
const QUOTES_FILE = /^(launch-|hook-event|program-missing|variable-unset|not-selected|missing)/;

/** A skill's and a command's id comes from its path. Any other may come from the text. */
export function shownId({ kind, id, path }: Part, session: Session): string {
  return kind === 'skill' || kind === 'command' || id === path || session.mayShow(path)
    ? id
    : nameOf(path).replace(/\.md$/, '');
}

export class Examiner {
  readonly lookup: Lookup;
  readonly findings: Findings;
  readonly witness: Witness;

  constructor(readonly session: Session) {
    this.lookup = new Lookup(session);
    this.findings = new Findings(session);
    this.witness = new Witness(session);
  }

  examine(part: Part): Subject {
    const { kind, path, commands: [command] = [] } = part;
    const { causes: predicted, errors } = this.findings.about(part);
    const { causes: all, observed, lastUsed } = this.witness.on(part, predicted);
    const isOpen = this.session.mayShow(path);
    const withheld = {
      message: 'It has a fault, and is not quoted because a link leads to it from the project.',
      help: 'ask again from the folder where it really lies',
    };
    const causes = all
      .map((cause) => ({
        ...cause,
        path: cause.path ?? path,
        ...(QUOTES_FILE.test(cause.reason) &&
          !(isOpen && this.session.mayShow(cause.path ?? path)) &&
          withheld),
      }))
      .sort((a, b) => STEPS.indexOf(a.step) - STEPS.indexOf(b.step));
    return {
      kind,
      id: shownId(part, this.session),
      path,
      command:
        isOpen && command !== undefined ? oneLine(hideSecrets(command.slice(0, 4000)), 120) : undefined,
      state: standingFrom(causes).state,
      causes,
      errors: errors.map(({ rule, message, line }) => ({ rule, message, line })),
      observed,
      lastUsed,
    };
  }
}
