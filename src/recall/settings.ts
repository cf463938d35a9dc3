// Reads the `recall…` keys of .claude/fingerpost.local.md or of the plugin's options.
import { textOf } from '../claude/loading';
import { isOff } from '../config/personal';
import { Failure } from '../platform/failure';
import { nearest } from '../platform/nearest';
import { oneLine } from '../platform/text';
import { isRecord } from '../platform/values';

export const RECALL_KINDS = ['skills', 'agents', 'docs', 'memory', 'tools'] as const;
export type RecallKind = (typeof RECALL_KINDS)[number];

const MODES = ['off', 'reminder', 'lexical', 'embedding', 'agentic'] as const;
const CONTENTS = ['descriptions', 'files'] as const;

export interface EmbeddingSettings {
  /** The server's base. It and the model are empty until the user names them. */
  url: string;
  model: string;
  /** The least cosine that counts as a match. */
  threshold: number;
}

export interface RecallSettings {
  modes: Record<RecallKind, (typeof MODES)[number]>;
  content: (typeof CONTENTS)[number];
  /** The most matches of one kind. */
  limit: number;
  /** The least fit that counts as a match. */
  threshold: number;
  model: string;
  embedding: EmbeddingSettings;
  timeoutSeconds: number;
}

export const TRUST_KEY = 'recall_trusted_projects';

const KEYS = [
  'recall',
  TRUST_KEY,
  ...[...RECALL_KINDS, 'content', 'limit', 'threshold', 'model', 'timeout'].map((name) => `recall_${name}`),
  ...['url', 'model', 'threshold'].map((name) => `recall_embedding_${name}`),
];

export const DEFAULT_RECALL: RecallSettings = {
  modes: { skills: 'off', agents: 'off', docs: 'off', memory: 'off', tools: 'off' },
  content: 'descriptions',
  limit: 3,
  threshold: 1.25,
  model: 'haiku',
  embedding: { url: '', model: '', threshold: 0.6 },
  timeoutSeconds: 10,
};

/** The client ends the hook after 30 seconds, and the fallback must come before that. */
const LONGEST_TIMEOUT = 25;

/** Lays the values from one source over `base`. */
export function withValues(
  base: RecallSettings,
  values: Record<string, unknown>,
  source: string,
): RecallSettings {
  function fail(key: string, problem: string): never {
    throw new Failure(`${source}: \`${oneLine(key, 60)}\` ${problem}`);
  }
  const isUnset = (key: string): boolean => (values[key] ?? '') === '';
  const shown = (key: string): string => oneLine(JSON.stringify(values[key]), 60);

  function choice<Word extends string>(key: string, words: readonly Word[]): Word | undefined {
    if (isUnset(key)) return undefined;
    const written = isOff(values[key]) ? 'off' : textOf(values[key]).toLowerCase();
    return (
      words.find((word) => word === written) ??
      fail(key, `is ${shown(key)}. Use one of: ${words.join(', ')}.`)
    );
  }
  function between(key: string, min: number, max: number): number | undefined {
    if (isUnset(key)) return undefined;
    const number = Number(textOf(values[key]) || NaN);
    return number >= min && number <= max
      ? number
      : fail(key, `is ${shown(key)}. Give a number from ${min} to ${max}.`);
  }

  const unknown = Object.keys(values).find((key) => key.startsWith('recall') && !KEYS.includes(key));
  if (unknown !== undefined) {
    const meant = nearest(unknown, KEYS);
    fail(
      unknown,
      `is not a setting. ${meant ? `Did you mean \`${meant}\`?` : `Use one of: ${KEYS.join(', ')}.`}`,
    );
  }
  if (isRecord(values.recall)) fail('recall', 'takes one mode. For one kind, write `recall_docs: lexical`.');
  const modes = { ...base.modes };
  for (const kind of RECALL_KINDS)
    modes[kind] = choice(`recall_${kind}`, MODES) ?? choice('recall', MODES) ?? modes[kind];
  return {
    modes,
    content: choice('recall_content', CONTENTS) ?? base.content,
    limit: Math.floor(between('recall_limit', 1, 20) ?? base.limit),
    threshold: between('recall_threshold', 0, 10) ?? base.threshold,
    model: textOf(values.recall_model) || base.model,
    embedding: {
      url: textOf(values.recall_embedding_url).trim() || base.embedding.url,
      model: textOf(values.recall_embedding_model).trim() || base.embedding.model,
      threshold: between('recall_embedding_threshold', 0, 1) ?? base.embedding.threshold,
    },
    timeoutSeconds: between('recall_timeout', 1, LONGEST_TIMEOUT) ?? base.timeoutSeconds,
  };
}
