// Which model a session runs, as far as its settings and variables say.
import { textOf } from '../loading';
import type { Settings } from '../settings/layers';

/** On Bedrock these aliases still stand for older models. */
const ON_BEDROCK: Record<string, string> = { sonnet: 'claude-sonnet-4-5', haiku: 'claude-haiku-4-5' };

/** The model that the settings name; empty if they leave it to the client. */
export function namedModel(settings: Settings): string {
  const named = settings.variable('ANTHROPIC_MODEL').value || textOf(settings.get('model')?.value);
  return (named === 'default' ? '' : named) || settings.variable('ANTHROPIC_DEFAULT_MODEL').value;
}

/** What an alias stands for where it is pinned or differs by provider; otherwise the alias itself. */
export function resolvedModel(model: string, settings: Settings): string {
  // Outside plan mode `opusplan` is Sonnet, and the default is Opus.
  const [, alias, large = ''] = /^(sonnet|opus|haiku|fable)?(?:plan)?(\[1m\])?$/i.exec(model) ?? [];
  if (alias === undefined && model !== '') return model;
  const family = /^opusplan/i.test(model) ? 'sonnet' : (alias?.toLowerCase() ?? 'opus');
  const pinned =
    settings.variable(`ANTHROPIC_DEFAULT_${family.toUpperCase()}_MODEL`).value ||
    (settings.flag('CLAUDE_CODE_USE_BEDROCK') && ON_BEDROCK[family]);
  return pinned ? pinned + large : model;
}
