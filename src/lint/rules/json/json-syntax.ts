import type { JsonFile, JsonKind } from '../../../catalog/json-file';
import { isRecord } from '../../../platform/values';
import type { Problem, Rule } from '../../rule';
import { settingsWith } from '../../json/samples';
import { sortOf } from '../../wording';

const OUTCOMES: Record<Exclude<JsonKind, 'stray'>, string> = {
  manifest: 'The plugin fails to load.',
  marketplace: 'The marketplace cannot be added.',
  hooks: 'None of its hooks run.',
  mcp: 'None of its servers start.',
  lsp: 'None of its language servers start.',
  monitors: 'None of its monitors start.',
  settings: 'Claude Code ignores all of it, permission rules and hooks included.',
};

function syntaxProblem({ kind, home, source, json: { fault, value } }: JsonFile): Problem | undefined {
  if (fault) {
    const isComma = fault.reason === 'trailing comma';
    return {
      at: fault.offset,
      message: `The file is invalid JSON and does not parse: ${fault.reason}.`,
      help: isComma ? 'remove the comma' : 'correct the JSON syntax',
      fix: isComma ? { edits: [{ start: fault.offset, end: fault.offset + 1, text: '' }] } : undefined,
    };
  }
  if (!isRecord(value) && kind !== 'monitors')
    return {
      message: `The file holds ${sortOf(value)} at its top level but must hold a JSON object.`,
      help: kind === 'hooks' ? 'write `{"hooks": {"<event>": […]}}`' : 'write an object, `{…}`',
    };
  // The client strips the mark from all its other files.
  if (source.bom && home?.type === 'plugin' && (kind === 'hooks' || kind === 'mcp'))
    return {
      message: 'The file starts with a byte-order mark (BOM), so Claude Code cannot parse it.',
      help: 'save it as UTF-8 without a BOM',
    };
  return undefined;
}

export const jsonSyntax: Rule = {
  id: 'json-syntax',
  severity: 'error',
  summary:
    "A configuration file does not parse as a JSON object: it has a comment, a trailing comma or, in a plugin's hooks or servers, a byte-order mark.",
  fixable: true,
  example: () => ({ wrong: settingsWith('"model": "opus",'), right: settingsWith('"model": "opus"') }),
  json(file, { report }) {
    const { kind, json } = file;
    if (kind === 'stray' || (kind === 'settings' && json.text.trim() === '')) return;
    if (json.fault?.kind === 'limit') {
      const message = `The file was not checked: ${json.fault.reason}.`;
      report({ at: json.fault.offset, severity: 'warning', message, help: 'nest its values less deeply' });
      return;
    }
    const problem = syntaxProblem(file);
    if (!problem) return;
    const stopsLoading = kind === 'manifest' || kind === 'marketplace';
    report({ ...problem, message: `${problem.message} ${OUTCOMES[kind]}`, stopsLoading });
  },
};
