// The skills and agents that Claude can pick in this session.
import type { Catalog } from '../../catalog/catalog';
import type { Entry } from '../../catalog/entry';
import type { Home } from '../../claude/layout';
import { listedAgents } from '../../session/listing/agents';
import { forecastBudget } from '../../session/listing/budget';

function homesOf(catalog: Catalog): Home[] {
  const root = catalog.homeOf('SKILL.md');
  return [...catalog.sessionHomes(), ...(root ? [root] : [])];
}

export const agentsOf = (catalog: Catalog): Entry[] => listedAgents(catalog, homesOf(catalog));

export function skillsOf(catalog: Catalog): Entry[] {
  const plugins = new Set([undefined, ...homesOf(catalog).map(({ plugin }) => plugin)]);
  const skills = forecastBudget(catalog).skills.filter(({ plugin }) => plugins.has(plugin));
  const dropped = skills.filter(({ reason }) => reason === 'budget');
  return [...dropped, ...skills.filter(({ listed }) => listed === 'full')].map(({ path }) =>
    catalog.entryAt(path),
  );
}
