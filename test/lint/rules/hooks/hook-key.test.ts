import { asFiles, command, on, settings } from '../../../support/config';
import { ruleCases } from '../../../support/rule-cases';

ruleCases('hook-key', (more) => asFiles(settings({ hooks: on('Stop', command('true', more)) })), {
  invalid: [
    [{ enabled: false }, /^warning/],
    [{ enabled: true }, /^info/],
    [{ disabled: false }, /^info/],
  ],
});
