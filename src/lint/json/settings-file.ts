import type { JsonFile } from '../../catalog/json-file';
import { DataNode } from '../../platform/data-node';
import type { Context, Rule } from '../rule';

export const inSettings = (
  check: (root: DataNode, context: Context, file: JsonFile) => void,
): Pick<Rule, 'json'> => ({
  json(file, context) {
    const root = file.kind === 'settings' ? DataNode.of(file.json) : undefined;
    if (root?.isObject) check(root, context, file);
  },
});

export interface ListedRule {
  node: DataNode;
  list: 'allow' | 'ask' | 'deny';
}

export const permissionRulesIn = (root: DataNode): ListedRule[] =>
  (['allow', 'ask', 'deny'] as const).flatMap((list) =>
    root
      .get('permissions')
      .get(list)
      .items.map((node) => ({ node, list })),
  );
