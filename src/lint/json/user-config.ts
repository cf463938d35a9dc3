import { isRecord } from '../../platform/values';
import type { Problem } from '../rule';
import type { Origin } from '../../catalog/declared/origin';
import { quoted } from '../wording';

/** A `${user_config.key}` that the plugin's manifest does not declare. */
export function undeclaredOption(text: string, { manifest }: Origin): Problem | undefined {
  if (!manifest || !text.includes('${user_config.')) return undefined;
  const holders = [manifest, ...[manifest.channels].flat().filter(isRecord)];
  const missing = [...text.matchAll(/\$\{user_config\.(\w+)\}/g)].find(
    ([, key = '']) =>
      !holders.some(({ userConfig }) => isRecord(userConfig) && Object.hasOwn(userConfig, key)),
  );
  if (!missing) return undefined;
  return {
    severity: 'warning',
    message: `${quoted(missing[0])} is not declared in the manifest's \`userConfig\`, so nobody is asked for a value.`,
    help: 'declare the option, or correct its name',
  };
}
