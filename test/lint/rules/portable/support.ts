import { skill } from '../../../support/components';

/** A named skill with these further lines, under the portable preset. */
export const portable = (lines) => ({
  'fingerpost.toml': 'presets = ["portable"]\n',
  ...skill(`name: notes\n${lines}`),
});
