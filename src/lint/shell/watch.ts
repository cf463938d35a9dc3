// The surveys of one session: of its project, and of the user's own folder.
import { join } from 'node:path';
import { Catalog } from '../../catalog/catalog';
import { userFolder } from '../../claude/settings/user-setup';
import type { ToolRun } from '../../claude/transcripts/tool-runs';
import { projectOf } from '../../config/root';
import type { SessionPlace } from '../../config/session-place';
import { foldersUpTo, isInside, withSlashes } from '../../platform/paths';
import { pathsNamedBy } from './commands';
import { stampOf, takeSurvey, type Survey } from './survey';

interface Surveyed {
  catalog: Catalog;
  survey: Survey;
}

/** The rest of the user's folder is the client's own state. */
const OF_USER = ['skills', 'agents', 'commands', 'rules', 'CLAUDE.md', 'settings.json'];
const OF_PROJECT = ['.claude', '.claude-plugin', '.mcp.json', 'CLAUDE.md', 'CLAUDE.local.md'];

const OF_CLAUDE = /\/(\.claude(-plugin)?(\/|$)|(SKILL\.md|CLAUDE(\.local)?\.md|\.mcp\.json)$)/i;
const OF_ANOTHER_PROJECT = /\/(node_modules|\.claude\/worktrees)(\/|$)/;

/** What the commands name that is Claude Code's by its path, since a large project is not searched to the end. */
export const placesNamedBy = (runs: ToolRun[], root: string): string[] =>
  [...new Set(runs.flatMap(pathsNamedBy))].filter((path) => {
    const route = withSlashes(path.slice(root.length));
    const isOurs = OF_CLAUDE.test(route) && !OF_ANOTHER_PROJECT.test(route);
    return isOurs && isInside(root, path) && !isInside(userFolder(), path) && stampOf(path) !== 0;
  });

/** @param named further absolute paths to take whole */
export function surveysOf({ root, sessionFolder }: SessionPlace, named: string[]): Surveyed[] {
  const surveyOf = (folder: string, places: string[], searches: boolean): Surveyed => {
    const catalog = new Catalog({ root: folder });
    const paths = places
      .filter((place) => isInside(catalog.root, place))
      .map((place) => catalog.tree.pathOf(place));
    return { catalog, survey: takeSurvey(catalog, paths, searches) };
  };
  const user = userFolder();
  const ofUser = OF_USER.map((name) => join(user, name));
  const ofProject = foldersUpTo(root, sessionFolder)
    .flatMap((folder) => OF_PROJECT.map((name) => join(folder, name)))
    .filter((path) => path !== user);
  const project = surveyOf(root, [...ofProject, ...ofUser, ...named], true);
  return isInside(root, user) || stampOf(user) === 0
    ? [project]
    : [project, surveyOf(projectOf(user), ofUser, false)];
}
