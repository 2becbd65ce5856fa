import { admins, withBody, type Expectation, type Expectations } from '../expectation.ts';

const addUser = (email: string): Expectation => withBody(admins, { name: 'Dr Sample', email });

const erase: Expectation = {
  allowed: admins,
  async send({ server }) {
    const { user } = await server.addUser();
    return { params: { userId: user.id }, body: { email: user.email } };
  },
};

export const expectations: Expectations = {
  'GET /admin/users/:userId/erasure': { allowed: admins },
  'POST /admin/users/:userId/erasure': erase,
  'GET /api/v1/admin/users/:userId/erasure': { allowed: admins },
  'POST /api/v1/admin/users/:userId/erasure': erase,
  'GET /admin': { allowed: admins },
  'POST /admin/users': addUser('by-page@example.edu'),
  'POST /admin/users/:userId/role': withBody(admins, { role: 'instructor' }),
  'POST /admin/users/:userId/password-link': { allowed: admins },
  'POST /admin/registration': withBody(admins, { open: true }),
  'GET /api/v1/admin/users': { allowed: admins },
  'POST /api/v1/admin/users': addUser('by-api@example.edu'),
  'PUT /api/v1/admin/users/:userId/role': withBody(admins, { role: 'instructor' }),
  'POST /api/v1/admin/users/:userId/password-link': { allowed: admins },
  'PUT /api/v1/admin/registration': withBody(admins, { open: true }),
};
