import type { Home } from '../claude/layout';
import type { JsonDocument } from '../platform/json';
import type { Source } from './source';

/** `stray`: the client does not read it, but its name or place suggests that its author thinks so. */
export type JsonKind =
  'manifest' | 'marketplace' | 'hooks' | 'mcp' | 'lsp' | 'monitors' | 'settings' | 'stray';

/** One JSON file that configures Claude Code, or is meant to. */
export interface JsonFile {
  path: string;
  kind: JsonKind;
  home: Home | undefined;
  source: Source;
  json: JsonDocument;
}
