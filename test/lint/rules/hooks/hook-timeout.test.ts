import { asFiles, command, on, settings } from '../../../support/config';
import { ruleCases } from '../../../support/rule-cases';

ruleCases('hook-timeout', (more) => asFiles(settings({ hooks: on('Stop', command('true', more)) })), {
  valid: [{ timeout: 30 }, { timeout: 3600 }],
  invalid: [
    [{ timeout: 30_000 }, /^warning.*500 minutes/],
    [{ timeout: 30_000, async: true }, /^info.*not milliseconds\. write `30`/],
  ],
});
