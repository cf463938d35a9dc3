// Finds the workflow scripts of a `.claude` folder or a plugin. The client lists each as a command.
import { below, type Home } from '../../claude/layout';
import type { Tree } from '../tree';
import { walk } from '../walk';
import { nameIn, placesFor } from './places';

export interface Workflow {
  /** The name in its `meta`, not the file's, with a plugin's prefix. */
  name: string;
  /** With its `whenToUse`, as the listing shows it. */
  description: string;
  path: string;
  /** Why the client passes over it, as a clause. */
  fault?: string;
}

const META = /^[ \t]*export\s+const\s+meta\b[^={]*=\s*\{/m;
const COMMENTS = /^#!.*|\/\/.*|\/\*[^]*?(?:\*\/|$)/g;
/** A string, a comment, or any other word or sign. */
const TOKEN = /(["'`])(?:\\.|(?!\1)[^\\])*\1|\/\/.*|\/\*[^]*?\*\/|\w+|\S/g;
const MAX_META = 20_000;

const unquoted = (token: string): string => token.replace(/^["'`]|["'`]$/g, '').replace(/\\(.)/g, '$1');

/** The tokens of each value at the top level of an object, whose text starts after its brace. */
function membersIn(text: string): Map<string, string[]> {
  const members: string[][] = [[]];
  let depth = 0;
  for (const [token] of text.matchAll(TOKEN)) {
    if ('{[('.includes(token)) depth++;
    if ('}])'.includes(token) && --depth < 0) break;
    if (token === ',' && depth === 0) members.push([]);
    else if (!/^\/[/*]/.test(token)) members.at(-1)?.push(token);
  }
  return new Map(members.map(([key = '', , ...value]) => [unquoted(key), value]));
}

function faultOf(route: string, preamble: string, meta: Map<string, string[]>): string | undefined {
  if (!route.endsWith('.js')) return 'only `.js` files are read';
  if (route.includes('/')) return 'folders inside the folder of workflows are not read';
  if (preamble.replace(COMMENTS, '').trim() !== '') return '`export const meta` must be its first statement';
  const lacking = ['name', 'description'].find((key) => {
    const [value = '', ...more] = meta.get(key) ?? [];
    return more.length > 0 || !/^["']|^`(?!.*\$\{)/s.test(value);
  });
  return lacking && `its \`meta\` needs a \`${lacking}\` that is one plain string`;
}

/** Every script that declares a `meta`. Those with a `fault` are not listed. */
export function workflowsOf(home: Home, tree: Tree): Workflow[] {
  const filter = { wants: (path: string) => /\.[cm]?[jt]s$/.test(path), skips: () => false };
  return placesFor(home, 'workflows', 'workflows').flatMap((place) =>
    walk(tree, place, filter).flatMap(({ path }) => {
      const { text } = tree.read(path);
      const opening = META.exec(text);
      if (!opening) return [];
      const start = opening.index + opening[0].length;
      const meta = membersIn(text.slice(start, start + MAX_META));
      const [name = '', ...texts] = ['name', 'description', 'whenToUse'].map((key) =>
        unquoted(meta.get(key)?.[0] ?? ''),
      );
      const route = below(place, path) ?? path.replace(/.*\//, '');
      const fault = faultOf(route, text.slice(0, opening.index), meta);
      return { name: nameIn(home, name), description: texts.filter(Boolean).join(' - '), path, fault };
    }),
  );
}
