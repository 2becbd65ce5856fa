import type { Client } from '../../support/client.ts';
import { addCourse, secretOf, succeeded, type TestCourse } from '../../support/course.ts';
import { describeOnBothDatabases } from '../../support/databases.ts';
import {
  codesOf,
  startProvider,
  startSignOnServer,
  type SignOnServer,
  type TestProvider,
} from '../../support/sign-on.ts';
import { password, type SignedInClient } from '../../support/users.ts';

describeOnBothDatabases('accounts that sign on', (databases) => {
  let provider: TestProvider;
  let server: SignOnServer;
  let admin: SignedInClient;

  beforeAll(async () => {
    provider = await startProvider();
    server = await startSignOnServer(provider, (await databases.create()).env);
    admin = await server.addUser({ role: 'admin' });
  });
  afterAll(() => Promise.all([server.close(), provider.stop()]));

  const list = (course: TestCourse, { email }, role = 'student') =>
    course.call('POST', '/people', { name: 'Listed Sample', email, role });
  const holderOf = async ({ id }) =>
    (await server.store.read.member.findUniqueOrThrow({ where: { id } })).userId;
  const invitationTo = async (course: TestCourse, { id }) =>
    `/invitations/${secretOf((await course.call('POST', `/people/${id}/invitation`)).link)}`;
  const submit = (client: Client) => client.submit('closest-value', '// Sample work');
  async function withToken<C extends Client>(client: C) {
    client.token = /tg_\w+/.exec((await client.post('/account/tokens')).text)![0];
    return client;
  }

  describe('which account', () => {
    test('the subject decides, and an account without a password follows a new address', async () => {
      const person = provider.addPerson();
      const { user } = await server.signOn(person);
      const formerAddress = person.email;
      person.email = `renamed-${formerAddress}`;
      expect((await server.signOn(person)).user).toMatchObject({ id: user.id, email: person.email });
      const successor = await server.signOn(provider.addPerson({ email: formerAddress }));
      expect(successor.user.id).not.toBe(user.id);
    });

    test('the same subject at another issuer is somebody else', async () => {
      const [person, { user }] = [provider.addPerson(), await server.addUser()];
      const data = {
        issuer: 'https://id.example.org',
        subject: person.sub,
        userId: user.id,
        usedAt: new Date(),
      };
      await server.store.write((tx) => tx.signOn.create({ data }));
      expect((await server.signOn(person)).user.id).not.toBe(user.id);
    });

    test('first sign-ons at once make one account, which claims its place once', async () => {
      const [person, course] = [provider.addPerson(), await addCourse(server)];
      await list(course, person);
      const all = await Promise.all([1, 2, 3, 4].map(() => server.signOn(person)));
      expect(new Set(all.map(({ user }) => user.id)).size).toBe(1);
      const claims = { action: 'member.claim', course: { code: course.code } };
      expect(await server.store.read.courseEvent.count({ where: claims })).toBe(1);
    });

    test("a new address that is another account's takes nothing from it", async () => {
      const [person, other] = [provider.addPerson(), await server.addUser()];
      const { user } = await server.signOn(person);
      person.email = other.user.email;
      expect((await server.signOn(person)).user).toEqual(user);
      expect((await other.api('GET', '/account')).json).toEqual(other.user);
    });

    test.each([false, undefined])(
      'with email_verified %s it claims nothing, and leaves the address free',
      async (verdict) => {
        const [person, course] = [provider.addPerson({ email_verified: verdict }), await addCourse(server)];
        const place = await list(course, person);
        const { user } = await server.signOn(person);
        expect(user).toMatchObject({
          email: expect.stringMatching(/@treegrade\.invalid$/),
          emailStatus: 'unchecked',
        });
        expect(await holderOf(place)).toBeNull();
        const owner = await server.signOn(provider.addPerson({ email: person.email }));
        expect([owner.user.email, await holderOf(place)]).toEqual([person.email, owner.user.id]);
      },
    );

    test('an account that began with no address gets it, and its place, once it is verified', async () => {
      const person = provider.addPerson({ email: undefined });
      const [{ user }, course] = [await server.signOn(person), await addCourse(server)];
      person.email = 'verified-later@example.edu';
      const place = await list(course, person);
      expect((await server.signOn(person)).user).toEqual({
        ...user,
        email: person.email,
        emailStatus: 'confirmed',
      });
      expect(await holderOf(place)).toBe(user.id);
    });

    test('erasing takes the sign-on too, and the next one starts afresh', async () => {
      const person = provider.addPerson();
      const { id, email } = (await server.signOn(person)).user;
      expect((await admin.post(`/admin/users/${id}/erasure`, { email })).status).toBe(303);
      expect(await server.store.read.signOn.count({ where: { subject: person.sub } })).toBe(0);
      expect((await server.signOn(person)).user.id).toBeGreaterThan(id);
    });
  });

  test("erasing reaches the free places under a verified address that is not the account's own", async () => {
    const [person, course] = [provider.addPerson(), await addCourse(server)];
    const { id } = await list(course, person);
    await course.call('POST', '/archive', { archived: true });
    const { user } = await server.join(await server.addUser(), person);
    await admin.post(`/admin/users/${user.id}/erasure`, { email: user.email });
    expect(await server.store.read.member.count({ where: { id } })).toBe(0);
  });

  describe('an address that has an account', () => {
    test('that an administrator added is pointed to its link, since it has no password', async () => {
      const person = provider.addPerson();
      await succeeded(admin.api('POST', '/admin/users', { name: person.name, email: person.email }));
      expect((await server.signOn(person)).answer.text).toContain('Open the link that you were given');
    });

    test('and was given to somebody new lets them in to their places, and takes nothing from the account', async () => {
      const [leaver, course] = [await server.signOn(provider.addPerson()), await addCourse(server)];
      const person = provider.addPerson({ email: leaver.user.email });
      const client = await server.signOn(person);
      expect(client.answer.text).toContain('That was not me');
      await server.finish(client, await client.post('/sign-on/own-account'), person);
      expect(await holderOf(await list(course, person))).toBe(client.user.id);
      expect(client.user.id).not.toBe(leaver.user.id);
      expect((await leaver.request('/api/v1/account')).json).toEqual(leaver.user);
    });

    test('opens it neither verified nor not, nor by disowning it, and the page says how to join', async () => {
      const person = provider.addPerson({ email: admin.user.email });
      const refused = await server.signOn(person);
      expect([refused.answer.status, refused.user]).toEqual([409, undefined]);
      expect(refused.answer.text).toMatch(/Sign in to it[^]*Join the accounts/);
      expect(refused.answer.text).not.toContain('That was not me');
      const insisted = await server.finish(refused, await refused.post('/sign-on/own-account'), person);
      expect([insisted.answer.status, insisted.user]).toEqual([409, undefined]);
      const unverified = await server.signOn(
        provider.addPerson({ email: admin.user.email, email_verified: false }),
      );
      expect(unverified.user.role).toBe('student');
    });

    test('is taken from an unconfirmed one only after "That was not me"', async () => {
      const squatter = await server.addUser();
      const { email } = squatter.user;
      const person = provider.addPerson({ email });
      const client = await server.signOn(person, '/courses');
      expect(client.answer.text).toContain('That was not me');
      expect((await squatter.api('GET', '/account')).json.email).toBe(email);
      await server.finish(client, await client.post('/sign-on/own-account', { next: '/courses' }), person);
      expect([client.answer.location, client.user.email]).toEqual(['/courses', email]);
      expect(client.user.id).not.toBe(squatter.user.id);
      expect((await squatter.api('GET', '/account')).json.email).toMatch(/@treegrade\.invalid$/);
    });
  });

  describe('joining', () => {
    test('from its own session confirms the address, claims its places, and keeps the password', async () => {
      const [client, course] = [await server.addUser(), await addCourse(server)];
      const { id, email } = client.user;
      const person = provider.addPerson({ email });
      const place = await list(course, person);
      const departure = await client.post('/sign-on/join');
      expect(departure.headers.get('refresh')).toContain('prompt=login');
      expect((await server.finish(client, departure, person)).answer.location).toBe('/account');
      expect((await server.signOn(person)).user).toMatchObject({ id, emailStatus: 'confirmed' });
      expect(await holderOf(place)).toBe(id);
      expect((await server.stranger().post('/sign-in', { email, password })).status).toBe(303);
    });

    test('needs our own form, and the session that began it', async () => {
      const [client, other, person] = [await server.addUser(), await server.addUser(), provider.addPerson()];
      expect((await client.post('/sign-on/join', {}, { 'sec-fetch-site': 'same-site' })).status).toBe(403);
      const callback = await provider.visit(await client.post('/sign-on/join'), person);
      for (const [name, value] of client.cookies)
        if (name.includes('sign_on')) other.cookies.set(name, value);
      expect((await other.get(callback)).status).toBe(400);
      await server.store.write((tx) => tx.session.deleteMany({ where: { userId: client.user.id } }));
      expect((await client.get(callback)).status).toBe(400);
      expect(await server.store.read.signOn.count({ where: { subject: person.sub } })).toBe(0);
    });

    test('an account has one sign-on, which only its password parts from it', async () => {
      const client = await server.join(await server.addUser(), provider.addPerson());
      const second = provider.addPerson();
      expect((await server.join(client, second)).answer.status).toBe(409);
      expect((await client.post('/sign-on/part', { current: 'a guess' })).status).toBe(403);
      expect((await client.post('/sign-on/part', { current: password })).status).toBe(303);
      expect((await server.join(client, second)).answer.status).toBe(303);
    });

    test("a new password, typed or by link, ends a sign-on that is not under the account's own address, and says so", async () => {
      const fields = { current: password, password: 'another password' };
      for (const isOwn of [true, false]) {
        for (const byLink of [true, false]) {
          const client = await server.addUser();
          const { id: userId, email } = client.user;
          await server.join(client, provider.addPerson(isOwn ? { email } : {}));
          const { link } = await succeeded(admin.api('POST', `/admin/users/${userId}/password-link`));
          const { location } = await client.post(byLink ? link : '/account/password', fields);
          expect((await client.get(location!)).text.includes('join it again below')).toBe(!isOwn);
          expect(await server.store.read.signOn.count({ where: { userId } })).toBe(Number(isOwn));
        }
      }
    });

    test('the administrator sees how many have yet to', async () => {
      const count = async () => Number(/yet to join it: (\d+)/.exec((await admin.get('/admin')).text)![1]);
      const [before, client] = [await count(), await server.addUser()];
      await server.signOn(provider.addPerson());
      expect(await count()).toBe(before + 1);
      await server.join(client, provider.addPerson());
      expect(await count()).toBe(before);
    });

    test('an instructor cannot reach an account by listing its address and resetting it; an administrator can', async () => {
      const [person, course] = [provider.addPerson(), await addCourse(server)];
      const client = await withToken(await server.signOn(person));
      expect((await client.get('/account')).text).not.toContain('Current password');
      const { id } = await list(course, person);
      const refusal = await course.instructor.api('POST', `${course.path}/people/${id}/password-link`);
      expect([refusal.status, refusal.json.error]).toEqual([403, expect.stringContaining('single sign-on')]);

      const { link } = await succeeded(admin.api('POST', `/admin/users/${client.user.id}/password-link`));
      expect((await server.stranger().post(link, { password })).status).toBe(303);
      expect((await client.api('GET', '/account')).status).toBe(401);
      expect((await server.signOn(person)).user.id).toBe(client.user.id);
    });
  });

  describe('places', () => {
    test('are claimed in every course, with a line in each log, and their invitations end', async () => {
      const person = provider.addPerson({ email: 'Two.Courses@Example.edu' });
      const [first, second] = [await addCourse(server), await addCourse(server)];
      const invitation = await invitationTo(first, await list(first, person));
      await list(second, person, 'assistant');
      const client = await server.signOn(person, invitation);
      expect(client.answer.location).toBe(first.path);
      expect((await codesOf(client)).sort()).toEqual([first.code, second.code].sort());
      expect((await server.stranger().get(invitation)).status).toBe(404);
      expect((await client.get(`${second.path}/log`)).text).toContain('by a verified address');
    });

    test('are announced on the page that follows, which is no offer to join', async () => {
      const course = await addCourse(server);
      for (const [next, landing] of [
        ['/', '/home'],
        [`/join/${course.joinCode}`, course.path],
      ]) {
        const person = provider.addPerson();
        await list(course, person);
        const client = server.stranger();
        const { location } = await client.get(
          await provider.visit(await client.get(`/sign-on?next=${next}`), person),
        );
        expect(location).toBe(landing);
        expect((await client.get(landing)).text).toContain(`You are in ${course.code}.`);
      }
    });

    test('that are imported later are claimed at once, with the practice that counts', async () => {
      const [person, course] = [provider.addPerson(), await addCourse(server)];
      const assignment = await course.assign({ opensAt: '2020-01-01T00:00:00Z' });
      const client = await withToken(await server.signOn(person));
      const submissionId = await submit(client);
      await course.call('POST', '/roster', {
        text: `name,email\nListed Sample,${person.email}\nOther Sample,other@example.edu`,
      });
      expect(await codesOf(client)).toEqual([course.code]);
      expect(
        await server.store.read.handIn.count({ where: { submissionId, assignmentId: assignment.id } }),
      ).toBe(1);
    });

    test('wait for the next sign-on when the last was over 30 days ago', async () => {
      const [person, course] = [provider.addPerson(), await addCourse(server)];
      const { user } = await server.signOn(person);
      const usedAt = new Date(Date.now() - 31 * 86_400_000);
      await server.store.write((tx) =>
        tx.signOn.updateMany({ where: { userId: user.id }, data: { usedAt } }),
      );
      const place = await list(course, person);
      expect(await holderOf(place)).toBeNull();
      await server.signOn(person);
      expect(await holderOf(place)).toBe(user.id);
    });

    test('become one with a joining by code, and once freed are not claimed again', async () => {
      const [person, course] = [provider.addPerson(), await addCourse(server)];
      const client = await server.signOn(person);
      await client.post('/join', { joinCode: course.joinCode });
      const own = () => server.store.read.member.findMany({ where: { userId: client.user.id } });
      expect(await own()).toMatchObject([{ fromRoster: false }]);
      const place = await list(course, person);
      expect(await own()).toMatchObject([{ id: place.id }]);
      await course.call('PATCH', `/people/${place.id}`, { claimed: false });
      await server.signOn(person);
      expect(await own()).toMatchObject([{ fromRoster: false }]);
    });

    test('are not claimed when held, removed or archived, or by someone who was removed', async () => {
      const person = provider.addPerson();
      const [held, removed, archived, expelled] = await Promise.all(
        [1, 2, 3, 4].map(() => addCourse(server)),
      );
      const other = await server.addUser();
      await other.post(await invitationTo(held, await list(held, person)));
      const place = await list(removed, person);
      await removed.call('PATCH', `/people/${place.id}`, { removed: true });
      await list(archived, person);
      await archived.call('POST', '/archive', { archived: true });
      const client = await server.signOn(person);
      await client.post('/join', { joinCode: expelled.joinCode });
      const { id } = await server.store.read.member.findFirstOrThrow({ where: { userId: client.user.id } });
      await expelled.call('PATCH', `/people/${id}`, { removed: true });
      await list(expelled, person);
      expect(await codesOf(await server.signOn(person))).toEqual([]);

      await removed.call('PATCH', `/people/${place.id}`, { removed: false });
      expect(await codesOf(client)).toEqual([removed.code]);
    });

    test('on the staff lapse with the right of whoever made them', async () => {
      const [person, course] = [provider.addPerson(), await addCourse(server)];
      const leaver = await course.enrol('instructor');
      const place = await succeeded(
        leaver.api('POST', `${course.path}/people`, {
          name: 'Way Back',
          email: person.email,
          role: 'instructor',
        }),
      );
      await course.call('PATCH', `/people/${leaver.memberId}`, { removed: true });
      const { user } = await server.signOn(person);
      expect(await holderOf(place)).toBeNull();
      await course.call('PATCH', `/people/${place.id}`, { role: 'assistant' });
      expect(await holderOf(place)).toBe(user.id);
    });
  });

  describe('while registration is closed', () => {
    const setOpen = (open: boolean) => succeeded(admin.api('PUT', '/admin/registration', { open }));
    afterEach(() => setOpen(true));

    test('only those with an account or a place come in', async () => {
      const [known, listed, course] = [provider.addPerson(), provider.addPerson(), await addCourse(server)];
      await server.signOn(known);
      await list(course, listed);
      await setOpen(false);
      for (const person of [
        provider.addPerson(),
        provider.addPerson({ email: listed.email, email_verified: false }),
      ]) {
        const { answer, user } = await server.signOn(person, `/join/${course.joinCode}`);
        expect([answer.status, user]).toEqual([403, undefined]);
        expect(answer.text).toContain('Registration is closed');
      }
      expect((await server.signOn(known)).user).toBeDefined();
      expect(await codesOf(await server.signOn(listed))).toEqual([course.code]);
    });

    test('an invitation lets in one person, whatever their address', async () => {
      const course = await addCourse(server);
      const invitation = await invitationTo(course, await list(course, { email: 'invited@example.org' }));
      await setOpen(false);
      const both = await Promise.all(
        [1, 2].map(() => server.signOn(provider.addPerson({ email: undefined }), invitation)),
      );
      expect(both.filter(({ user }) => user).map(({ answer }) => answer.location)).toEqual([course.path]);
    });
  });
});
