// A draft as a student would meet it, and the JSON for that page's script.
import { z } from 'zod';
import { providedDeclarations } from '../../../grader/parent/exercise/declarations.ts';
import { mistakesOf } from '../../../grader/parent/exercise/mistakes.ts';
import { programOf } from '../../../grader/parent/exercise/programs.ts';
import { rightAnswersOf } from '../../../grader/parent/exercise/right-answers.ts';
import { formatTypedInput, typingHelp } from '../../../grader/parent/exercise/typed-input.ts';
import { page, type Route } from '../../base/http/route.ts';
import { renderPartial } from '../../presentation/partial.ts';
import { presentResult } from '../../presentation/result.ts';
import { presentStatement } from '../../presentation/statement.ts';
import { sourceIn } from '../../submissions/code-fields.ts';
import { exampleInputs, replayCode, runCode } from '../../workspace/practice.ts';
import { replayBody } from '../../workspace/script-routes.ts';
import { buildDraft } from '../build-draft.ts';
import { requireDraft } from '../drafts.ts';
import { draftParams as params, trialBody } from '../schemas.ts';
import { gradeTrial, openTrial } from '../trial.ts';
import { draftRoute } from './addresses.ts';

const trialRoute = `${draftRoute}/try`;

export const trialPages: Route[] = [
  page({
    method: 'get',
    path: trialRoute,
    params,
    async handle({ services, user, params, response }) {
      const draft = await requireDraft(services.store.read, user, params.draftId);
      const { version, problem } = await buildDraft(services, user, draft);
      const title = `Trying ${draft.name}`;
      if (!version) return response.status(422).render('pages/authoring/unbuilt', { title, draft, problem });
      const answers = [
        'starter.ts',
        ...rightAnswersOf(version),
        ...mistakesOf(version).flatMap(({ files }) => files),
      ]
        .sort()
        .map((path) => [path, programOf(version, path)] as const);
      response.render('pages/authoring/trial', {
        title,
        pageClass: 'workspace-page authoring-page',
        scripts: ['trial'],
        draft,
        exercise: version,
        statement: presentStatement(version),
        bySpec: version.spec !== undefined,
        answers: answers.map(([path]) => path),
        input: formatTypedInput(version.signature, exampleInputs(version)[0] ?? []),
        typingHelp: typingHelp(version.signature),
        setup: JSON.stringify({
          userId: user.id,
          csrfToken: response.locals.csrfToken as string,
          draftId: draft.id,
          answers: Object.fromEntries(answers),
          declarations: providedDeclarations(version.signature),
        }),
      });
    },
  }),
  page({
    method: 'post',
    path: `${trialRoute}/run`,
    params,
    body: trialBody.extend({ input: z.string().optional() }),
    async handle({ services, user, params, body, response }) {
      const run = await runCode(await openTrial(services, user, params.draftId), sourceIn(body), body.input);
      response.json({ html: await renderPartial(response, 'result/run', run) });
    },
  }),
  page({
    method: 'post',
    path: `${trialRoute}/submit`,
    params,
    body: trialBody,
    async handle({ services, user, params, body, response }) {
      const trial = await openTrial(services, user, params.draftId);
      const result = presentResult(await gradeTrial(trial, sourceIn(body)), trial.version);
      response.json({ html: await renderPartial(response, 'result/graded', result) });
    },
  }),
  page({
    method: 'post',
    path: `${trialRoute}/replay`,
    params,
    body: replayBody,
    async handle({ services, user, params, body, response }) {
      const trial = await openTrial(services, user, params.draftId);
      response.json(await replayCode(trial, body.source, body.calls ?? body.input));
    },
  }),
];
