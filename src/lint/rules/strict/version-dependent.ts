import { markdownOf } from '../../../catalog/markdown/markdown';
import { spanAt } from '../../../catalog/markdown/sections';
import type { Rule } from '../../rule';
import { skillSaying } from '../../markdown/samples';
import { quoted } from '../../wording';

const DATED_PHRASES = [
  // "before August 2025"
  /\b(?:as of|before|after|until|starting (?:in|from)) (?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}\.? (?:\d\d?,? )?20\d\d/gi,
  // "until Q3 2026,", but not "after 2048 bytes"
  /\b(?:as of|before|after|until|starting (?:in|from)) (?:Q[1-4] |early |mid-|late )?20[2-9]\d(?=[,.:;)-]|$)/gim,
  // "since version 2.1"
  /\b(?:as of|since|before|prior to|starting (?:with|in|from)|new in) (?:Claude Code v?|version |v)\d+(?:\.\d+)+/gi,
  // "the latest release is 4"
  /\b(?:latest|current|newest) (?:stable )?(?:version|release) is v?\d[\d.]*\b/gi,
];
const TITLE_ABOUT_THE_PAST = /\b(?:old|legacy|deprecated|history|changelog|migrat)/i;

export const versionDependent: Rule = {
  id: 'version-dependent',
  severity: 'warning',
  optIn: 'strict',
  summary: 'An instruction holds only before or after some date or release.',
  example: () => ({
    wrong: skillSaying('Before August 2025, use the old endpoint.'),
    right: skillSaying('Use the `/v2/releases` endpoint.'),
  }),
  markdown(entry, { report }) {
    if (entry.kind === 'doc') return;
    const markdown = markdownOf(entry);
    const matches = DATED_PHRASES.flatMap((pattern) => [...entry.source.text.matchAll(pattern)]);
    for (const { index: at, 0: phrase } of matches) {
      const title = spanAt(markdown.sections, at)?.title ?? '';
      if (!markdown.isProse(at) || TITLE_ABOUT_THE_PAST.test(title)) continue;
      report({
        at,
        message: `${quoted(phrase)} makes this instruction depend on a date or a version, and nothing will tell when it has gone stale.`,
        help: 'give the current way only, or move the other under a heading such as "Old patterns"',
      });
    }
  },
};
