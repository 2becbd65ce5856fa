import { addCourse } from '../../support/course.ts';
import { slug, solution, starter, variant } from '../../support/sample-sources.ts';
import { startTestServer, type TestServer } from '../../support/server.ts';

let server: TestServer;
beforeAll(async () => {
  server = await startTestServer();
});
afterAll(() => server.close());

test.each([
  ['best', 2],
  ['last', 3],
])('with %s scoring it opens at attempt %i, also under an override', async (scoring, counting) => {
  const course = await addCourse(server);
  const student = await course.enrol();
  const { path } = await course.assign({ scoring });
  const ids = [];
  for (const source of [starter, solution, variant(starter, 1)])
    ids.push((await student.grade(slug, source)).id);
  const page = `${path}/marking/${slug}/${student.memberId}`;
  const read = async (query = '') => (await course.instructor.get(page + query)).text;
  expect(await read()).toContain(`Attempt ${counting} of 3`);
  expect(await read(`?submission=${ids[0]}`)).toMatch(/Attempt 1 of 3[^]*Hidden from students/);

  const seen = /name="seen" value="([^"]+)"/.exec(await read())![1];
  const save = (comment: string) => course.instructor.post(page, { score: '70', comment, seen });
  expect((await save('First marker')).location).toBe(page);
  expect(await read()).toMatch(new RegExp(`Grade: <strong>70%[^]*Attempt ${counting} of 3`));
  expect(await save('Second marker')).toMatchObject({
    status: 409,
    text: expect.stringMatching(/First marker[^]*value="Second marker"/),
  });
});

test("it goes through the class by name, and shows no work that is not this student's for this assignment", async () => {
  const course = await addCourse(server);
  const { id, path } = await course.assign();
  const root = `${path}/marking/${slug}`;
  const get = (address: string) => course.instructor.get(address);
  expect((await get(root)).location).toBe(course.path);
  const enrol = async (name: string) => course.enrol('student', await server.addUser({ name }));
  const [cy, al, bo] = [await enrol('Cy Sample'), await enrol('Al Sample'), await enrol('Bo Sample')];
  const practice = await bo.handIn(slug, solution, null);
  const [own, other] = [await bo.handIn(slug, starter, id), await cy.handIn(slug, solution, id)];

  const page = `${root}/${bo.memberId}`;
  expect((await get(root)).location).toBe(page);
  expect((await get(page)).text).toMatch(
    new RegExp(`rel="prev" href="${root}/${al.memberId}"[^]*rel="next" href="${root}/${cy.memberId}"`),
  );
  expect((await get(`${root}/${al.memberId}`)).text).toContain('Al Sample has submitted nothing');
  for (const foreign of [practice, other])
    expect((await get(`${page}?submission=${foreign.id}`)).status).toBe(404);
  for (const [from, link] of [
    [path, root],
    [`${course.path}/gradebook`, page],
    [`/submissions/${own.id}`, page],
  ]) {
    expect((await get(from)).text).toContain(`href="${link}`);
  }
});
