// A file in which `eval` keeps something for a later run, usually committed.
import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { refuseNewerFormat } from '../platform/format-version';
import { parseJson } from '../platform/json';
import { isInside, realPathOf } from '../platform/paths';
import { readText } from '../platform/read';
import { isRecord } from '../platform/values';
import { writeAtomically } from '../platform/write';

const MAX_BYTES = 256 * 1024 * 1024;

/** One item a line, so that a diff shows just those that changed. */
const jsonOf = (value: unknown): string =>
  Array.isArray(value)
    ? `[\n${value.map((item) => `    ${JSON.stringify(item)}`).join(',\n')}\n  ]`
    : JSON.stringify(value);

export class KeptFile {
  readonly #file: string;

  /** @param shownAs as the user typed it: relative to the working folder, or to the root from outside it */
  constructor(
    readonly shownAs: string,
    private readonly root: string,
  ) {
    const here = resolve(realPathOf(process.cwd()), shownAs);
    this.#file =
      existsSync(here) || isInside(root, realPathOf(process.cwd())) ? here : resolve(root, shownAs);
  }

  /** Undefined if the file is missing or empty. @param version the latest that this release knows */
  read(version: number): Record<string, unknown> | undefined {
    if (!statSync(this.#file, { throwIfNoEntry: false })?.size) return undefined;
    const value = parseJson(readText(this.#file, this.shownAs, MAX_BYTES), this.shownAs);
    const fields = isRecord(value) ? value : {};
    refuseNewerFormat(this.shownAs, fields.version, version);
    return fields;
  }

  write(fields: Record<string, unknown>): void {
    const lines = Object.entries(fields).map(([key, value]) => `  "${key}": ${jsonOf(value)}`);
    const within = isInside(this.root, this.#file) ? this.root : undefined;
    writeAtomically(this.#file, `{\n${lines.join(',\n')}\n}\n`, { within });
  }
}
