import { pluginSkill, ruleCases } from '../../../support/rule-cases';

ruleCases(
  'description-missing',
  (body) => ({ ...pluginSkill(body), 'agents/tone.md': '# Tone\n\nBe brief.' }),
  {
    invalid: [
      ['Read `agents/tone.md` first.', /^info/],
      ['Launch the tone agent.', /^error/],
    ],
  },
);
