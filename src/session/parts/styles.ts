// Output styles, of which one at most is in use.
import { BUILT_IN_STYLES, isBuiltInStyle, outputStylesOf } from '../../catalog/declared/output-styles';
import type { Home } from '../../claude/layout';
import { textOf } from '../../claude/loading';
import { spelledAlike } from '../../platform/nearest';
import { fileOf } from '../bars';
import type { Session } from '../session';
import type { Cause, Part } from '../standing';

const displacedBy = ({ id, path }: Part): Cause => ({
  step: 'unshadowed',
  reason: 'shadowed',
  message: `A plugin's style, ${id}, has \`force-for-plugin\` and overrides \`outputStyle\`.`,
  help: 'disable that plugin',
  path,
});

/** @param homes each with what keeps it out of the session */
export function styleParts(session: Session, homes: Map<Home, Cause[]>): Part[] {
  const given = session.settings.get('outputStyle');
  const chosen = textOf(given?.value);
  const setIn = given && fileOf(session, given);
  let forced: Part | undefined;
  const styles = [...homes].flatMap(([home, barred]) =>
    outputStylesOf(home, session.catalog.tree).map(({ name, stem, path, isForced }): Part => {
      const aliases = [stem, name.replace(/^[^:]*:/, '')];
      const part: Part = { kind: 'output style', id: name, aliases, path, home, causes: [...barred] };
      if (isForced && barred.length === 0) forced ??= part;
      return part;
    }),
  );
  const builtIn = BUILT_IN_STYLES.filter((id) => id !== 'default').map((id): Part => ({
    kind: 'output style',
    id,
    aliases: [id.toLowerCase()],
    path: setIn ?? '',
    causes: [],
  }));
  const exists = chosen === '' || isBuiltInStyle(chosen) || styles.some(({ id }) => id === chosen);
  const isMeant = ({ id, aliases }: Part): boolean =>
    !exists && [id, ...aliases].some((name) => spelledAlike(name, chosen));

  for (const style of [...styles, ...builtIn]) {
    const { id } = style;
    const isChosen = id === chosen || (builtIn.includes(style) && spelledAlike(id, chosen));
    if (forced && isChosen && style !== forced) style.causes.push(displacedBy(forced));
    if (isChosen || style === forced) continue;
    const help = `set \`outputStyle\` to "${id}"`;
    const message = isMeant(style)
      ? `\`outputStyle\` is "${chosen}", which does not match its name, "${id}", letter for letter, so no style is used.`
      : `It is not selected: \`outputStyle\` is ${chosen === '' ? 'not set' : `"${chosen}" in the settings that have the last word`}.`;
    style.causes.push({
      step: 'enabled',
      reason: 'not-selected',
      message,
      help,
      path: setIn,
      onPurpose: !isMeant(style),
    });
  }
  if (exists || styles.some(isMeant)) return [...styles, ...builtIn];
  const message = `\`outputStyle\` is "${chosen}", but no style has that name, so none is used.`;
  const cause: Cause = {
    step: 'found',
    reason: 'missing',
    message,
    help: 'put its file in .claude/output-styles/, or choose another',
    path: setIn,
  };
  return [
    ...styles,
    ...builtIn,
    { kind: 'output style', id: chosen, aliases: [], path: setIn ?? '', causes: [cause] },
  ];
}
