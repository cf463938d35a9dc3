// The surveys of one session: of its project, and of the user's own folder.
import { join } from 'node:path';
import { Catalog } from '../../catalog/catalog';
import { userFolder } from '../../claude/settings/user-setup';
import { projectOf } from '../../config/root';
import type { SessionPlace } from '../../config/session-place';
import { foldersUpTo, isInside } from '../../platform/paths';
import { changeTimeOf } from '../../platform/change-time';
import { takeSurvey, type Survey } from './survey';

interface Surveyed {
  catalog: Catalog;
  survey: Survey;
}

/** The rest of the user's folder is the client's own state. */
const OF_USER = ['skills', 'agents', 'commands', 'rules', 'CLAUDE.md', 'settings.json'];
const OF_PROJECT = ['.claude', '.claude-plugin', '.mcp.json', 'CLAUDE.md', 'CLAUDE.local.md'];

/**
 * @param named further absolute paths to take whole
 * @param since when the session last looked
 */
export function surveysOf({ root, sessionFolder }: SessionPlace, named: string[], since: number): Surveyed[] {
  const surveyOf = (folder: string, places: string[], searches: boolean): Surveyed => {
    const catalog = new Catalog({ root: folder });
    const paths = places
      .filter((place) => isInside(catalog.root, place))
      .map((place) => catalog.tree.pathOf(place));
    return { catalog, survey: takeSurvey(catalog, { places: paths, searches, since }) };
  };
  const user = userFolder();
  const ofUser = OF_USER.map((name) => join(user, name));
  const ofProject = foldersUpTo(root, sessionFolder)
    .flatMap((folder) => OF_PROJECT.map((name) => join(folder, name)))
    .filter((path) => path !== user);
  const project = surveyOf(root, [...ofProject, ...ofUser, ...named], true);
  return isInside(root, user) || changeTimeOf(user) === 0
    ? [project]
    : [project, surveyOf(projectOf(user), ofUser, false)];
}
