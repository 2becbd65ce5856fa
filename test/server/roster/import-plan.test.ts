import { planImport, type Place } from '../../../server/roster/import-plan.ts';
import { readRoster } from '../../../server/roster/read-roster.ts';

const entriesOf = async (file: string) => (await readRoster(Buffer.from(file))).entries;

async function plan(before: string, file: string, others = {}) {
  const places: Place[] = (await entriesOf(before)).map((entry, id) => ({ ...entry, id, removed: false }));
  return planImport(await entriesOf(file), { places, staff: [], joinedEmails: [], ...others });
}

const header = 'Name,Email,Student ID,Section\n';
const plain = `${header}Zoë Sample,zoe@example.edu,00123,A\nAl Demo,al@example.edu,00456,B`;
const canvas =
  'Student,ID,SIS User ID,SIS Login ID,Section\n"Sample, Zoë",101,00123,zs,A\n"Demo, Al",102,,al,B';

test.each([plain, canvas])('the same file again changes nothing (%#)', async (file) => {
  const { students, absent } = await plan(file, file);
  expect(students.map(({ action, placeId }) => [action, placeId])).toEqual([
    ['keep', 0],
    ['keep', 1],
  ]);
  expect(absent).toEqual([]);
});

test('a Canvas export and a plain list describe the same students, and neither erases the other', async () => {
  const expected = [
    { placeId: 0, email: 'zoe@example.edu', canvasId: '101', studentId: '00123' },
    { placeId: 1, email: 'al@example.edu', canvasId: '102', studentId: '00456' },
  ];
  expect((await plan(plain, canvas)).students).toMatchObject(expected);
  expect((await plan(canvas, plain)).students).toMatchObject(expected);
});

test('a new address keeps the place, and whoever is left out stays', async () => {
  const { students, absent } = await plan(plain, `${header}Zoë Sample,z@example.edu,00123,`);
  expect(students).toMatchObject([
    {
      action: 'update',
      placeId: 0,
      changes: [{ field: 'email', from: 'zoe@example.edu', to: 'z@example.edu' }],
    },
  ]);
  expect(absent.map((place) => place.name)).toEqual(['Al Demo']);
});

test('an ID whose zeros a spreadsheet dropped is not stored over the real one', async () => {
  const { students } = await plan(plain, `${header}Zoë Sample,zoe@example.edu,123,A`);
  expect(students).toMatchObject([{ action: 'keep', studentId: '00123' }]);
});

test('a name alone matches nobody', async () => {
  const { students, notices } = await plan(plain, `${header}Al Demo,al2@example.edu,,`);
  expect(students).toMatchObject([{ action: 'add' }]);
  expect(notices).toEqual([expect.stringContaining('another Al Demo')]);
});

test('staff are skipped, and an account that joined by code is not matched', async () => {
  const others = { places: [], staff: [{ email: 'al@example.edu' }], joinedEmails: ['zoe@example.edu'] };
  const { students, notices } = await plan(plain, plain, others);
  expect(students).toMatchObject([{ name: 'Zoë Sample', action: 'add' }]);
  expect(notices).toEqual([expect.stringContaining('joined by code'), expect.stringContaining('staff')]);
});

test.each([
  [
    'Zoë Sample,zoe@example.edu,00456,A',
    /Row 2: the e-mail address belongs to Zoë Sample, but the student ID belongs to Al/,
  ],
  ['Bo Other,bo@example.edu,00123,A', /Row 2: the student ID 00123 belongs to Zoë Sample/],
  ['Zoë Sample,zoe@example.edu,,\nZoë Sample,z@example.edu,00123,', /Rows 2 and 3 both match Zoë Sample/],
])('a row that could give work to the wrong student is refused: %j', async (rows, message) => {
  await expect(plan(plain, header + rows)).rejects.toThrow(message);
});

const blackboard = 'Last Name,First Name,Username,Student ID\n';

test.each([
  ['the row has no address', plain, `${blackboard}Other,Bo,bo,00123`],
  ['the place has no address', canvas, `${header}Bo Other,bo@example.edu,00123,A`],
  ['neither has an address', canvas, `${blackboard}Other,Bo,bo,00123`],
])('a row that shares only a student ID renames nobody when %s', async (_, before, file) => {
  await expect(plan(before, file)).rejects.toThrow('the student ID 00123 belongs to Zoë Sample');
});

test('a new name is taken when the login agrees with the address as well', async () => {
  const { students } = await plan(plain, `${blackboard}Married,Zoë,zoe,00123`);
  expect(students).toMatchObject([{ placeId: 0, name: 'Zoë Married' }]);
});

test('a list of addresses erases no name, and gains the names of a later list', async () => {
  const expected = [{ placeId: 0, name: 'Zoë Sample' }];
  expect((await plan(plain, 'Zoe@example.edu')).students).toMatchObject(expected);
  expect((await plan('zoe@example.edu', plain)).students.slice(0, 1)).toMatchObject(expected);
});
