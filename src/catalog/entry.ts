import { readFrontmatter, type Frontmatter } from '../claude/frontmatter/frontmatter';
import { folderOf, idOf, nameOf, type Home, type Slot } from '../claude/layout';
import { isOn, loadingOf, maxBytesOf, textOf, type Loading } from '../claude/loading';
import { kindByName } from './classify-markdown';
import { isNamedAsNote, isSetAside } from './intent';
import { isComponent, type Kind, type Placement } from './kinds';
import { isLibraryAgent } from './library';
import { inertnessOf, type Inertness } from './liveness';
import type { Source } from './source';

/** A file that lies among agents or commands, but is named or filed as a note and does not claim to be one. */
function isNote(path: string, { yaml, fault, fields }: Frontmatter, slot: Slot | undefined): boolean {
  if (!slot || slot.kind === 'skill') return false;
  const isBare = yaml === undefined && fault === undefined;
  if (slot.kind === 'command') return isBare && isNamedAsNote(path);
  if (fault || fields.some(({ key }) => key === 'name')) return false;
  return (
    /^readme\./i.test(nameOf(path)) ||
    (isBare && (isNamedAsNote(path) || isSetAside(slot.segments.join('/'))))
  );
}

/** One Markdown file. */
export class Entry {
  readonly kind: Kind;
  readonly home: Home | undefined;
  /** Whether the file lies where its home looks for skills, agents or commands. */
  readonly discovered: boolean;
  readonly frontmatter: Frontmatter;
  /** What Claude Code calls a skill, agent or command; the path of anything else. */
  readonly id: string;
  /** The frontmatter's name, else the folder's or the file's. */
  readonly name: string;
  /** As the client reads it; empty if it is missing or lost. */
  readonly description: string;
  readonly whenToUse: string;
  /** A README or the like among agents or commands. */
  readonly isNote: boolean;
  /** Why the file only looks like something that Claude Code is to use; undefined if it is meant for it. */
  readonly inertness: Inertness | undefined;
  readonly #slot: Slot | undefined;
  #loading: Loading | undefined;

  /** @param rootName stands in for the folder's name when the file lies in the root */
  constructor(
    readonly path: string,
    readonly source: Source,
    { kind, home, slot, tree }: Placement,
    rootName: string,
  ) {
    this.frontmatter = readFrontmatter(source.text);
    const { data } = this.frontmatter;
    this.isNote = isNote(path, this.frontmatter, slot);
    // Outside a plugin, the client passes over notes that lie among agents.
    const isPassedOver = this.isNote && kind === 'agent' && home?.type !== 'plugin';
    if (isPassedOver) this.kind = kindByName(path);
    else this.kind = kind === 'doc' && !home && isLibraryAgent(path, this.frontmatter, tree) ? 'agent' : kind;
    this.home = home;
    this.#slot = isPassedOver ? undefined : slot;
    this.discovered = this.#slot !== undefined;
    this.inertness = inertnessOf(path, { kind: this.kind, home, slot, tree });
    const stem =
      this.kind === 'skill' ? nameOf(folderOf(path)) || rootName : nameOf(path).replace(/\.md$/i, '');
    const segments = slot?.segments.length ? slot.segments : [stem];
    this.id = isComponent(this.kind)
      ? idOf({ ...slot, kind: this.kind, segments }, slot && home?.plugin, data)
      : path;
    this.name = textOf(data.name) || stem;
    this.description = slot?.description ?? textOf(data.description);
    this.whenToUse = textOf(data.when_to_use);
  }

  get body(): string {
    return this.source.text.slice(this.frontmatter.bodyStart);
  }

  /** A skill, agent or command that is meant to be used. */
  get isLive(): boolean {
    return isComponent(this.kind) && this.inertness === undefined;
  }

  /** The client skips it or leaves it out of the listing, and its author did not ask for that. */
  get isDropped(): boolean {
    const { loads, listedAs } = this.loading;
    return !loads || (listedAs === undefined && !isOn(this.frontmatter.data['disable-model-invocation']));
  }

  /** What the client makes of a skill, agent or command, supposing that it finds the file. */
  get loading(): Loading {
    return (this.#loading ??= this.#load());
  }

  #load(): Loading {
    if (!isComponent(this.kind)) return { loads: true, listedAs: undefined };
    const plugin = this.home?.plugin;
    if (this.source.size > maxBytesOf(this.kind, plugin)) return { loads: false, listedAs: undefined };
    // The client reads every file as UTF-8, and finds no frontmatter in wider encodings.
    const data = this.source.isWide ? {} : this.frontmatter.data;
    const description = this.#slot?.description ?? data.description;
    return loadingOf(this.kind, plugin, { ...data, description }, this.body);
  }
}
