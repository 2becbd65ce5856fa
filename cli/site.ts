import type { ExerciseSource } from '../grader/shared/exercise-version.ts';
import { publishReportSchema, type PublishReport } from '../server/exercises/publish-report.ts';
import type { RegradeOptions } from '../server/regrade/regrade.ts';
import { regradeReportSchema, type RegradeReport } from '../server/regrade/report.ts';
import type { ProgressDisplay } from './progress.ts';
import { postToServer } from './remote-server.ts';

export interface SiteOptions {
  server?: string;
  data?: string;
  jobs?: number;
}

type RegradeRequest = Pick<RegradeOptions, 'course' | 'dryRun' | 'against' | 'failOnDrop'>;

/** What a command can ask of an installation, whether it is here or behind `--server`. */
export interface Site {
  publish(
    exercises: ExerciseSource[],
    options: { owner?: string; dryRun?: boolean },
    display: ProgressDisplay,
  ): Promise<PublishReport>;
  regrade(slug: string, request: RegradeRequest, display: ProgressDisplay): Promise<RegradeReport>;
  undo(slug: string, request: RegradeRequest, display: ProgressDisplay): Promise<RegradeReport>;
}

function remoteSite(server: string): Site {
  const regradeAt =
    (ending: string): Site['regrade'] =>
    (slug, body, display) => {
      const path = `/exercises/${encodeURIComponent(slug)}/regrades${ending}`;
      return postToServer(server, { path, body, answer: regradeReportSchema }, display);
    };
  return {
    publish: (exercises, { dryRun }, display) =>
      postToServer(
        server,
        { path: '/publications', body: { exercises, dryRun }, answer: publishReportSchema },
        display,
      ),
    regrade: regradeAt(''),
    undo: regradeAt('/undo'),
  };
}

export async function withSite<T>(options: SiteOptions, use: (site: Site) => Promise<T>): Promise<T> {
  if (options.server !== undefined) return use(remoteSite(options.server));
  return (await import('./local-site.ts')).withLocalSite(options, use);
}
