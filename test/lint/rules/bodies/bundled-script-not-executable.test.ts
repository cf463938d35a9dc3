import { describe } from 'vitest';
import { fenced, ruleCases, skill } from '../../../support/rule-cases';

const script = '.claude/skills/notes/a.sh';
const withScript = (body) => ({ ...skill(body), [script]: '#!/bin/sh\n' });

describe.skipIf(process.platform === 'win32')('where files have an execute bit', () => {
  ruleCases('bundled-script-not-executable', withScript, {
    valid: ['Run `sh ${CLAUDE_SKILL_DIR}/a.sh`.', 'Read `${CLAUDE_SKILL_DIR}/a.sh`.'],
    invalid: [
      ['Run `sh ${CLAUDE_SKILL_DIR}/a.sh`. If it fails, re-run `${CLAUDE_SKILL_DIR}/a.sh`.', /^info/],
      ['!`${CLAUDE_SKILL_DIR}/a.sh`', /^error.*not executable.*chmod \+x/],
      [fenced('sh', '"${CLAUDE_SKILL_DIR}/a.sh" --all'), /^warning/],
    ],
  });
});
