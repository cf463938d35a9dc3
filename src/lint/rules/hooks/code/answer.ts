// How a hook's code answers: its exit code, and the keys of the JSON that it prints.
import { findIn, type Match, type Program } from './program';

export const EXITS_2 = /\bexit(?:Code)?[ (=]+2\b|\breturn 2\b/;
/** A decision in JSON counts whatever the exit code is. */
export const DECIDES = /permissionDecision|\bdecision\W{1,6}block|\bcontinue\W{1,4}[fF]alse/;

/** What follows a key, and makes it one. */
const AFTER_KEY = [
  // JSON and Python
  String.raw`\\?["']\s*:`,
  String.raw`["']\]\s*=(?!=)`,
  // JavaScript and jq, but no annotation of a type
  String.raw`(?<=[{,\n]\s{0,40}\w+):(?!\s*(?:str|string|Optional)\b)`,
  String.raw`(?<=\.\w+) =(?!=)`,
  String.raw`(?<=stringify\(\{ ?\w+)(?= ?\})`,
  // PowerShell
  String.raw`(?<=@\{[^}]{0,500})["']?\s*=`,
].join('|');

/** @param key a pattern */
export const keysIn = (program: Program, key: string): Match[] =>
  findIn(program, new RegExp(String.raw`\b(${key})(?:${AFTER_KEY})`, 'g'));

/** The words that a key is set to, where they are written out. */
export const valuesOf = (program: Program, key: string): Match[] =>
  findIn(program, new RegExp(String.raw`\b${key}(?:${AFTER_KEY})\s*\\?["'](\w+)\\?["']`, 'g'));

const PRINTER = String.raw`\b(?:print|console\.log|stdout\.write)\(\s*(?:json\.dumps|JSON\.stringify)\(\s*`;
const PRINTS = String.raw`(?:\b(?:echo|printf|jq)\b[^\n{}]*|\bcat <<-?\s*["']?\w+["']?\s*|${PRINTER})$`;
const REDIRECTED = /^[^\n]*\}(?:\\n)?["']?[^\n|&;]{0,100}?(?<!2)>>?\s*["$/\w]/;

/** Whether a key is in an object that is printed as it stands, and so is neither wrapped later nor sent elsewhere. */
export function isPrinted({ code: { text }, at }: Match): boolean {
  let start = at;
  for (let depth = 0; start > 0 && depth >= 0;) {
    const sign = text[--start];
    depth += sign === '}' ? 1 : sign === '{' ? -1 : 0;
  }
  const before = text.slice(Math.max(0, start - 300), start);
  if (before.endsWith('@'))
    return /ConvertTo-Json/i.test(text) && !/Out-File|(?:Add|Set)-Content/i.test(text);
  const name = /(\w+)\s*=\s*$/.exec(before)?.[1];
  if (name !== undefined) return new RegExp(String.raw`${PRINTER}${name}\b`).test(text);
  return new RegExp(PRINTS).test(before) && !REDIRECTED.test(text.slice(at, at + 500));
}
