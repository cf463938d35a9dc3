import type { Catalog } from '../catalog/catalog';
import type { Entry } from '../catalog/entry';
import type { JsonFile } from '../catalog/json-file';
import type { Policy, Preset, Severity } from '../config/config';
import type { Change } from './changed';
import type { Fix } from './finding';

export interface Problem {
  /** An offset into the file's text; its start by default. */
  at?: number;
  /** What will happen, and why, as a sentence. It holds no line number, so that it survives moved lines. */
  message: string;
  /** How to fix it: an imperative in lower case, with no full stop. */
  help: string;
  /** If this case differs from the rule's usual one. */
  severity?: Severity;
  stopsLoading?: boolean;
  fix?: Fix;
  /** The fix rests on a guess, or could change what the file means. It is made only with `--unsafe-fixes`. */
  unsafe?: boolean;
}

export interface Context {
  /** For what lies around the file. On save only that file is linted, so never ask for `paths` or `entries`. */
  catalog: Catalog;
  policy: Policy;
  /** False if findings of severity `info` will be dropped, so that the work to find them can be skipped. */
  wantsAdvice: boolean;
  /** A configuration file or a save asks for what only a person would trip over, too. */
  isThorough: boolean;
  /** Only under `--changed`. */
  change?: Change;
  report: (problem: Problem) => void;
}

/** A project, as each file's text by its path. */
export type Files = Record<string, string>;

export interface Rule {
  id: string;
  severity: Severity;
  /** One sentence that says what is wrong with a file that breaks the rule. */
  summary: string;
  /** Off until this preset, or the rule's id, is named in the configuration. */
  optIn?: Preset | 'by-name';
  fixable?: boolean;
  /**
   * For the rule reference; a test lints both. `wrong` must break this rule and `right` none.
   * `given` holds the files that both need. A file that starts with `#!` is executable in `right`.
   * It is a function so that the on-save hook never builds it.
   */
  example?: () => { given?: Files; wrong: Files; right: Files };
  /** Also runs on a file that is unreadable or not UTF-8; other rules skip those, so one cause gives one finding. */
  seesUndecoded?: boolean;
  /**
   * It holds for any Markdown, not only for what Claude Code loads. With no configuration it is advice in a
   * document that Claude is not led to. Any other rule is advice in a file that is not live.
   */
  anyDocument?: boolean;
  markdown?: (entry: Entry, context: Context) => void;
  /** In place of `markdown`, for a rule about frontmatter's `hooks` or `mcpServers`, which few files have. */
  declared?: (entry: Entry, context: Context) => void;
  json?: (file: JsonFile, context: Context) => void;
}

/** Rules that share a folder, and a heading in the reference. */
export interface RuleGroup {
  title: string;
  rules: Rule[];
}
