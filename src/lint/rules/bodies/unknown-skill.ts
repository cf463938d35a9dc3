import type { Entry } from '../../../catalog/entry';
import { isBuiltInSkill } from '../../../claude/built-ins';
import { fieldOf } from '../../../claude/frontmatter/frontmatter';
import { toolsIn } from '../../../claude/tools';
import { lineAround } from '../../markdown/hedged-wording';
import type { Rule } from '../../rule';
import { agentWith, skillWith } from '../../markdown/samples';
import { callsIn, reportUnknown, type Call } from './components';

/** `Skill(name)` or `Skill(skill: "name")`. */
const AS_PARAMETER = /\bSkill\((?:skill[:=] ?)?["']?([a-z][\w:-]{0,80}\w)["',)]/g;
/** "The `name` skill". It is found from its last word, as that is cheap to look for. */
const IN_A_SENTENCE = /skill\b(?<=(`\/?[\w:-]{1,80}\w`|\*\*[\w:-]{1,80}\w\*\*) skill)/g;
/** `/plugin:name`. */
const AS_COMMAND = /\/(?<=[\s`]\/)([a-z][\w-]{0,60}:[a-z][\w:-]{0,80}\w)(?![\w<{*/-])/g;

function preloadedSkills({ kind, frontmatter }: Entry): Call[] {
  const field = kind === 'agent' ? fieldOf(frontmatter, 'skills') : undefined;
  if (!field) return [];
  return toolsIn(frontmatter.data.skills).map((name) => ({
    at: field.valueSpan.start,
    name,
    exact: true,
    isSure: true,
  }));
}

/** A table, or a line with several commands, tells of them, and old names stand there beside the new. */
function isListed({ source, home }: Entry, { at }: Call): boolean {
  const line = lineAround(source.text, at).join('');
  return /^\s*\||\|\s*$/.test(line) || line.split(`/${home?.plugin ?? ''}:`).length > 2;
}

function callsInBody(entry: Entry): Call[] {
  // Setting up the patterns takes longer than these looks.
  const namesOwnCommand = entry.home?.plugin !== undefined && entry.body.includes(`/${entry.home.plugin}:`);
  return [
    ...(entry.body.includes('Skill(') ? callsIn(entry, AS_PARAMETER, true) : []),
    ...(/[`*] skill/.test(entry.body) ? callsIn(entry, IN_A_SENTENCE, false) : []),
    ...(namesOwnCommand ? callsIn(entry, AS_COMMAND, true) : []).map((call) => ({
      ...call,
      isSure: !isListed(entry, call),
    })),
  ];
}

export const unknownSkill: Rule = {
  id: 'unknown-skill',
  severity: 'warning',
  summary: 'A skill, command or agent relies on a skill or command that does not exist.',
  example: () => ({
    given: skillWith(),
    wrong: agentWith('skills: [changelog]'),
    right: agentWith('skills: [release-notes]'),
  }),
  markdown(entry, context) {
    if (!entry.home || entry.kind === 'doc') return;
    const calls = [...preloadedSkills(entry), ...callsInBody(entry)].filter(
      ({ name }) => !isBuiltInSkill(name),
    );
    reportUnknown(entry, 'skill', calls, context);
  },
};
