// The session model says that a file fails; the lint says how. This joins the two.
import { checkFile } from '../lint/check-file';
import type { Finding } from '../lint/finding';
import { memo } from '../platform/values';
import type { Session } from '../session/session';
import type { Cause, Part, Step } from '../session/standing';

/** Errors that leave an entry loaded, but with less description than was written, or never shown. */
const SPOILS_LISTING =
  /^(frontmatter-(malformed|cut)|value-cut|description-missing|file-encoding|paths-invalid)$/;
const MISPLACES =
  /^(skill-(flat-file|file-name|nested)|file-name|component-(misplaced|left-out)|plugin-content-unread|(json|manifest)-misplaced|mcp-in-settings)$/;
/** Warnings on a hook or a server that mean that it does nothing, where others mean only that it might. */
const IDLES = /^(hook-(?!timeout|key)|launch-path-syntax)/;

const failsWhenCalled = ({ rule, message }: Finding): boolean =>
  rule === 'inline-command-permission' || (rule === 'tool-unknown' && message.includes('refuses to start'));

/** The model's own wording of a fault that the lint describes better. */
const isVague = ({ reason }: Cause): boolean => reason === 'invalid' || reason === 'misplaced';

function stepOf(finding: Finding, { spans, kind }: Part): Step | undefined {
  const { rule, stopsLoading } = finding;
  if (MISPLACES.test(rule)) return 'found';
  if (stopsLoading || rule === 'json-syntax') return 'loads';
  if (spans || failsWhenCalled(finding)) return 'runs';
  return SPOILS_LISTING.test(rule) && kind !== 'instructions' && kind !== 'doc' ? 'listed' : undefined;
}

export const causeFrom = ({ rule, message, help, path, line }: Finding, step: Step): Cause => ({
  step,
  reason: rule,
  message,
  help,
  path,
  line,
});

export class Findings {
  readonly #byPath = new Map<string, Finding[]>();

  constructor(private readonly session: Session) {}

  /** Findings quote their file, so one that may not be shown has none. */
  in(path: string): Finding[] {
    const { catalog } = this.session;
    const isOpen = (): boolean => this.session.mayShow(path) && catalog.tree.typeOf(path) === 'file';
    return memo(this.#byPath, path, () => (isOpen() ? checkFile(catalog, path) : []));
  }

  #on({ path, spans }: Part): Finding[] {
    if (!spans) return this.in(path);
    const { lines } = this.session.catalog.tree.read(path);
    return this.in(path).filter(({ line, column, severity, rule, fix }) => {
      const at = lines.startOf(line) + column - 1;
      return (
        (severity === 'error' || IDLES.test(rule) || (rule.endsWith('-key') && fix !== undefined)) &&
        spans.some(({ start, end }) => start <= at && at < end)
      );
    });
  }

  /** A part's causes with the lint's, and the errors in it that do not keep it from Claude. */
  about(part: Part): { causes: Cause[]; errors: Finding[] } {
    if (part.causes.some(({ reason }) => reason === 'left-out')) return { causes: part.causes, errors: [] };
    const isAstray = part.causes.some(({ reason }) => reason === 'misplaced');
    const own = this.#on(part).map((finding) => {
      const counts =
        part.spans !== undefined ||
        finding.severity === 'error' ||
        failsWhenCalled(finding) ||
        MISPLACES.test(finding.rule);
      // Of two with one name the lint blames both, while the model knows which is lost.
      const step = counts && finding.rule !== 'duplicate-name' ? stepOf(finding, part) : undefined;
      return { finding, step: isAstray && step !== 'found' ? undefined : step };
    });
    const found = own.flatMap(({ finding, step }) => (step ? causeFrom(finding, step) : []));
    const modelled = part.causes.flatMap((cause): Cause | Cause[] => {
      if (found.some(({ reason }) => reason === cause.reason)) return [];
      if (cause.step === 'found' && cause.onPurpose && found.some(({ step }) => step === 'found')) return [];
      if (!isVague(cause) || cause.path === undefined) return cause;
      if (cause.path === part.path && found.length > 0) return [];
      const errors = this.in(cause.path).filter(({ severity }) => severity === 'error');
      const fatal = errors.filter(
        ({ stopsLoading, message }) => stopsLoading || /whole file|all of it/.test(message),
      );
      const details = fatal.length > 0 || part.kind !== 'workflow' ? fatal : errors;
      return details.length > 0 ? details.map((finding) => causeFrom(finding, cause.step)) : cause;
    });
    const causes = [...modelled, ...found];
    const errors = own.filter(
      ({ finding }) => finding.severity === 'error' && finding.rule !== 'duplicate-name',
    );
    return {
      causes,
      errors: errors
        .map(({ finding }) => finding)
        .filter(({ rule }) => !causes.some(({ reason }) => reason === rule)),
    };
  }
}
