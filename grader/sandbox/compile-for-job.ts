import type { AuthorJob, RunJob } from '../shared/protocol/jobs.ts';
import type { Purpose } from '../shared/protocol/purpose.ts';
import { compile } from './compile/compile.ts';
import type { Isolate } from './isolate.ts';

interface Remembered {
  key: string;
  compiled: ReturnType<typeof compile>;
}

/** By purpose, what the series that has this isolate compiled last. Most of its jobs are of one source. */
const lastCompiled = new WeakMap<Isolate, Map<Purpose, Remembered>>();

export function compileForJob(
  job: RunJob | AuthorJob,
  purpose: Purpose,
  isolate: Isolate,
): ReturnType<typeof compile> {
  const { entryNames, ownClasses } = job.kind === 'run' ? job : { entryNames: ['default'], ownClasses: [] };
  const compileNow = (): ReturnType<typeof compile> => compile(job.source, entryNames, purpose, ownClasses);
  // No two sources of a search are alike, and they are large.
  if (job.series === undefined || purpose === 'repair') return compileNow();
  const byPurpose = lastCompiled.get(isolate) ?? new Map<Purpose, Remembered>();
  const key = JSON.stringify([job.source, entryNames, ownClasses]);
  const last = byPurpose.get(purpose);
  const compiled = last?.key === key ? last.compiled : compileNow();
  lastCompiled.set(isolate, byPurpose.set(purpose, { key, compiled }));
  return compiled;
}
