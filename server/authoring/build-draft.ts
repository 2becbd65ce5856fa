import { createHash } from 'node:crypto';
import { exampleBlocks } from '../../grader/parent/build/statement.ts';
import { providedDeclarations } from '../../grader/parent/exercise/declarations.ts';
import { ExerciseError, type Problem } from '../../grader/parent/exercise/problem.ts';
import { normalizeSource } from '../../grader/parent/exercise/source.ts';
import type { ExerciseSource, ExerciseVersion } from '../../grader/shared/exercise-version.ts';
import type { User } from '../base/identity/user.ts';
import { Refusal } from '../base/refusal.ts';
import type { Services } from '../base/services.ts';
import { runUnstored } from '../submissions/run.ts';
import { sourceOf, type Draft } from './drafts.ts';

export type Build = { declarations: string | null } & (
  { version: ExerciseVersion; problem?: never } | { version?: never; problem: Problem }
);

const capacity = 16;

/** The last builds, oldest first. Any process can build the same again, so nothing depends on it. */
const recentBuilds = new Map<string, ExerciseVersion>();

/** Only its examples make a statement count for the tests, so an edit of its prose needs no new build. */
function buildKey({ slug, files }: ExerciseSource): string {
  const examples = exampleBlocks(files['statement.md'] ?? '').map(({ text }) => text);
  const content = JSON.stringify([slug, { ...files, 'statement.md': examples }]);
  return createHash('sha256').update(content).digest('hex');
}

function built(version: ExerciseVersion): Build {
  return { version, declarations: providedDeclarations(version.signature) };
}

async function buildAnew({ grader }: Services, source: ExerciseSource): Promise<Build> {
  try {
    return built(await grader.build(source));
  } catch (error) {
    if (!(error instanceof ExerciseError)) throw error;
    return { problem: error.problem, declarations: await grader.declarations(source) };
  }
}

/** For previews and trials only: its hash may be that of the same tests under other prose. */
export async function buildDraft(services: Services, user: User, draft: Draft): Promise<Build> {
  const source = normalizeSource(sourceOf(draft));
  const key = buildKey(source);
  const recent = recentBuilds.get(key);
  const build = recent
    ? built(recent)
    : await runUnstored(services, user, '', () => buildAnew(services, source));
  if (!build.version) return build;
  recentBuilds.delete(key);
  recentBuilds.set(key, build.version);
  if (recentBuilds.size > capacity) recentBuilds.delete(recentBuilds.keys().next().value!);
  return { ...build, version: { ...build.version, files: source.files } };
}

export async function requireBuild(services: Services, user: User, draft: Draft): Promise<ExerciseVersion> {
  const { version, problem } = await buildDraft(services, user, draft);
  if (version) return version;
  const { file, line, message } = problem;
  throw new Refusal(422, `The draft cannot be tried until it builds. In ${file}, line ${line}: ${message}`);
}
