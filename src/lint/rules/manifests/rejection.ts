import type { Declaration } from '../../../catalog/declared/plugins';
import { quoted } from '../../wording';

/** What follows when the client rejects a declaration. */
export function rejectionOf({ node, isEntry }: Declaration): string {
  const name = node.get('name').text;
  return isEntry ? `${name ? quoted(name) : 'the plugin'} cannot be installed` : 'the plugin fails to load';
}
