import type { Entry } from '../../../catalog/entry';
import { isNamedAsNote, isSetAside } from '../../../catalog/intent';
import { below, joinPath } from '../../../claude/layout';
import { nearest } from '../../../platform/nearest';
import type { Problem, Rule } from '../../rule';
import { ABOUT_NOTES, PLUGIN, skillText } from '../../markdown/samples';
import { describesItself } from './stray';

const FOLDERS = ['skills', 'agents', 'commands', 'rules'];

/** Names that authors give a folder in place of the client's. Not any near word will do: `roles` is no slip for `rules`. */
const SLIPS: [meant: string, pattern: RegExp][] = [
  ['skills', /^(skill?s?|skillz)$/i],
  ['agents', /^(sub[-_]?)?agents?$/i],
  ['commands', /^((slash|custom)[-_]?)?comm?ands?$/i],
  ['rules', /^rules?$/i],
];

const IN_METADATA_FOLDER = /^(|.*\/)\.claude-plugin\/((?:skills|agents|commands)\/.*|SKILL\.md)$/;
const IN_DOT_FOLDER = /^(|.*\/)(\.[\w-]+)\/((?:skills|agents|commands|rules)\/.*)$/;

function inMetadataFolder({ path }: Entry): Problem | undefined {
  const [, root, route] = IN_METADATA_FOLDER.exec(path) ?? [];
  if (root === undefined || route === undefined) return undefined;
  return {
    message: 'Components inside `.claude-plugin/` are not loaded: only the manifest belongs there.',
    help: `move it to the plugin's root, as \`${root}${route}\``,
  };
}

function inMisspelledHome({ path }: Entry): Problem | undefined {
  const [, root = '', folder, route = ''] = IN_DOT_FOLDER.exec(path) ?? [];
  if (folder === undefined || folder === '.claude') return undefined;
  if (nearest(folder, ['.claude', '.claude-code']) === undefined) return undefined;
  return {
    message: `Claude Code does not look in \`${folder}/\`, so this file is not loaded: the folder must be named exactly \`.claude/\`.`,
    help: `move it to \`${root}.claude/${route}\``,
    // The name may work where case does not count.
    severity: 'warning',
  };
}

/** A plugin's root is shared with its source code, where `agent/` and `command/` are common. */
function looksMeantFor(folder: string, entry: Entry): boolean {
  if (folder === 'skills') return entry.kind === 'skill';
  if (entry.home?.type === 'plugin') return folder !== 'rules' && describesItself(entry);
  return folder !== 'agents' || describesItself(entry);
}

function inWrongFolder(entry: Entry): Problem | undefined {
  const { home, path, kind } = entry;
  const [folder = '', ...rest] = (home && below(home.dir, path))?.split('/') ?? [];
  if (!home || FOLDERS.includes(folder) || isSetAside(rest.join('/'))) return undefined;
  const meant = rest.length > 0 ? SLIPS.find(([, pattern]) => pattern.test(folder))?.[0] : undefined;
  if (meant !== undefined && looksMeantFor(meant, entry)) {
    return {
      message: `Claude Code does not look in \`${folder}/\`, so this file is not loaded: the folder must be named exactly \`${meant}/\`.`,
      help: `move it to \`${joinPath(home.dir, meant, ...rest)}\``,
    };
  }
  const isSkillNearTop = kind === 'skill' && home.type !== 'plugin' && rest.length <= 1;
  if (!isSkillNearTop || isSetAside(`${folder}/`)) return undefined;
  return {
    message: `The skill is outside \`${joinPath(home.dir, 'skills')}/\`, so it is not loaded.`,
    help: `move it to \`${joinPath(home.dir, 'skills', rest.length > 0 ? folder : '<name>', 'SKILL.md')}\``,
  };
}

export const componentMisplaced: Rule = {
  id: 'component-misplaced',
  severity: 'error',
  summary: 'A skill, agent, command or rule lies in a folder where Claude Code does not look.',
  example: () => ({
    given: PLUGIN,
    wrong: { '.claude-plugin/skills/release-notes/SKILL.md': skillText(ABOUT_NOTES) },
    right: { 'skills/release-notes/SKILL.md': skillText(ABOUT_NOTES) },
  }),
  markdown(entry, { catalog, report }) {
    if (entry.discovered || isNamedAsNote(entry.path)) return;
    const problem = inMetadataFolder(entry) ?? inMisspelledHome(entry) ?? inWrongFolder(entry);
    // What a misplaced skill bundles moves with it.
    if (!problem || (entry.kind !== 'skill' && catalog.skillFolderOf(entry.path) !== undefined)) return;
    report({ ...problem, stopsLoading: problem.severity === undefined });
  },
};
