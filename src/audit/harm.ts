// How much each kind of finding costs. Severity says how sure lint is; harm says what Claude goes without.
import type { Finding } from '../lint/finding';
import { RULES } from '../lint/rules';

/** The gravest first, each with the share that it takes of what it touches. */
export const HARMS = { lost: 1, broken: 0.5, weakened: 0.1, untidy: 0.01 } as const;
export type Harm = keyof typeof HARMS;

/** Rules about one hook or server, among the several that a file may hold. */
const ABOUT_LAUNCHES = /^(hook|launch|mcp|lsp|monitor)-/;

/** The client takes nothing from a configuration file that has one of these as an error. */
const SPOILS_FILE = /^(json-(syntax|misplaced)|file-(encoding|too-large))$/;

/** Nothing stops working, even where the configuration makes an error of it. */
const UNTIDY =
  /^(max-(lines|tokens)|unresolved-link-\w+|reference-chain|key-repeated|json-duplicate-key|import-cycle|marketplace-mismatch|frontmatter-field-[\w-]+)$/;

/** Warnings about a hook, but for these, say that it never runs, or runs to no effect. */
const SILENCES_HOOK = /^hook-(?!(timeout|key|if|matcher|shape|header-variable)$)/;

/** A guard that prints its reason in the wrong place blocks all the same. */
const silencesHook = ({ rule, message }: Finding): boolean =>
  SILENCES_HOOK.test(rule) && !message.includes('the reason is lost');

export const isAboutLaunch = ({ rule }: Finding): boolean => ABOUT_LAUNCHES.test(rule);

/** A few settings are ignored alone when they are wrong, and the finding says which. */
export const spoilsConfig = ({ rule, severity, message }: Finding): boolean =>
  severity === 'error' &&
  (SPOILS_FILE.test(rule) || (rule === 'settings-schema' && message.includes('whole file')));

/** @param isConfig whether the finding is on a JSON file */
export function harmOf(finding: Finding, isConfig: boolean): Harm {
  const { rule, severity, stopsLoading } = finding;
  if (
    ((stopsLoading || rule === 'link-as-text') && severity === 'error') ||
    (isConfig && spoilsConfig(finding))
  )
    return 'lost';
  const known = RULES.find(({ id }) => id === rule);
  if (UNTIDY.test(rule) || known?.optIn !== undefined || known?.severity === 'info') return 'untidy';
  if (severity === 'error' || silencesHook(finding))
    return isConfig && isAboutLaunch(finding) ? 'lost' : 'broken';
  return rule === 'secret-literal' || rule === 'workflow-unloaded' ? 'broken' : 'weakened';
}
