/** In plugin.json, though not in an entry, the client loads the plugin in spite of wrong values in these. */
export const COSMETIC_KEYS = [
  'displayName',
  'description',
  'author',
  'homepage',
  'repository',
  'license',
  'keywords',
];
