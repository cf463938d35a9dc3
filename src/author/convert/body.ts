// Finds what in a body means something to one tool and not to the other.
import { Entry } from '../../catalog/entry';
import { markdownOf } from '../../catalog/markdown/markdown';
import { Source } from '../../catalog/source';
import { hasFileType, mentionsIn } from '../../claude/imports';
import { inlineCommandsIn } from '../../claude/inline-commands';
import { placeholdersIn } from '../../claude/substitution';
import { markdownFile } from '../../platform/markdown-file';

/** `@file` mentions outside code. `@types/node` and `@param` are not files, unless the project has them. */
export function fileMentionsIn(body: string, exists: (path: string) => boolean): string[] {
  if (!body.includes('@')) return [];
  const { prose } = markdownOf(new Entry('', Source.of(markdownFile({}, body)), { kind: 'doc' }, ''));
  return mentionsIn(prose)
    .filter(({ path }) => path !== '' && (hasFileType(path) || exists(path)))
    .map(({ path }) => `@${path}`);
}

/** What Claude Code replaces or runs when it loads a skill, in code blocks too. */
export const substitutionsIn = (body: string, argumentNames: string[] = []): string[] => [
  ...inlineCommandsIn(body, 0).map(({ command }) => `!${command.slice(0, 40)}`),
  ...placeholdersIn(body, argumentNames).map(({ written }) => written),
  ...(body.match(/\$\{CLAUDE_\w+\}/g) ?? []),
];
