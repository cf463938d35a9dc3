import type { DataNode } from '../../platform/data-node';
import type { Hook } from './hooks';
import type { Origin } from './origin';

/** Something that the client starts. */
export interface Launch {
  what: 'hook' | 'status line' | 'MCP server' | 'language server' | 'monitor';
  /** The object with `command`, and perhaps `args`. */
  node: DataNode;
  origin: Origin;
  /** Whether a shell reads `command`. */
  inShell: boolean;
  /** That shell is PowerShell, not a POSIX one. */
  inPowerShell?: boolean;
  hook?: Hook;
}

/** The `command`, then each of the `args`. */
export const partsOf = ({ node }: Launch): DataNode[] => [node.get('command'), ...node.get('args').items];

export const commandOf = ({ node }: Launch): string => node.get('command').text ?? '';
