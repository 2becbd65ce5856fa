import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { disguised, functionsOf, madeUpProgram } from '../support/class-code.ts';
import { treegrade } from '../support/command.ts';
import { temporaryFolder } from '../support/temporary.ts';

const temporary = temporaryFolder();
afterAll(() => temporary.remove());

function folderWith(name: string, files: Record<string, string | Uint8Array>) {
  for (const [path, content] of Object.entries(files)) {
    const file = join(temporary.path, name, path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
  }
  return join(temporary.path, name);
}

const others = (pathOf: (seed: number) => string) =>
  Object.fromEntries(Array.from({ length: 10 }, (_, seed) => [pathOf(seed), madeUpProgram(seed)]));
const jsonOf = async (...args: string[]) =>
  JSON.parse((await treegrade(['similarity', ...args, '--format', 'json'])).stdout);

const [long, shorter] = [madeUpProgram('long', 6), madeUpProgram('shorter')];
const loose = folderWith('loose', {
  ...others((seed) => `other-${seed}.ts`),
  'a.ts': shorter,
  'b.js': Buffer.from(`\ufeff${shorter.replaceAll('\n', '\r\n')}`, 'utf16le'),
  'c.ts': long,
  'd.ts': disguised(long),
  'short.ts': 'export const one = 1;',
  'picture.ts': new Uint8Array(100),
});

test('json has the pairs by path, strongest first, and says what was left out', async () => {
  const { pairs, submissions } = await jsonOf(loose, `${loose}/a.ts`);
  expect(pairs).toMatchObject([
    { a: `${loose}/c.ts`, b: `${loose}/d.ts` },
    {
      a: `${loose}/a.ts`,
      b: `${loose}/b.js`,
      passages: [{ a: { from: 1, to: 29 }, b: { from: 1, to: 29 } }],
    },
  ]);
  expect(submissions.slice(-2)).toMatchObject([
    { omitted: 'unreadable', message: expect.stringContaining('not text') },
    { omitted: 'too-short', message: 'too short to compare' },
  ]);
});

test('text says what was found and accuses nobody', async () => {
  const { status, stdout } = await treegrade(['similarity', loose]);
  expect(status).toBe(0);
  expect(stdout).toContain('short.ts: too short to compare');
  expect(stdout).toContain('Compared 14 of 16 submissions. 2 pairs share much');
  expect(stdout).not.toMatch(/copi|copy|plagiar|cheat/i);
});

test("a student's folder is compared whole, in a class that is itself a clone; csv runs no name", async () => {
  const answer = 'export function solve() {}\n';
  const [first, ...rest] = functionsOf('shorter');
  const folder = folderWith('clones', {
    'package.json': '{}',
    ...others((seed) => `student-${seed}/solution.ts`),
    '=1+1/solution.ts': answer + shorter,
    'zoë/solution.ts': answer + first,
    'zoë/more.ts': rest.join('\n'),
  });
  const { stdout } = await treegrade(['similarity', folder, '--format', 'csv']);
  expect(parse(stdout, { bom: true, columns: true })).toMatchObject([
    { a: `${folder}/=1+1/solution.ts`, b: `${folder}/zoë`, studentA: "'=1+1", studentB: 'zoë' },
  ]);
});

test('--starter is ignored', async () => {
  const { pairs } = await jsonOf(loose, '--starter', `${loose}/c.ts`);
  expect(pairs).toMatchObject([{ a: `${loose}/a.ts` }]);
});

test("--exercise leaves out a student's other exercises", async () => {
  const folder = folderWith('term', {
    'ada/max-depth.ts': madeUpProgram(1),
    'ada/trie.ts': long,
    'bo/max-depth.ts': madeUpProgram(2),
    'bo/trie.ts': long,
  });
  expect((await jsonOf(folder, '--exercise', 'max-depth')).pairs).toEqual([]);
  expect((await jsonOf(folder, '--exercise', 'trie')).pairs).toMatchObject([{ b: `${folder}/bo/trie.ts` }]);
});

test.each([
  [[`${loose}/a.ts`], 'It takes two submissions to compare, and there is one.'],
  [[`${loose}/none`], 'There is no such file or folder'],
  [[loose, '--starter', `${loose}/picture.ts`], 'Cannot use the starter'],
])('a wrong call is refused: %#', async (args, message) => {
  expect(await treegrade(['similarity', ...args])).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});
