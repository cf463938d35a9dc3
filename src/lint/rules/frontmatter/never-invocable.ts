import type { Catalog } from '../../../catalog/catalog';
import type { Entry } from '../../../catalog/entry';
import { isOn } from '../../../claude/loading';
import { inLibrary } from '../../../route/neighbours';
import { keyAt } from '../../markdown/fields';
import { isSkillOrCommand } from '../../markdown/kinds';
import type { Rule } from '../../rule';
import { skillWith } from '../../markdown/samples';

/** Whether others read the file by its path, which needs no invocation, and none of them counts on its name alone. */
function isReadByPath(entry: Entry, catalog: Catalog): boolean {
  const route = entry.path.split('/').slice(-2).join('/');
  const members = entry.home ? catalog.membersOf(entry.home) : inLibrary(catalog, entry).members();
  const users = members.filter(({ path, body }) => path !== entry.path && body.includes(entry.name));
  return users.length > 0 && users.every(({ body }) => body.includes(route));
}

export const neverInvocable: Rule = {
  id: 'never-invocable',
  severity: 'warning',
  summary: 'A skill or command is hidden from both Claude and the user.',
  example: () => ({
    wrong: skillWith('disable-model-invocation: true', 'user-invocable: false'),
    right: skillWith('disable-model-invocation: true'),
  }),
  markdown(entry, { catalog, report }) {
    const { data } = entry.frontmatter;
    const isHiddenFromUser = 'user-invocable' in data && !isOn(data['user-invocable']);
    if (!isSkillOrCommand(entry) || !isHiddenFromUser || !isOn(data['disable-model-invocation'])) return;
    report({
      at: keyAt(entry, 'user-invocable'),
      severity: isReadByPath(entry, catalog) ? 'info' : undefined,
      message: `With both \`disable-model-invocation: true\` and \`user-invocable: false\`, this ${entry.kind} is unreachable: neither Claude nor the user can invoke it.`,
      help: 'remove one of the two keys',
    });
  },
};
