// Holds the shape of the source. The published cycle rules pass over `require` and type imports,
// and the launcher is all `require`.
import { readFileSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';

const ROOT = resolve(import.meta.dirname, '../..');

/** The folders of src/, top to bottom. A folder may import only from the rows below its own. */
const LAYERS = [
  ['cli', 'hooks', 'mcp', 'lsp'],
  ['report'],
  ['audit', 'why'],
  ['lint'],
  ['evals', 'drift', 'author', 'recall'],
  ['route'],
  ['session'],
  ['catalog'],
  ['config'],
  ['claude'],
  ['platform'],
];

const RELATIVE_IMPORT = /(?:^(?:import|export|\})[^'\n]* from |(?<!\{)\b(?:import|require)\()'(\.[^']*)'/gm;

const isFile = (path) => statSync(path, { throwIfNoEntry: false })?.isFile();
const nameOf = (file) => relative(ROOT, file).replaceAll(sep, '/');

function importsIn(file, text = readFileSync(file, 'utf8')) {
  return [...text.matchAll(RELATIVE_IMPORT)].flatMap(({ 1: written, index }) => {
    const path = resolve(dirname(file), written);
    const target = [path, `${path}.ts`, join(path, 'index.ts')].find(isFile);
    return target ? { target, index } : [];
  });
}

function crossedBorder(file, target) {
  const [from, to] = [file, target].map((path) => /^src\/(\w+)\/(?:rules\/(\w+)\/)?/.exec(nameOf(path)));
  if (!from || !to) return undefined;
  if (from[2] && to[2] && from[2] !== to[2]) return 'A group of rules may not import from another.';
  const rowOf = (folder) => LAYERS.findIndex((row) => row.includes(folder));
  if (rowOf(from[1]) === -1) return `src/${from[1]} has no place among the layers.`;
  const goesDown = from[1] === to[1] || rowOf(to[1]) > rowOf(from[1]);
  return goesDown ? undefined : `src/${from[1]} may import only from the layers below it.`;
}

const graph = new Map();

function routeBetween(start, goal, seen = new Set()) {
  if (start === goal) return [goal];
  if (seen.has(start)) return undefined;
  seen.add(start);
  if (!graph.has(start)) graph.set(start, importsIn(start));
  for (const { target } of graph.get(start)) {
    const route = routeBetween(target, goal, seen);
    if (route) return [start, ...route];
  }
  return undefined;
}

function closedCycle(file, target) {
  const route = routeBetween(target, file);
  return route && `This import closes a cycle: ${route.map(nameOf).join(' → ')}.`;
}

const ruleFrom = (faultOf) => ({
  create: (context) => ({
    Program() {
      const { filename, sourceCode } = context;
      for (const { target, index } of importsIn(filename, sourceCode.text)) {
        const message = faultOf(filename, target);
        if (message) context.report({ message, loc: sourceCode.getLocFromIndex(index) });
      }
    },
  }),
});

export default { rules: { borders: ruleFrom(crossedBorder), 'no-cycle': ruleFrom(closedCycle) } };
