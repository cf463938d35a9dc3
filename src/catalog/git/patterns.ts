import type { Ignore } from 'ignore';
import { ignore } from '../../platform/on-demand';

/** A pattern can match only a path that holds its longest run of ordinary characters. */
function prefilterOf(lines: string[]): RegExp {
  const runs = lines.map((line) =>
    (line.replace(/\[.*\]|\\./g, '*').match(/[\w.-]+/g) ?? ['']).reduce((a, b) =>
      b.length > a.length ? b : a,
    ),
  );
  return new RegExp(runs.length > 0 ? runs.join('|').replaceAll('.', '\\.') : '$^', 'i');
}

/** The patterns of one ignore file. They are asked about paths from the folder that they apply to. */
export class Patterns {
  /** Matches every path that a pattern could, and is much quicker to ask. */
  readonly #mayMatch: RegExp;
  #compiled: Ignore | undefined;

  private constructor(
    private readonly folder: string,
    private readonly lines: string[],
    private readonly ignoresCase: boolean,
  ) {
    this.#mayMatch = prefilterOf(lines);
  }

  /** None for a file that holds no pattern. */
  static in(folder: string, text: string, ignoresCase: boolean): Patterns[] {
    const lines = text.split(/\r?\n/).filter((line) => line.trim() !== '' && !line.startsWith('#'));
    return lines.length === 0 ? [] : [new Patterns(folder, lines, ignoresCase)];
  }

  /** True if they ignore the path, false if they bring it back, and undefined if they say nothing of it. */
  verdictOn(path: string, isFolder: boolean): boolean | undefined {
    const route = this.#routeTo(path);
    if (!this.#mayMatch.test(route)) return undefined;
    const { ignored, unignored } = (this.#compiled ??= this.#compile(this.lines)).test(
      isFolder ? `${route}/` : route,
    );
    return ignored || unignored ? ignored : undefined;
  }

  /** As they apply within a folder that a stronger file brings back. The library would ignore all that is in it. */
  within(folder: string): Patterns {
    if (!this.verdictOn(folder, true)) return this;
    const negation = `!/${this.#routeTo(folder).replace(/[\\*?[]/g, '\\$&')}/`;
    return new Patterns(this.folder, [...this.lines, negation], this.ignoresCase);
  }

  /** Without those that ignore everything in a folder, such as `build/`, `build/**` and `*`. */
  despite(folder: string): Patterns {
    const anyFile = `${this.#routeTo(folder)}/\uffff`;
    const lines = this.lines.filter((line) => !this.#compile([line]).ignores(anyFile));
    return new Patterns(this.folder, lines, this.ignoresCase);
  }

  #routeTo(path: string): string {
    return this.folder === '' ? path : path.slice(this.folder.length + 1);
  }

  #compile(lines: string[]): Ignore {
    return ignore()({ ignorecase: this.ignoresCase, allowRelativePaths: true }).add(lines);
  }
}
