// Each tool answers with the JSON of the command that it is named for. The SDK turns a throw into a tool error.
import type { CallToolResult, McpServer } from '@modelcontextprotocol/server';
import * as z from 'zod';
import { Catalog, type Scope } from '../catalog/catalog';
import { KINDS } from '../catalog/kinds';
import type { SessionPlace } from '../config/session-place';
import { DRIFT_KINDS } from '../drift/key';
import { driftReport } from '../drift/report';
import { errorsFirst } from '../lint/finding';
import { runLint } from '../lint/run';
import { forecastBudget } from '../session/listing/budget';
import { lintJson } from '../report/lint/json';
import { matchJson } from '../report/match/json';
import { withMarks } from '../session/marks';
import { why } from '../why/why';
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

export function addTools(server: McpServer, place: SessionPlace): void {
  const rankers = new WarmRankers();
  const open = (scope: Scope): Catalog => new Catalog({ ...place, scope });

  server.registerTool(
    'why',
    {
      description:
        "Find why a skill, command, agent, rule, hook, plugin, MCP server or output style does not trigger, load or run here. Call it first when one is ignored: it checks the user's real settings and past sessions.",
      annotations,
      // A deferred tool would cost a search before the call.
      _meta: { 'anthropic/alwaysLoad': true },
      inputSchema: z.strictObject({
        name: z
          .string()
          .optional()
          .describe('A name, a path or a hook event; leave it out to check everything'),
        request: z.string().optional().describe('A request for which it should have been picked'),
      }),
    },
    ({ name, request }) => asResult(why(open('all'), { name: name?.trim() || undefined, request })),
  );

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
      const catalog = open(scope);
      const matches = rankers.for(catalog, frontmatterOnly).rank(query, { limit, kinds: kind && [kind] });
      return asResult(matchJson(query, withMarks(catalog, matches)));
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
          .describe('Files, folders or entries in the project; by default all of it'),
        limit: z.int().min(1).default(50).describe('The most findings to return, errors first'),
        scope: scopeOr('project'),
      }),
    },
    ({ paths, limit, scope }) => {
      const run = runLint(open(scope), { paths });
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
    ({ window, scope }) => asResult({ version: 1, ...forecastBudget(open(scope), { window }) }),
  );

  server.registerTool(
    'drift_report',
    {
      description:
        "Read the stored verdicts on whether agents' descriptions still match what they say they do.",
      annotations,
      inputSchema: z.strictObject({
        agents: z.array(z.string()).default([]).describe('Agent ids; by default every agent'),
        kinds: z.array(z.enum(DRIFT_KINDS)).optional().describe('By default agents only'),
        scope: scopeOr('all'),
      }),
    },
    async ({ agents, kinds, scope }) => asResult(await driftReport(open(scope), agents, kinds)),
  );
}
