import { listZip } from '../../../grader/parent/batch/list-zip.ts';
import { zipLimits } from '../../../grader/parent/source/listed-file.ts';
import { InputError } from '../../../grader/shared/input-error.ts';
import { saveZip, zipBytes } from './sample-files.ts';

const centralHeader = Buffer.from('PK\x01\x02', 'latin1');
const field = { flags: 8, checksum: 16, size: 24 };

/** A zip of two files, with one field of the first changed in the table of contents. */
async function zipWith(offset: number, value: number) {
  const bytes = await zipBytes({ 'a.ts': 'x'.repeat(1000), 'b.ts': 'fine' });
  bytes.writeUIntLE(value, bytes.indexOf(centralHeader) + offset, offset === field.flags ? 2 : 4);
  return saveZip(bytes);
}

/** A zip with a name that the zip writer would not write, and no flag for UTF-8. */
async function zipNamed(name: Buffer) {
  const placeholder = 'q'.repeat(name.length);
  const bytes = await zipBytes({ [placeholder]: '' });
  name.copy(bytes, bytes.lastIndexOf(placeholder));
  bytes.writeUInt16LE(0, bytes.indexOf(centralHeader) + field.flags);
  return saveZip(bytes);
}

async function refusalOf(path: string) {
  const error = await listZip(path).catch((error) => error);
  expect(error).toBeInstanceOf(InputError);
  return error.message;
}

test.each(['../a.ts', 'x/../../a.ts', '/tmp/a.ts', 'C:/a.ts', '..\\a.ts'])(
  'the path %s is refused',
  async (name) => {
    expect(await refusalOf(await zipNamed(Buffer.from(name)))).toContain('leads outside the zip');
  },
);

test('a zip that would unpack past the limit is refused', async () => {
  expect(await refusalOf(await zipWith(field.size, zipLimits.unpackedBytes))).toContain('256 MiB');
});

test('a zip with too many entries is refused by its count alone', async () => {
  const bytes = await zipBytes({ 'a.ts': '' });
  bytes.writeUInt16LE(zipLimits.entries + 1, bytes.length - 12);
  expect(await refusalOf(saveZip(bytes))).toContain('20001 entries');
});

test('a zip that is nested too deep or cut short is refused', async () => {
  expect(await refusalOf(saveZip(await zipBytes({ [`${'a/'.repeat(64)}a.ts`]: '' })))).toContain('nested');
  expect(await refusalOf(saveZip((await zipBytes({ 'a.ts': '' })).subarray(0, -9)))).toContain('truncated');
});

test.each([
  ['understates its size', field.size, 10, 'could not be unpacked'],
  ['is damaged', field.checksum, 1, 'checksum'],
  ['is encrypted', field.flags, 1, 'password'],
])('an entry that %s spoils no other', async (_, offset, value, cause) => {
  const files = await listZip(await zipWith(offset, value));
  expect(files.map((file) => file.read())).toEqual([
    { unreadable: expect.stringContaining(cause) },
    { source: Buffer.from('fine') },
  ]);
});

test('an entry for the top of the zip is passed over', async () => {
  expect(await listZip(await zipNamed(Buffer.from('/')))).toEqual([]);
});

test('a guessed code page gets a notice, and half a letter starts no folder', async () => {
  const notify = (notice: string) => void notices.push(notice);
  const notices: string[] = [];
  await listZip(await zipNamed(Buffer.from('Zoë/a.ts')), notify);
  const [file] = await listZip(await zipNamed(Buffer.from('\x94\x5c\x93o/a.ts', 'latin1')), notify);
  expect(file.parts).toHaveLength(2);
  expect(notices).toEqual([expect.stringContaining('code page is a guess')]);
});

test('a link is not taken for a source', async () => {
  const [file] = await listZip(saveZip(await zipBytes({ 'a.ts': 'b.ts' }, { mode: 0o120777 })));
  expect(file.read()).toEqual({ unreadable: expect.stringContaining('symbolic link') });
});

test.each([
  ['UTF-8 without its flag', Buffer.from('Zoë/a.ts')],
  ['code page 437 with backslashes', Buffer.from('Zo\x89\\a.ts', 'latin1')],
])('a name in %s is read', async (_, name) => {
  const [file] = await listZip(await zipNamed(name));
  expect(file.parts).toEqual(['Zoë', 'a.ts']);
});
