// Modules that most on-save runs never need, and that take a millisecond or more each to set up.
/* eslint-disable @typescript-eslint/no-require-imports -- the only lazy import that is synchronous */

export const childProcess = (): typeof import('node:child_process') => require('node:child_process') as never;
export const crypto = (): typeof import('node:crypto') => require('node:crypto') as never;
export const grayMatter = (): typeof import('gray-matter') => require('gray-matter') as never;
export const ignore = (): typeof import('ignore') => require('ignore') as never;
export const jsonc = (): typeof import('jsonc-parser') => require('jsonc-parser') as never;
export const markdownIt = (): typeof import('markdown-it').default => require('markdown-it') as never;
export const toml = (): typeof import('smol-toml') => require('smol-toml') as never;
export const yaml = (): typeof import('js-yaml') => require('js-yaml') as never;
