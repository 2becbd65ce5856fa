import { readExerciseZip } from '../../../server/authoring/zip.ts';
import { zipBytes, type Files } from '../../grader/batch/sample-files.ts';
import { addDraft } from '../../support/draft.ts';
import { startTestServer, type TestServer } from '../../support/server.ts';
import type { SignedInClient } from '../../support/users.ts';

const files = { 'exercise.ts': '// the tests', 'mistakes/café.ts': '// a hint' };
const under = (folder: string) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [folder + path, text]));
const read = async (content: Files | Buffer) =>
  readExerciseZip({
    name: 'outer (2).ZIP',
    bytes: Buffer.isBuffer(content) ? content : await zipBytes(content),
  });

/** For names that the library refuses to write. */
async function withName(name: string) {
  const placeholder = 'x'.repeat(name.length);
  const bytes = await zipBytes({ ...files, [placeholder]: '' });
  return Buffer.from(bytes.toString('latin1').replaceAll(placeholder, name), 'latin1');
}

describe('reading a zip', () => {
  test.each([
    ['', 'outer'],
    ['tree-sum/', 'tree-sum'],
    ['repository-main/exercises/tree-sum (1)/', 'tree-sum'],
  ])('finds the exercise in "%s"', async (wrapping, folder) => {
    expect(await read(under(wrapping))).toEqual({ folder, files, skipped: [] });
  });

  test('passes over what macOS and git add, and names what else it leaves out', async () => {
    const clutter = {
      '__MACOSX/a/._exercise.ts': 'x',
      'a/.git/HEAD': 'x',
      'a/tree.png': 'x',
      'README.md': 'x',
    };
    const decomposed = { 'a/exercise.ts': '// the tests', 'a/mistakes/cafe\u0301.ts': '// a hint' };
    expect(await read({ ...clutter, ...decomposed })).toEqual({
      folder: 'a',
      files,
      skipped: ['a/tree.png', 'README.md'],
    });
  });

  test.each([Buffer.from('\uFEFF// é', 'utf16le'), Buffer.from('// é', 'latin1')])(
    'decodes %p',
    async (bytes) => {
      expect((await read({ 'exercise.ts': bytes })).files).toEqual({ 'exercise.ts': '// é' });
    },
  );

  const many = Object.fromEntries(Array.from({ length: 200 }, (_, index) => [`${index}.ts`, '']));
  test.each<[string, () => Files | Promise<Buffer> | Buffer]>([
    ['not a zip', () => Buffer.from('Name,Email')],
    ['cut short', async () => (await zipBytes(files)).subarray(0, 100)],
    ['no exercise.ts', () => ({ 'solution.ts': '' })],
    ['several exercises (a/, b/)', () => ({ ...under('a/'), ...under('b/') })],
    ['../escape.ts leads outside', () => withName('../escape.ts')],
    ['/rooted.ts leads outside', () => withName('/rooted.ts')],
    ['exercise.ts twice', () => withName('exercise.ts')],
    ['more than 200 files', () => ({ ...files, ...many })],
    ['more than 2 MiB', () => ({ ...files, 'large.md': ' '.repeat(2 ** 21) })],
    ['notes.md is not text', () => ({ ...files, 'notes.md': Buffer.from([137, 80, 78, 71, 0, 1, 2, 3]) })],
    ['symbolic link', () => zipBytes(files, { mode: 0o120777 })],
  ])('refuses it with "%s"', async (cause, make) => {
    await expect(read(await make())).rejects.toMatchObject({
      name: 'InputError',
      message: expect.stringContaining(cause),
    });
  });
});

describe('the round trip', () => {
  let server: TestServer;
  beforeAll(async () => void (server = await startTestServer()));
  afterAll(() => server.close());

  async function download({ token }: SignedInClient, path: string) {
    const answer = await fetch(`${server.url}/api/v1${path}/zip`, {
      headers: { authorization: `Bearer ${token}` },
    });
    return { name: 'download.zip', content: Buffer.from(await answer.arrayBuffer()) };
  }

  test('changes no byte of a draft, and gives the same version', async () => {
    const [author, colleague] = [
      await server.addUser({ role: 'instructor' }),
      await server.addUser({ role: 'instructor' }),
    ];
    const draft = await addDraft(author);
    await draft.edit({ 'notes/Übung 1.md': '\uFEFF🌳\r\n\ttabbed  ', 'empty.md': '' });
    const zip = await download(author, draft.path);
    const { id, name, files } = (await colleague.upload('/api/v1/drafts', zip)).json;
    expect({ name, files }).toEqual({ name: draft.name, files: (await draft.read()).files });
    expect(await download(colleague, `/drafts/${id}`)).toEqual(zip);

    const { slug, version } = await draft.publish();
    await colleague.upload(
      `/api/v1/drafts/${id}/zip`,
      await download(author, `/exercises/${slug}/versions/1`),
    );
    expect((await colleague.api('POST', `/drafts/${id}/publications`, {})).json.published.version).toBe(
      version,
    );
  });

  test('with a bad zip leaves the draft as it was, and the form as it was typed', async () => {
    const author = await server.addUser({ role: 'instructor' });
    const draft = await addDraft(author);
    const bad = { name: 'bad.zip', content: await withName('../escape.ts') };
    expect(await author.upload(`/authoring${draft.path}/upload`, bad)).toMatchObject({
      status: 400,
      text: expect.stringContaining('bad.zip is refused'),
    });
    expect((await draft.read()).files).toEqual(draft.files);
    const large = { name: 'large.zip', content: Buffer.alloc(9 * 2 ** 20) };
    expect(await author.upload('/authoring/uploads', large, { name: 'typed-name' })).toMatchObject({
      status: 413,
      text: expect.stringMatching(/larger than 8 MiB[^]*value="typed-name"/),
    });
  });
});
