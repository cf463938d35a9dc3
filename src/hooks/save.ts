// PreToolUse and PostToolUse on Write and Edit.
import { isMarkdown, type Catalog } from '../catalog/catalog';
import { textAfter, textBefore } from '../claude/edit-tools';
import { loadPersonal } from '../config/personal';
import type { SessionPlace } from '../config/session-place';
import { findingsIntroduced, reasonsToDeny } from '../lint/edit';
import { Failure } from '../platform/failure';
import { oneLine } from '../platform/text';
import { isRecord } from '../platform/values';
import { adviceText, denialText } from '../report/lint/on-save';
import type { HookAnswer, HookEvent } from './event';
import { savedFile } from './saved-file';
import { SessionNotes } from './shell/notes';

type Json = Record<string, unknown>;

/** The file's text now: null if there is none, undefined if it cannot be judged. */
function textOnDisk({ tree }: Catalog, path: string): string | null | undefined {
  if (!tree.exists(path)) return null;
  const { text, unreadable, encoding } = tree.read(path);
  return unreadable === undefined && encoding === 'UTF-8' ? text : undefined;
}

/** It never answers "allow", which would skip the user's permission prompt. */
function beforeSave(catalog: Catalog, path: string, input: Json): HookAnswer | undefined {
  const before = textOnDisk(catalog, path);
  // A new manifest stops nothing that loaded before, and is often written ahead of the files that it names.
  if (before === undefined || (before === null && !isMarkdown(path))) return undefined;
  const after = textAfter(input, before);
  const reasons = after === undefined ? [] : reasonsToDeny({ catalog, path, before, after });
  if (reasons.length === 0) return undefined;
  return {
    hookSpecificOutput: {
      hookEventName: 'PreToolUse',
      permissionDecision: 'deny',
      permissionDecisionReason: denialText(reasons),
    },
  };
}

function afterSave(catalog: Catalog, path: string, input: Json, event: HookEvent): HookAnswer | undefined {
  const onDisk = textOnDisk(catalog, path);
  const after = onDisk === null ? textAfter(input, null) : onDisk;
  if (after === undefined) return undefined;
  const before = textBefore(input, isRecord(event.tool_response) ? event.tool_response : {}, after);
  const findings = findingsIntroduced({ catalog, path, before, after });
  if (findings.length === 0) return undefined;
  new SessionNotes(event).addTold(findings);
  return { hookSpecificOutput: { hookEventName: 'PostToolUse', additionalContext: adviceText(findings) } };
}

function judge(event: HookEvent, place: SessionPlace): HookAnswer | undefined {
  const { tool_name: tool, tool_input: input, cwd } = event;
  if ((tool !== 'Write' && tool !== 'Edit') || !isRecord(input) || typeof input.file_path !== 'string')
    return undefined;
  const isBefore = event.hook_event_name === 'PreToolUse';
  const { enabled, onSave } = loadPersonal(place);
  if (!enabled || onSave === 'off' || (isBefore && onSave === 'advise')) return undefined;
  const file = savedFile(input.file_path, typeof cwd === 'string' ? cwd : place.sessionFolder, place.root);
  if (!file) return undefined;
  return isBefore
    ? beforeSave(file.catalog, file.path, input)
    : afterSave(file.catalog, file.path, input, event);
}

export function answer(event: HookEvent, place: SessionPlace): HookAnswer | undefined {
  try {
    return judge(event, place);
  } catch (error) {
    // Broken settings must not block an edit, nor turn the checks off unnoticed.
    if (!(error instanceof Failure) || event.hook_event_name === 'PreToolUse') throw error;
    return { systemMessage: `fingerpost did not check this edit: ${oneLine(error.message, 400)}` };
  }
}
