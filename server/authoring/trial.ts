import { studentView, type StudentResult } from '../../grader/parent/student-view.ts';
import type { ExerciseVersion } from '../../grader/shared/exercise-version.ts';
import type { User } from '../base/identity/user.ts';
import type { Services } from '../base/services.ts';
import { runUnstored } from '../submissions/run.ts';
import { requireBuild } from './build-draft.ts';
import { requireDraft, type Draft } from './drafts.ts';

/** A draft, open to its author as an exercise is to a student with full feedback. */
export interface Trial {
  services: Services;
  user: User;
  draft: Draft;
  version: ExerciseVersion;
  level: 'full';
}

export async function openTrial(services: Services, user: User, draftId: number): Promise<Trial> {
  const draft = await requireDraft(services.store.read, user, draftId);
  return { services, user, draft, version: await requireBuild(services, user, draft), level: 'full' };
}

/** What a student would be told about this source. Nothing is stored. */
export function gradeTrial(
  { services, user, version, level }: Trial,
  source: string,
): Promise<StudentResult> {
  const { grader } = services;
  return runUnstored(services, user, source, async () => {
    const result = await grader.grade(version, source);
    return studentView({ ...result, ...(await grader.explain(version, source, result)) }, level);
  });
}
