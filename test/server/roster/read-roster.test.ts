import { buffer } from 'node:stream/consumers';
import fc from 'fast-check';
import yazl from 'yazl';
import { formatCsv } from '../../../grader/parent/reports/csv.ts';
import { InputError } from '../../../grader/shared/input-error.ts';
import { readRoster } from '../../../server/roster/read-roster.ts';
import { workbook } from './workbook-fixture.ts';

const read = (file: string | Buffer) => readRoster(Buffer.from(file));
const people = async (file: string | Buffer) =>
  (await read(file)).entries.map(({ name, email, studentId, section }) => [name, email, studentId, section]);

const header = ['Name', 'Email', 'Student ID', 'Section'];
const students = [
  ['Zoë Sample', 'zoe@example.edu', '00123', 'Lab A'],
  ['Šárka O’Demo', 'sarka@example.edu', '04560', 'Lab B'],
];
const joined = (delimiter = ',', end = '\n') =>
  [header, ...students].map((row) => row.join(delimiter)).join(end);
const plain = joined();
const windows1252 = (text: string) => Buffer.from(text.replace('Š', '\x8a').replace('’', '\x92'), 'latin1');

describe('one list, however it was saved', () => {
  test.each<[string, string | Buffer]>([
    ['UTF-8', plain],
    ['a byte-order mark', `\ufeff${plain}`],
    ['UTF-16 with tabs', Buffer.from(`\ufeff${joined('\t', '\r\n')}`, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\ufeff${plain}`, 'utf16le').swap16()],
    ['UTF-16 with no mark', Buffer.from(plain, 'utf16le')],
    ['Windows-1252', windows1252(plain)],
    ['semicolons', joined(';')],
    ["Excel's sep line", `sep=;\n${joined(';')}`],
    ['old Mac line ends', joined(',', '\r')],
    ['mixed line ends', plain.replace('\n', '\r\n')],
    ['spaces round every cell', joined(' , ', ' \n ')],
    ['no-break spaces and decomposed accents', plain.replaceAll(' ', '\u00a0').normalize('NFD')],
    ['a title and empty rows above', `Trees, "autumn term\n\n,,,\n${plain}\n,,,\n\n`],
    ['other headings', plain.replace(header.join(), 'FULL_NAME , E-Mail Address,student number,Group')],
    ['headings with remarks', plain.replace('Name,Email', '"Name (last, first)",Email (campus)')],
    ['quotes round every cell, and spaces after', plain.replace(/[^,\n]+/g, '"$&" ')],
    ['addresses in capitals', plain.replace('zoe@example', 'Zoe@EXAMPLE')],
    ['a total at the bottom', `${plain}\nTotal,,2,`],
    ['IDs guarded from a spreadsheet', plain.replace('00123', '="00123"').replace('04560', "'04560")],
    ['a workbook', workbook({ Notes: [['Read me']], Class: [['Trees'], [], header, ...students] })],
  ])('%s', async (_, file) => {
    expect(await people(file)).toEqual(students);
  });

  test('only a guessed code page gets a notice', async () => {
    expect((await read(windows1252(plain))).notices).toEqual([expect.stringContaining('Windows-1252')]);
    expect((await read(plain)).notices).toEqual([]);
  });

  test('an empty first cell stays in its column when tabs separate', async () => {
    const file = 'ID\tName\tEmail\n\tZoë Sample\tzoe@example.edu';
    expect(await people(file)).toEqual([['Zoë Sample', 'zoe@example.edu', null, null]]);
  });

  test("a workbook's numbers keep the zeros that they are shown with, and all their digits", async () => {
    const ids = [{ t: 'n', v: 123, z: '000000' }, 202612345678];
    const rows = ids.map((id, index) => [`Sample ${index}`, `s${index}@example.edu`, id]);
    const { entries } = await read(workbook({ Class: [header, ...rows] }));
    expect(entries.map((entry) => entry.studentId)).toEqual(['000123', '202612345678']);
  });

  test('quotes typed inside a name are kept', async () => {
    const { entries } = await read('Name,Email\nRobin "Bo" Sample,bo@example.edu\n"Demo, Al",al@example.edu');
    expect(entries.map((entry) => entry.name)).toEqual(['Robin "Bo" Sample', 'Demo, Al']);
  });

  test.each([
    ['Name,Surname,Email\nZoë,Sample,zoe@example.edu'],
    ['Name;Vorname;E-Mail\nSample;Zoë;zoe@example.edu'],
    ['Name,Surname,Email\nZoë Sample,Sample,zoe@example.edu'],
  ])('a column headed "Name" may be half of it: %j', async (file) => {
    expect((await read(file)).entries[0]?.name).toBe('Zoë Sample');
  });

  test('a student in two sections is one student', async () => {
    const file = `${plain}\nZoë Sample,ZOE@example.edu,00123,Lab C`;
    expect((await people(file)).map((row) => row[3])).toEqual(['Lab A, Lab C', 'Lab B']);
  });
});

describe('a list with less than a header and names', () => {
  const addresses = ['zoe@example.edu', 'al@example.edu'];
  test.each([
    addresses.join('\n'),
    `Trees\n\n${addresses.join(',\r\n')}`,
    `E-mail\n${addresses.join('\n')}`,
    workbook({ Class: addresses.map((address) => [address]) }),
  ])('an address stands in for the name: %#', async (file) => {
    expect(await people(file)).toEqual(addresses.map((address) => [address, address, null, null]));
  });

  test.each([
    ['Zoë Sample,zoe@example.edu', null],
    ['00123;zoe@example.edu;Zoë Sample', '00123'],
    ['Zoë\tSample\tzoe@example.edu', null],
    ['Zoë Sample <zoe@example.edu>', null],
  ])('%j is read, with a notice', async (file, id) => {
    expect(await people(file)).toEqual([['Zoë Sample', 'zoe@example.edu', id, null]]);
    expect((await read(file)).notices).toEqual([expect.stringContaining('There is no header')]);
  });

  test('a sheet with a header wins over one with an address', async () => {
    const file = workbook({ Help: [['office@example.edu']], Class: [header, ...students] });
    expect(await people(file)).toEqual(students);
  });
});

describe('whose address it is', () => {
  test.each(['Email of tutor', 'TA Email', 'ParentEmail', 'Buddy email', 'Personal email'])(
    "the student's own column wins over %s",
    async (other) => {
      const file = `Name,${other},Student e-mail (campus)\nZoë Sample,pat@example.edu,zoe@example.edu`;
      expect(await read(file)).toMatchObject({
        entries: [{ email: 'zoe@example.edu' }],
        notices: [expect.stringContaining(`taken from "Student e-mail (campus)", not from "${other}".`)],
      });
    },
  );

  test.each([
    ['Name,Contact,Email', 'Zoë,pat@example.edu,zoe@example.edu', '"Email", not from "Contact".'],
    [
      'Name,Email,Other',
      'Al,al@example.edu,\nZoë,zoe@example.edu,pat@example.edu',
      '"Email", not from "Other".',
    ],
    ['Name,Email,', 'Zoë,zoe@example.edu,Pat <pat@example.edu>', '"Email", not from column 3.'],
    [
      'Name,Email,Notes,CC',
      'Zoë,zoe@example.edu,ask pat@example.edu,a@example.edu; b@example.edu',
      '"Email", not from "Notes" or "CC".',
    ],
    ['Name,Username,Email', 'Zoë,pat@example.edu,zoe@example.edu', '"Email", not from "Username".'],
    ['Name,Username,Contact', 'Zoë,zoe@example.edu,pat@example.edu', '"Username", not from "Contact".'],
    [
      'Name,Username,Email',
      'Al,al,al@example.edu\nZoë,zoe@example.edu,',
      '"Email", or from "Username" where that is empty.',
    ],
    [
      'Student,ID,SIS Login ID,Notes',
      'Zoë,1,zoe@example.edu,pat@example.edu',
      '"SIS Login ID", not from "Notes".',
    ],
    [
      'Name,Contact name,Phone,Email',
      'Zoë,Pat,555,zoe@example.edu',
      '"Email", which follows "Contact name".',
    ],
  ])('%s says which column was taken', async (headings, rows, words) => {
    const { entries, notices } = await read(`${headings}\n${rows}`);
    expect(entries.at(-1).email).toBe('zoe@example.edu');
    expect(notices).toEqual([expect.stringContaining(`The addresses are taken from ${words}`)]);
  });

  test('a column that only repeats the address raises no doubt', async () => {
    expect((await read('Name,Username,Email\nZoë,Zoe@example.edu,zoe@example.edu')).notices).toEqual([]);
  });

  test.each([
    ["Name,Username,Mother's email", null, /"Mother's email" seems to be somebody else's/],
    ['Name,Username,Contact', null, /addresses in "Contact" are not used/],
    ['Name,Username,Buddy email', 'pat@example.edu', /taken from "Buddy email"/],
    ['Name,Guardian,Email', 'pat@example.edu', /follows "Guardian"/],
  ])('%s gets a notice', async (headings, email, notice) => {
    expect(await read(`${headings}\nZoë Sample,x,pat@example.edu`)).toMatchObject({
      entries: [{ email }],
      notices: [expect.stringMatching(notice)],
    });
  });
});

describe('the exports of other systems', () => {
  test('Canvas: no filler row is a student, and a login is an address only when it is one', async () => {
    const roster = await read(
      [
        'Student,ID,SIS User ID,SIS Login ID,Integration ID,Root Account,Section,Send an email (77)',
        ',,,,,,,Manual Posting',
        '    Points Possible,,,,,,,10.00',
        '"Sample, Zoë",101,00123,zsample,i-1,example.edu,Lab A,9.5',
        '"Demo, Al, Jr.",102,,Al@example.edu,,example.edu,Lab B,',
        '"Student, Test",999,,8a7f6e,,,Lab A,',
      ].join('\n'),
    );
    expect(roster).toMatchObject({
      form: 'canvas',
      notices: [],
      entries: [
        { name: 'Zoë Sample', email: null, login: 'zsample', canvasId: '101', studentId: '00123' },
        { name: 'Al Demo, Jr.', email: 'al@example.edu', canvasId: '102', studentId: null },
      ],
    });
  });

  test('Canvas with no SIS columns', async () => {
    const { entries } = await read(
      'Student,ID,Section,Quiz (7)\n    Points Possible,,,5\n"Sample, Zoë",101,A,4',
    );
    expect(entries).toMatchObject([{ name: 'Zoë Sample', canvasId: '101', login: null }]);
  });

  test('Canvas with the name in two columns', async () => {
    const { entries } = await read(
      'LastName,FirstName,ID,SIS Login ID,Section\n    Points Possible,,,,\nSample,Zoë,101,zs,A\nStudent,Test,9,x,A',
    );
    expect(entries).toMatchObject([{ name: 'Zoë Sample', canvasId: '101', studentId: null }]);
  });

  test.each(['Last name', 'Surname'])('Moodle with "%s"', async (last) => {
    const file = `"First name","${last}","ID number","Email address",Groups,"Assignment: X (Real)"\nZoë,Sample,00123,zoe@example.edu,Lab A,-`;
    expect((await read(file)).form).toBe('moodle');
    expect(await people(file)).toEqual([students[0]]);
  });

  test.each([
    'Prénom,Nom de famille,Numéro d’identification,Adresse de courriel,Groupes',
    "Prénom,Nom,Numéro d'identification,Adresse de courriel,Groupes",
    'Vorname,Nachname,ID-Nummer,E-Mail-Adresse,Gruppen',
    'Nombre,Apellido(s),Número de ID,Dirección de correo,Grupos',
  ])('Moodle with %s', async (headings) => {
    const file = `${headings}\nZoë,Sample Demo,00123,zoe@example.edu,Lab A`;
    expect(await people(file)).toEqual([['Zoë Sample Demo', 'zoe@example.edu', '00123', 'Lab A']]);
    expect(await read(file)).toMatchObject({
      form: 'moodle',
      notices: [],
      entries: [{ lmsColumns: { 'First name': 'Zoë', 'Last name': 'Sample Demo' } }],
    });
  });

  test("Blackboard's preview user is no student", async () => {
    expect(await read(`${blackboard}Demo_PreviewUser,Al,ademo_previewuser,`)).toMatchObject({
      entries: [{ login: 'zsample' }],
      notices: ['Row 3 is not a student, and was skipped.'],
    });
  });

  const blackboard = '"Last Name","First Name","Username","Student ID"\n"Sample","Zoë","zsample","00123"\n';
  test.each([blackboard, Buffer.from(`\ufeff${blackboard.replaceAll(',', '\t')}`, 'utf16le')])(
    'Blackboard, form %#',
    async (file) => {
      expect(await read(file)).toMatchObject({
        form: 'blackboard',
        entries: [{ name: 'Zoë Sample', email: null, login: 'zsample', studentId: '00123' }],
      });
    },
  );
});

describe('a bad file is refused with its row and cause', () => {
  test.each<[string | Buffer, RegExp]>([
    ['', /empty/],
    ['Name,Email\n', /no students under the header in row 1/],
    ['Zoë Sample,zoe@example.edu,pat@example.edu', /Row 1 is not a header/],
    ['Zoë Sample,Lab A,zoe@example.edu', /Row 1 is not a header/],
    ['Pupil,Contact\nZoë Sample,pat@example.edu', /Row 1 is not a header/],
    ['Parents\npat@example.edu', /Row 1 is not a header/],
    ['Name,Guardian e-mail\nZoë Sample,pat@example.edu', /"Guardian e-mail" seems to be somebody else's/],
    ['zoe@example.edu\nal.example.edu', /Row 2: "al.example.edu" is not an e-mail address/],
    ['Trees\nName,Student ID\nZoë Sample,1', /Row 2 has no e-mail column.*"Student ID"/],
    ['Pupil,Email\nZoë,zoe@example.edu', /Row 1 has no name column/],
    [`Trees\n\n${plain}\nAl Demo,al.example.edu,,`, /Row 6: "al.example.edu" is not an e-mail address/],
    [
      `${plain}\nAl Demo,,7,\n,bo@example.edu,8,`,
      /Row 4: Al Demo has no e-mail address.\nRow 5: the name is missing/,
    ],
    [`${plain}\nAl Demo,zoe@example.edu,,`, /Rows 2 and 4 have the same e-mail address/],
    [`${plain}\nAl Demo,al@example.edu,00123,`, /Rows 2 and 4 have the same student ID/],
    [`${plain}\nDemo, Al,al@example.edu,7,Lab A`, /Row 4 has 5 cells, but the header has 4/],
    [`${plain}\n"Al,al@example.edu,7,A\n"Demo, Bo",bo@example.edu,8,A`, /Row 4/],
    [`${plain}\nAl Demo,al@example.edu,2.02612E+11,`, /Row 4: a spreadsheet has rounded the ID/],
    ['Name,Email,E-mail\nAl,al@example.edu,bo@example.edu', /both "Email".*"E-mail".*differ in row 2/],
    [Buffer.concat([Buffer.from('Name,Email\nZoë '), windows1252('Démo,z@example.edu')]), /Row 2 mixes/],
    [workbook({ A: [header, students[0]!], B: [header, students[1]!] }), /sheets "A", "B" each hold a list/],
    [workbook({ A: [header, ...students] }).subarray(0, 900), /damaged/],
    [`${plain}\n${'a'.repeat(50_001)}`, /Row 4 is longer than 50000/],
    [plain + `\n${'a,'.repeat(1000)}`.repeat(1000), /more than 1000000 cells/],
    ['%PDF-1.7\n', /not a table/],
    [Buffer.from('d0cf11e0a1b11ae1', 'hex'), /Excel 97-2003/],
    [Buffer.alloc(11 * 2 ** 20, 'a'), /larger than 10 MiB/],
    [`Name,Email\n${'Al,al@example.edu\n'.repeat(10_001)}`, /more than 10000 rows/],
  ])('file %#', async (file, message) => {
    await expect(read(file)).rejects.toThrow(message);
  });

  test('a workbook with too many cells, before it is parsed', async () => {
    const zip = new yazl.ZipFile();
    zip.addBuffer(Buffer.from('<c><v>1</v></c>'.repeat(1_000_001)), 'xl/worksheets/sheet1.xml');
    zip.end();
    await expect(read(await buffer(zip.outputStream))).rejects.toThrow(/more than 1000000 cells/);
  });

  test('a workbook that unzips past the limit', async () => {
    const zip = new yazl.ZipFile();
    zip.addBuffer(Buffer.alloc(41 * 2 ** 20), 'xl/worksheets/sheet1.xml');
    zip.end();
    await expect(read(await buffer(zip.outputStream))).rejects.toThrow(/unzips to more than 40 MiB/);
  });
});

describe('properties', () => {
  const seeded = { seed: 6, numRuns: 300 };

  test('any name that we write is read back', async () => {
    const name = fc
      .stringMatching(/^[=+@"é;,A-Z-][ -&(-~é]{0,20}[a-z]$/)
      .map((text) => text.replace(/ +/g, ' '));
    await fc.assert(
      fc.asyncProperty(name, async (text) => {
        const { entries } = await read(formatCsv([header, [text, 'a@example.edu']]));
        expect(entries.map((entry) => entry.name)).toEqual([text]);
      }),
      seeded,
    );
  });

  test.each([Buffer.from(plain), workbook({ Class: [header, ...students] })])(
    'damage to file %# gives students or a message, never a crash',
    async (file) => {
      const damage = fc.array(fc.tuple(fc.nat(file.length - 1), fc.nat(255)), { maxLength: 8 });
      await fc.assert(
        fc.asyncProperty(damage, async (edits) => {
          const damaged = Buffer.from(file);
          for (const [at, byte] of edits) damaged[at] = byte;
          const outcome = await read(damaged).catch((error: unknown) => error);
          if (!(outcome instanceof InputError)) expect(outcome).toHaveProperty('entries.0.name');
        }),
        seeded,
      );
    },
  );
});

test.each([
  'a@example.edu, b@example.edu, c@example.edu\n',
  'Sample, Ada <a@example.edu>; "Bo Sample" <b@example.edu>; c@example.edu;',
])("a mail's line of recipients is a class list: %s", async (line) => {
  const { entries } = await readRoster(Buffer.from(line));
  expect(entries.map(({ email }) => email)).toEqual(['a@example.edu', 'b@example.edu', 'c@example.edu']);
});
