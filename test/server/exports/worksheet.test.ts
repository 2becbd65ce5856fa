import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { readWorksheet } from '../../../server/exports/worksheet/read-worksheet.ts';
import { folderOf, rightAnswer, zipOf } from '../../grader/batch/sample-files.ts';
import { treegrade } from '../../support/command.ts';
import { addCourse, succeeded } from '../../support/course.ts';
import { startTestServer } from '../../support/server.ts';

const english =
  '\uFEFFIdentifier,"Full name","Email address",Status,Grade,"Maximum grade","Grade can be changed","Last modified (submission)","Last modified (grade)","Feedback comments"\n';
const row = (number, name, email) =>
  `"Participant ${number}","${name}",${email},Submitted,,20.00,Yes,-,-,"Two\nlines"\n`;
const cells = (csv) => parse(csv, { bom: true });

test("grade fills in the worksheet by the numbers in Moodle's download, so namesakes keep their own grades", async () => {
  const folder = folderOf({
    'sheet.csv':
      english +
      row(7, 'Sam Sample', 'a@example.edu') +
      row(8, 'Sam Sample', 'b@example.edu') +
      row(9, '=Lee Sample', 'c@example.edu'),
  });
  const download = await zipOf({
    'Sam Sample_7_assignsubmission_file/tree.ts': 'not code',
    'Sam Sample_8_assignsubmission_file/tree.ts': rightAnswer,
    'Gone Sample_5_assignsubmission_file/tree.ts': rightAnswer,
  });
  const { stdout, stderr } = await treegrade([
    'grade',
    'closest-value',
    download,
    '--worksheet',
    join(folder, 'sheet.csv'),
  ]);
  expect(cells(stdout)).toEqual([
    ['Identifier', 'Full name', 'Grade', 'Last modified (grade)'],
    ['Participant 7', 'Sam Sample', '0', ''],
    ['Participant 8', 'Sam Sample', '20', ''],
    ['Participant 9', "'=Lee Sample", '', ''],
  ]);
  expect(stderr).toContain('Graded, but not in the worksheet: Gone Sample.');
});

test("an assignment's grades are scaled into a German worksheet, and nobody gets a namesake's", async () => {
  const server = await startTestServer();
  try {
    const course = await addCourse(server);
    const assignment = await course.assign({ points: 30 });
    const students = [await course.enrol(), await course.enrol(), await course.enrol()];
    for (const [index, score] of [62.5, 150, 50].entries())
      await course.call(
        'PUT',
        `/assignments/${assignment.id}/students/${students[index].memberId}/overrides/closest-value`,
        { score, comment: 'Sample' },
      );
    const content = [
      'ID;Vollständiger Name;E-Mail-Adresse;Status;Bewertung;Bestwertung;Zuletzt geändert (Abgabe);Zuletzt geändert (Bewertung)',
      `Teilnehmer/in1;A;${students[0].user.email.toUpperCase()};;7,00;10,00;-;Montag, 1. Juni`,
      `Teilnehmer/in2;B;${students[1].user.email};;10,00;10,00;-;-`,
      `Teilnehmer/in3;${students[2].user.name};other@example.edu;;;10,00;-;-`,
    ].join('\r\n');
    const filled = await succeeded(
      course.instructor.upload(`/api/v1${assignment.path}/worksheet`, { name: 'a.csv', content }),
    );
    expect(cells(filled.csv).map(([identifier, , ...rest]) => [identifier, ...rest])).toEqual([
      ['ID', 'Bewertung', 'Zuletzt geändert (Bewertung)'],
      ['Teilnehmer/in1', '6,25', 'Montag, 1. Juni'],
      ['Teilnehmer/in2', '10', ''],
      ['Teilnehmer/in3', '', ''],
    ]);
    expect(filled.notices.map((notice) => notice.split(':')[0])).toEqual([
      'Left empty, as not matched',
      'Graded, but not in the worksheet',
      'Moodle has another grade, which this will replace',
      'Cut to the maximum, since Moodle takes no more',
    ]);
    expect(filled.notices[2]).toMatch(/: A\.$/);
  } finally {
    await server.close();
  }
});

test.each([
  ['Name,Email\nSam,a@example.edu', 'This is not a grading worksheet'],
  [english + row(1, 'Sam', '').replace('20.00', 'Pass'), 'A scale cannot be filled in'],
  [english + row('', 'Sam', ''), 'does not start with an identifier'],
])('a file that cannot be filled in is refused with the cause', async (text, cause) => {
  await expect(readWorksheet(Buffer.from(text))).rejects.toThrow(cause);
});
