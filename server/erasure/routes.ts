import { z } from 'zod';
import { userSchema } from '../accounts/own-account.ts';
import { redirectWithNotice } from '../base/http/notice.ts';
import { api, idField, page, type Context, type Route } from '../base/http/route.ts';
import { toUser } from '../base/identity/user.ts';
import { eraseAccount, erasureFields } from './erase.ts';
import { planErasure } from './plan.ts';

const path = '/admin/users/:userId/erasure';
const params = z.object({ userId: idField });

const planSchema = z.object({
  account: userSchema,
  places: z.array(z.object({ course: z.string(), name: z.string(), role: z.string() })),
  submissions: z.int(),
  exercises: z.int().describe('Private exercises. They stay.'),
  formerHolders: z.array(userSchema).describe('Accounts that had this address before. They stay.'),
  obstacles: z.array(z.string()).describe('Why it cannot be erased now.'),
});

type ErasureContext = Context<z.output<typeof params>>;

async function readPlan({ services, user, params }: ErasureContext): Promise<z.output<typeof planSchema>> {
  const plan = await planErasure(services.store.read, user, params.userId);
  return {
    ...plan,
    account: toUser(plan.account),
    formerHolders: plan.formerHolders.map(toUser),
    places: plan.places.map(({ course, name, role }) => ({ course: course.code, name, role })),
  };
}

async function showErasure(context: ErasureContext): Promise<void> {
  context.response.render('pages/accounts/erasure', {
    title: 'Erase an account',
    pageClass: 'narrow',
    ...(await readPlan(context)),
  });
}

export const erasureRoutes: Route[] = [
  page({ method: 'get', path, params, handle: showErasure }),
  page({
    method: 'post',
    path,
    params,
    body: erasureFields,
    async handle({ services, user, params: { userId }, body, response }) {
      await eraseAccount(services, user, userId, body.email);
      redirectWithNotice(response, userId === user.id ? '/sign-in' : '/admin', 'The account is erased.');
    },
    showAgain: showErasure,
  }),
  api({
    method: 'get',
    path,
    summary: 'Say what erasing an account would remove',
    params,
    answer: planSchema,
    handle: readPlan,
  }),
  api({
    method: 'post',
    path,
    summary: 'Erase an account, for good',
    status: 204,
    params,
    body: erasureFields,
    handle: ({ services, user, params, body }) => eraseAccount(services, user, params.userId, body.email),
  }),
];
