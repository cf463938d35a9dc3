import { workflowsOf } from '../../../catalog/declared/workflows';
import { isSetAside } from '../../../catalog/intent';
import { below } from '../../../claude/layout';
import type { Files, Rule } from '../../rule';
import { manifestWith } from '../../json/samples';
import { quoted } from '../../wording';

const workflowAt = (path: string): Files => ({
  [path]:
    "export const meta = { name: 'survey', description: 'Surveys the code' };\nreturn await agent('Survey it.');\n",
});

export const workflowUnloaded: Rule = {
  id: 'workflow-unloaded',
  severity: 'warning',
  summary: 'Claude Code passes over a workflow script. The finding is on the manifest or settings beside it.',
  example: () => ({
    given: manifestWith('"version": "1.0.0"'),
    wrong: workflowAt('workflows/survey.ts'),
    right: workflowAt('workflows/survey.js'),
  }),
  json({ kind, path, home }, { catalog, report }) {
    const speaksForHome = kind === 'manifest' || (kind === 'settings' && !path.endsWith('.local.json'));
    if (!home || !speaksForHome) return;
    const workflows = workflowsOf(home, catalog.tree);
    // The source of a script that is built has the name of one that loads.
    const loaded = new Set(workflows.filter(({ fault }) => !fault).map(({ name }) => name));
    for (const { name, path, fault } of workflows) {
      if (!fault || loaded.has(name) || isSetAside(below(home.dir, path) ?? '')) continue;
      report({
        message: `The workflow ${quoted(path)} is not loaded: ${fault}.`,
        help: 'make it a `.js` file directly in `workflows/` that starts with `export const meta = { name: "…", description: "…" }`',
      });
    }
  },
};
