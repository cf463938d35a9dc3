// What there is to recall, kind by kind. Nothing is looked for until its kind is asked for.
import { Catalog } from '../../catalog/catalog';
import type { SessionPlace } from '../../config/session-place';
import type { Source } from '../candidate';
import type { RecallPlan } from '../consent';
import type { RecallKind } from '../settings';
import { autoMemoryOf } from './auto-memory';
import { componentsOf } from './components';
import { docsSource } from './docs';
import { describedFirst, sourceOfEntries } from './entries';
import { surveyOf, type Survey } from './survey';
import { toolsSource } from './tools';

export class Sources {
  /** For the user. */
  readonly notices: string[] = [];
  #project: Catalog | undefined;
  #session: Catalog | undefined;
  #survey: Survey | undefined;

  constructor(
    private readonly place: SessionPlace,
    private readonly plan: RecallPlan,
    private readonly tools: string[],
  ) {}

  get isSurveyDue(): boolean {
    return this.#survey?.isDue ?? false;
  }

  of(kind: RecallKind): Source {
    if (kind === 'tools') return toolsSource(this.tools);
    if (kind === 'skills' || kind === 'agents') {
      const catalog = (this.#session ??= new Catalog({ ...this.place, scope: 'all' }));
      return sourceOfEntries(catalog, kind, componentsOf(catalog, kind));
    }
    const catalog = (this.#project ??= new Catalog(this.place));
    const survey = (this.#survey ??= surveyOf(catalog));
    if (kind === 'docs') return docsSource(catalog, survey);
    const paths = new Set([...survey.memory, ...survey.newer.memory, ...this.#notes(catalog)]);
    return sourceOfEntries(catalog, kind, describedFirst([...paths].map((path) => catalog.entryAt(path))));
  }

  #notes(catalog: Catalog): string[] {
    if (!this.plan.autoMemory) return [];
    const { paths, refused } = autoMemoryOf(catalog, this.plan.isTrusted);
    if (refused !== undefined)
      this.notices.push(
        `${refused} keeps Claude's notes outside the project. They are not recalled until you trust it: see /fingerpost:setup.`,
      );
    return paths;
  }
}
