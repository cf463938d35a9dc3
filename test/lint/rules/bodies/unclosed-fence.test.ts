import { ruleCases } from '../../../support/rule-cases';

ruleCases('unclosed-fence', (text) => ({ 'CLAUDE.md': text }), {
  valid: [
    '```sh\r\nls\r\n```',
    '````md\n```\n````',
    '~~~\n```\n~~~',
    '- ```sh\n  ls\n  ```',
    '> ```\n> ls\n> ```',
    '```a``` b',
    '    ```',
    '<!--\n\n```\n-->',
    '---\na: |\n  ```\n---\n',
  ],
  invalid: [
    ['```\nDone.\n\nNext: ship it.', /^info/],
    ['```\nls\n\n## Rules\n\nNever skip it.', /^warning/],
    ['```sh\nls\n\nNever skip it.', /^warning.*unclosed.*3 backticks/],
    ['```sh\nls', /^info/],
    ['```', /unclosed/],
    ['````\nls\n```', /4 backticks/],
    ['~~~\nls\n```', /tildes/],
    ['```sh\nls\n\nThen:\n\n```sh\npwd\n```\n```sh\nid', /^info/],
    ['```md\n```sh\nls\n```\n```', /^info.*more backticks/],
  ],
});
