import type { Catalog } from '../../../catalog/catalog';
import type { Entry } from '../../../catalog/entry';
import { isSetAside } from '../../../catalog/intent';
import { fieldOf } from '../../../claude/frontmatter/frontmatter';
import type { Field } from '../../../claude/frontmatter/fields';
import { nameOf } from '../../../claude/layout';
import { isOn } from '../../../claude/loading';
import type { Severity } from '../../../config/config';
import { nearest } from '../../../platform/nearest';
import { renaming } from '../../markdown/fields';
import { lacksDescription, withoutDescription } from '../../markdown/consequences';
import type { Problem, Rule } from '../../rule';
import { ABOUT_REVIEWS, AGENT_PATH, agentText } from '../../markdown/samples';
import { quoted } from '../../wording';
import { filesNamedIn } from '../../markdown/named-files';

const ADD_ONE = 'add a `description` that says what it does and when to use it';

const isMeantAsDescription = ({ key }: Field): boolean =>
  key === 'desc' || nearest(key, ['description']) !== undefined;

function yamlTypeOf(value: unknown): string {
  if (Array.isArray(value)) return 'list';
  return typeof value === 'object' ? 'map' : typeof value;
}

/** The message is the cause alone, for the outcome to be added. */
function causeOf({ frontmatter, source }: Entry): Problem {
  const field = fieldOf(frontmatter, 'description');
  const value = frontmatter.data.description;
  if (!frontmatter.yaml) {
    return {
      message: 'There is no frontmatter and so no `description`',
      help: `${ADD_ONE}, between two \`---\` lines at the top`,
    };
  }
  if (!field) {
    const slip = frontmatter.fields.find(isMeantAsDescription);
    if (!slip) return { message: 'The `description` is missing', help: ADD_ONE };
    return {
      at: slip.keySpan.start,
      message: `The key ${quoted(slip.key)} is not read as \`description\``,
      help: 'rename the key to `description`',
      fix: renaming(slip, 'description'),
    };
  }
  const at = field.valueSpan.start;
  const help = 'write it as one string in double quotes';
  if (source.text[at] === '#') {
    return { at, message: 'The `description` is empty, as `#` starts a YAML comment', help };
  }
  if (value === null || typeof value === 'string') {
    return { at, message: 'The `description` is empty', help: 'say what it does and when to use it' };
  }
  const type = yamlTypeOf(value);
  return { at, message: `YAML reads the \`description\` as a ${type}, not a string`, help };
}

/** A bare page among a plugin's agents, which the plugin reads by its path, is never chosen by a description. */
const isFragment = ({ kind, home, path, frontmatter }: Entry, catalog: Catalog): boolean =>
  kind === 'agent' &&
  home?.type === 'plugin' &&
  !frontmatter.yaml &&
  filesNamedIn(home, catalog).has(nameOf(path));

function severityOf(entry: Entry, catalog: Catalog): Severity {
  if (isFragment(entry, catalog)) return 'info';
  const { kind, frontmatter } = entry;
  const wasMeant = frontmatter.fields.some(isMeantAsDescription);
  // A command is there to be typed, and works without one. In a group such as `references`, it is not even that.
  const group = entry.id.split(':').slice(1).join('/');
  if (kind === 'command' && !wasMeant) return entry.isDropped && !isSetAside(group) ? 'warning' : 'info';
  if (entry.isDropped || kind === 'agent') return 'error';
  // It is in the wrong place, and nothing of it is shown until that is mended.
  if (entry.home && !entry.discovered) return 'info';
  return isOn(frontmatter.data['disable-model-invocation']) && !wasMeant ? 'info' : 'warning';
}

export const descriptionMissing: Rule = {
  id: 'description-missing',
  severity: 'error',
  summary: 'A skill, agent or command has no `description` that Claude Code can use.',
  fixable: true,
  example: () => ({
    wrong: { [AGENT_PATH]: agentText('name: reviewer') },
    right: { [AGENT_PATH]: agentText('name: reviewer', ABOUT_REVIEWS) },
  }),
  markdown(entry, { catalog, policy, report }) {
    if (!lacksDescription(entry)) return;
    const isRequired =
      policy.required.get('description') === 'error' &&
      policy.enabled.get('frontmatter-field-missing') !== false;
    const cause = causeOf(entry);
    const outcome =
      entry.whenToUse !== '' && entry.kind !== 'agent'
        ? `Claude is shown the first line of this ${entry.kind} instead`
        : withoutDescription(entry);
    report({
      ...cause,
      message: `${cause.message}, so ${outcome}.`,
      severity: isRequired ? 'error' : severityOf(entry, catalog),
      stopsLoading: entry.isLive && entry.isDropped,
    });
  },
};
