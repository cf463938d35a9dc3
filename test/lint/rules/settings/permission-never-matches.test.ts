import { asFiles, settings } from '../../../support/config';
import { ruleCases } from '../../../support/rule-cases';

ruleCases('permission-never-matches', (allow) => asFiles(settings({ permissions: { allow } })), {
  invalid: [
    [['Write(src/**)'], /^warning/],
    [['Write(src/**)', 'Edit(*)'], /^info/],
  ],
});
