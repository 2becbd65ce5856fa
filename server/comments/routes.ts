import { z } from 'zod';
import { lineId } from '../../grader/shared/project/text.ts';
import { nextPathField } from '../accounts/fields.ts';
import { wantsJson } from '../base/http/errors.ts';
import { formNumber } from '../base/http/form-fields.ts';
import { api, idField, page, type Context, type Route, type TypedForm } from '../base/http/route.ts';
import { courseParams, seatFor } from '../membership/address.ts';
import { renderPartial } from '../presentation/partial.ts';
import { addComment, deleteComment } from './comments.ts';
import { openDiscussion } from './discussion.ts';
import { commentFields, commentSchema, commentsQuery, textField, type CommentView } from './fields.ts';
import { presentListing } from './listing.ts';
import { addPhrase, deletePhrase, listPhrases, phraseSchema } from './phrases.ts';

const params = z.object({ id: idField });
const comments = { path: '/submissions/:id/comments', params, query: commentsQuery };
const commentParams = params.extend({ commentId: idField });
const phraseParams = courseParams.extend({ phraseId: idField });

/** A form goes back to its page. Its script gets the listing, and takes the changed line from it. */
async function showChange(
  context: Context<{ id: number }, z.output<typeof commentsQuery>, { next: string }>,
  comment: CommentView,
): Promise<void> {
  const { services, user, params, query, body, request, response } = context;
  const anchor = lineId(comment);
  if (!wantsJson(request)) return response.redirect(303, `${body.next}#${anchor}`);
  const listing = await presentListing(services.store.read, user, params.id, {
    within: query.assignment,
    next: body.next,
  });
  response.json({ anchor, html: await renderPartial(response, 'comments/listing', { listing }) });
}

export const commentRoutes: Route[] = [
  page({
    ...comments,
    method: 'post',
    body: z.preprocess(
      (form: TypedForm) => ({ ...form, line: formNumber(form.line), savePhrase: Boolean(form.savePhrase) }),
      commentFields.extend({ next: nextPathField }).strip(),
    ),
    async handle(context) {
      const { services, user, params, query, body } = context;
      await showChange(context, await addComment(services.store, user, params.id, { ...body, ...query }));
    },
    showAgain: ({ body, request, response }) =>
      response.render('pages/comment-again', {
        title: 'The comment was not saved',
        form: body,
        action: request.originalUrl,
      }),
  }),
  page({
    method: 'post',
    path: `${comments.path}/:commentId/delete`,
    params: commentParams,
    query: commentsQuery,
    body: z.object({ next: nextPathField }),
    async handle(context) {
      const { services, user, params } = context;
      await showChange(context, await deleteComment(services.store, user, params.id, params.commentId));
    },
  }),
  page({
    method: 'post',
    path: '/courses/:code/phrases/:phraseId/delete',
    params: phraseParams,
    async handle(context) {
      await deletePhrase(context.services.store, await seatFor(context), context.params.phraseId);
      context.response.json({});
    },
  }),
  api({
    ...comments,
    method: 'get',
    summary: "List the comments on a submission's lines that you may see, oldest first",
    answer: z.array(commentSchema),
    handle: async ({ services, user, params, query }) =>
      (await openDiscussion(services.store.read, user, params.id, query.assignment)).comments,
  }),
  api({
    ...comments,
    method: 'post',
    summary: 'Comment on a line as staff, or reply on a commented line as its student',
    status: 201,
    body: commentFields,
    answer: commentSchema,
    handle: ({ services, user, params, query, body }) =>
      addComment(services.store, user, params.id, { ...query, ...body }),
  }),
  api({
    method: 'delete',
    path: `${comments.path}/:commentId`,
    summary: 'Delete a comment of yours or, as an instructor, any in your course',
    status: 204,
    params: commentParams,
    handle: async ({ services, user, params }) =>
      void (await deleteComment(services.store, user, params.id, params.commentId)),
  }),
  api({
    method: 'get',
    path: '/courses/:code/phrases',
    summary: "List a course's saved phrases",
    params: courseParams,
    answer: z.array(phraseSchema),
    handle: async (context) => listPhrases(context.services.store.read, await seatFor(context)),
  }),
  api({
    method: 'post',
    path: '/courses/:code/phrases',
    summary: 'Save a phrase for use in comments',
    status: 201,
    params: courseParams,
    body: z.strictObject({ text: textField }),
    answer: phraseSchema,
    handle: async (context) => addPhrase(context.services.store, await seatFor(context), context.body.text),
  }),
  api({
    method: 'delete',
    path: '/courses/:code/phrases/:phraseId',
    summary: 'Remove a saved phrase. Comments that used it stay',
    status: 204,
    params: phraseParams,
    handle: async (context) =>
      deletePhrase(context.services.store, await seatFor(context), context.params.phraseId),
  }),
];
