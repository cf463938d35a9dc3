import { component, fenced, ruleCases, skill } from '../../../support/rule-cases';

ruleCases('argument-not-substituted', (body) => skill(body, 'arguments: tag'), {
  valid: [
    'Cover $tag and $ARGUMENTS.',
    fenced('sh', 'run $ARGS ${tag}'),
    'Gemini has `{{args}}`.',
    'Keep {{title}} and ${HOME}.',
  ],
  invalid: [
    ['Cover {{args}}.', /^warning/],
    ['Cover them.\n\nARGUMENTS: {{{arguments}}}', /^info/],
  ],
  fixed: [
    ['Cover ${ARGUMENTS}.', 'Cover $ARGUMENTS.'],
    ['Cover ${tag}.', 'Cover $tag.'],
  ],
  unsafelyFixed: [
    ['Cover $ARGUMENT.', 'Cover $ARGUMENTS.'],
    ['Cover {{ args }}.', 'Cover $ARGUMENTS.'],
  ],
});

ruleCases('argument-not-substituted', (body) => component('.claude/agents/a.md', body), {
  valid: ['Check that the command uses `$ARGUMENTS`.'],
  invalid: [['Review $ARGUMENTS.', /not substituted in an agent/]],
});
