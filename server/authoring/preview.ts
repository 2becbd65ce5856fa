import type { Response } from 'express';
import type { Problem } from '../../grader/parent/exercise/problem.ts';
import type { User } from '../base/identity/user.ts';
import type { Services } from '../base/services.ts';
import { renderMarkdown } from '../presentation/markdown.ts';
import { renderPartial } from '../presentation/partial.ts';
import { presentStatement } from '../presentation/statement.ts';
import { buildDraft } from './build-draft.ts';
import type { Draft } from './drafts.ts';

export interface Preview {
  revision: number;
  html: string;
  problem: Problem | null;
  declarations: string | null;
}

/** The statement as students will see it. While the draft does not build, its examples stay undrawn. */
export async function previewDraft(
  { services, user, response }: { services: Services; user: User; response: Response },
  draft: Draft,
): Promise<Preview> {
  const { version, problem = null, declarations } = await buildDraft(services, user, draft);
  const statement = version
    ? presentStatement(version)
    : [{ html: renderMarkdown(draft.files['statement.md'] ?? '') }];
  const html = await renderPartial(response, 'authoring/task', { exercise: version, statement });
  return { revision: draft.revision, html, problem, declarations };
}
