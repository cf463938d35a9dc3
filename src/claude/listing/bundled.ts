// The skills that Claude Code 2.1.353 brings, as a headless session with an API key lists them.
// Other releases, accounts and feature flags bring others, so their share is an estimate.

interface BundledSkill {
  id: string;
  /** The length of each line of its description. */
  chars: number[];
  /** It competes for room like a user's skill. The others always keep their text. */
  droppable?: true;
  /** It stays when bundled skills are turned off. */
  permanent?: true;
}

export const BUNDLED_SKILLS: readonly BundledSkill[] = [
  { id: 'dataviz', chars: [1436] },
  { id: 'update-config', chars: [690] },
  { id: 'keybindings-help', chars: [228] },
  { id: 'code-review', chars: [1060] },
  { id: 'simplify', chars: [176] },
  { id: 'fewer-permission-prompts', chars: [163] },
  { id: 'loop', chars: [336] },
  { id: 'claude-api', chars: [104, 712, 354] },
  { id: 'workflow-authoring', chars: [230] },
  { id: 'run', chars: [361] },
  { id: 'plugin-authoring', chars: [255], permanent: true },
  { id: 'init', chars: [59], droppable: true },
  { id: 'security-review', chars: [71], droppable: true },
];
