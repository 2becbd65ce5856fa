import { exportGrades, type ExportFormat } from '../../../server/exports/export-grades.ts';
import type { SheetStudent } from '../../../server/exports/sheet.ts';
import { readRoster } from '../../../server/roster/read-roster.ts';

async function exported(roster: string, format: ExportFormat, joined: Partial<SheetStudent>[] = []) {
  const { entries } = await readRoster(Buffer.from(roster));
  const students = entries.map((entry) => ({
    ...entry,
    fromRoster: true,
    grades: [{ points: 7.5, percents: [100, null] }],
    total: 7.5,
  }));
  const csv = exportGrades(
    {
      assignments: [{ title: 'Week 1', points: 10, exercises: ['Trie', 'Reverse'] }],
      students: [
        ...students,
        ...joined.map((changes) => ({ ...students[0]!, fromRoster: false, ...changes })),
      ],
    },
    format,
  );
  expect(csv[0]).toBe('\ufeff');
  return csv.slice(1).trimEnd().split('\r\n');
}

const plain = 'Name,Email,Student ID,Section\nZoë van Sample,zoe@example.edu,00123,A';

test('plain has each exercise, and no text that a spreadsheet would run', async () => {
  expect(await exported(plain.replace('Zoë van Sample', '=1+1'), 'plain')).toEqual([
    'Name,Email,Student ID,Section,Week 1: Trie (%),Week 1: Reverse (%),Week 1 (out of 10),Total (out of 10)',
    "'=1+1,zoe@example.edu,00123,A,100,,7.5,7.5",
  ]);
});

test.each([
  ['Student,ID,SIS Login ID,Section', '"Sample, Zoë",101,zs,A', ',,,'],
  [
    'Student,ID,SIS User ID,SIS Login ID,Integration ID,Root Account,Section',
    '"Sample, Zoë",101,007,zs,,example.edu,A',
    ',,,,,,',
  ],
])("Canvas gets its roster's own columns back: %s", async (header, row, gap) => {
  expect(await exported(`${header},Old (5)\n${row},3`, 'canvas')).toEqual([
    `${header},Week 1`,
    `    Points Possible${gap},10`,
    `${row},7.5`,
  ]);
});

test('Canvas gets Student and ID first, whatever the roster was', async () => {
  const split = await exported('LastName,FirstName,ID,SIS Login ID,Section\nSample,Zoë,101,zs,A', 'canvas');
  expect([split[0], split[2]]).toEqual([
    'Student,ID,SIS Login ID,Section,Week 1',
    '"Sample, Zoë",101,zs,A,7.5',
  ]);
  expect((await exported(plain, 'canvas'))[2]).toBe('"Sample, Zoë van",,00123,zoe@example.edu,A,7.5');
});

test('Moodle gets names and addresses as it wrote them', async () => {
  const roster = 'First name,Surname,ID number,Email address\nZoë,van Sample,00123,Zoe@example.edu';
  expect(await exported(roster, 'moodle')).toEqual([
    'First name,Last name,ID number,Email address,Assignment: Week 1 (Real)',
    'Zoë,van Sample,00123,Zoe@example.edu,7.5',
  ]);
});

test("an account that merely registered a roster student's address does not get that student's row", async () => {
  const lines = await exported(plain, 'moodle', [
    { name: 'Not Zoë' },
    { name: 'Al Demo', email: 'al@example.edu' },
  ]);
  expect(lines.slice(1).map((line) => line.split(',')[0])).toEqual(['Zoë van', 'Al']);
});

test('no title is one that Canvas would drop, or take for another column', () => {
  const titles = ['Lab (2)', 'Lab (a)', 'Final Grade essay', 'Current Points', 'Quiz', 'Quiz', 'Section'];
  const assignments = titles.map((title) => ({ title, points: 1, exercises: [] }));
  expect(exportGrades({ assignments, students: [] }, 'canvas').split('\r\n')[0]).toBe(
    '\ufeffStudent,ID,SIS Login ID,Section,Lab [2],Lab (a),Final-Grade essay,Current-Points,Quiz,Quiz #2,Section #2',
  );
});
