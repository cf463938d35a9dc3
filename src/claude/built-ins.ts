// The agents, skills and commands that come with Claude Code 2.1.353. The client moves faster than this table.
import { spelledAlike } from '../platform/nearest';
import { BUNDLED_SKILLS } from './listing/bundled';
import { SESSION_COMMANDS } from './session-commands';

const AGENTS = [
  'claude',
  'claude-code-guide',
  'Explore',
  'fork',
  'general-purpose',
  'Plan',
  'statusline-setup',
];

/** The client forgives case and separators in an agent's name. */
export const isBuiltInAgent = (name: string): boolean => AGENTS.some((agent) => spelledAlike(agent, name));

/** Other commands, and bundled skills that the listing leaves out. */
const UNLISTED =
  /^(add-dir|agents|batch|debug|deep-research|doctor|goal|hooks|insights|memory|permissions|plan|plugin|reload-plugins|reload-skills|review|run-skill-generator|schedule|team-onboarding|verify)$/;

/** Whether a skill or a slash command of that name needs no file. */
export const isBuiltInSkill = (name: string): boolean =>
  UNLISTED.test(name) || SESSION_COMMANDS.includes(name) || BUNDLED_SKILLS.some(({ id }) => id === name);
