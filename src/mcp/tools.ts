// Each tool answers with the JSON of the command that it is named for. The SDK turns a throw into a tool error.
import type { CallToolResult, McpServer } from '@modelcontextprotocol/server';
import * as z from 'zod';
import { Catalog, type Scope } from '../catalog/catalog';
import { KINDS } from '../catalog/kinds';
import type { SessionPlace } from '../config/session-place';
import { driftReport } from '../drift/report';
import { errorsFirst } from '../lint/finding';
import { runLint } from '../lint/run';
import { forecastBudget } from '../session/listing/budget';
import { lintJson } from '../report/lint/json';
import { matchJson } from '../report/match/json';
import { WarmRankers } from './warm-rankers';

const annotations = { readOnlyHint: true, openWorldHint: false };

const scopeOr = (usual: Scope): z.ZodDefault<z.ZodEnum<{ project: 'project'; all: 'all' }>> =>
  z
    .enum(['project', 'all'])
    .default(usual)
    .describe("`all` adds the user's own skills, agents and commands, and the enabled plugins'");

const asResult = (value: object): CallToolResult => ({
  content: [{ type: 'text', text: JSON.stringify(value) }],
  structuredContent: { ...value },
});

export function addTools(server: McpServer, { root, sessionFolder }: SessionPlace): void {
  const rankers = new WarmRankers();

  server.registerTool(
    'match',
    {
      description: 'Rank the skills, agents, commands and documents that fit a request, by shared words.',
      annotations,
      inputSchema: z.strictObject({
        query: z.string().min(1).describe("The request, in the user's words"),
        limit: z.int().min(1).max(50).default(5),
        kind: z.enum(KINDS).optional(),
        frontmatterOnly: z.boolean().default(false).describe("Rank only on what Claude's router sees"),
        scope: scopeOr('all'),
      }),
    },
    ({ query, limit, kind, frontmatterOnly, scope }) => {
      const ranker = rankers.for(new Catalog({ root, scope }), frontmatterOnly);
      return asResult(matchJson(query, ranker.rank(query, { limit, kinds: kind && [kind] })));
    },
  );

  server.registerTool(
    'lint',
    {
      description:
        'Find what Claude Code will not load or will ignore in skills, agents, hooks, manifests and settings.',
      annotations,
      inputSchema: z.strictObject({
        paths: z
          .array(z.string())
          .default([])
          .describe('Files or folders in the project; by default all of it'),
        limit: z.int().min(1).default(50).describe('The most findings to return, errors first'),
        scope: scopeOr('project'),
      }),
    },
    ({ paths, limit, scope }) => {
      const run = runLint(new Catalog({ root, scope }), { paths });
      const findings = errorsFirst(run.findings).slice(0, limit);
      return asResult({ ...lintJson({ ...run, findings }), omitted: run.findings.length - findings.length });
    },
  );

  server.registerTool(
    'budget',
    {
      description: 'Forecast which skill descriptions Claude Code drops from its listing for want of room.',
      annotations,
      inputSchema: z.strictObject({
        window: z
          .int()
          .min(1)
          .optional()
          .describe("The context window in tokens; by default the configured model's"),
        scope: scopeOr('all'),
      }),
    },
    ({ window, scope }) =>
      asResult({ version: 1, ...forecastBudget(new Catalog({ root, sessionFolder, scope }), { window }) }),
  );

  server.registerTool(
    'drift_report',
    {
      description:
        "Read the stored verdicts on whether agents' descriptions still match what they say they do.",
      annotations,
      inputSchema: z.strictObject({
        agents: z.array(z.string()).default([]).describe('Agent ids; by default every agent'),
        scope: scopeOr('all'),
      }),
    },
    async ({ agents, scope }) => asResult(await driftReport(new Catalog({ root, scope }), agents)),
  );
}
