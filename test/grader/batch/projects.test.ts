import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { grade } from '../../../grader/index.ts';
import { folderOf, rightAnswer, zipBytes, zipOf } from './sample-files.ts';

const MAIN = `import { search } from './search.js';\nexport const closestValue = (root, target) => search(root, target);`;
const SEARCH = rightAnswer.replace('function closestValue', 'export function search');
const PROJECT = { 'main.ts': MAIN, 'search.ts': SEARCH };

const under = (prefix, files = PROJECT) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [prefix + path, text]));
const graded = (inputs) => grade('closest-value', inputs, { scoresOnly: true, jobs: 1 });
const scores = async (inputs) => (await graded(inputs)).map(({ score }) => score);

test('a project is one submission, however it comes', async () => {
  const nested = {
    'package.json': '{}',
    'src/main.ts': MAIN.replace('./', '../lib/'),
    'lib/search.ts': SEARCH,
  };
  const inputs = [
    { file: 'typed', files: PROJECT },
    join(folderOf(PROJECT), 'main.ts'),
    join(folderOf({ 'answer.txt': MAIN, 'Search.ts': SEARCH }), 'answer.txt'),
    join(folderOf(nested), 'src/main.ts'),
    folderOf(nested),
    folderOf(PROJECT),
    folderOf({ ...PROJECT, 'try.ts': `import './main';`, 'main.test.ts': `import './main';` }),
    folderOf({ ...under('src/'), 'README.md': '' }),
    folderOf({ ...PROJECT, 'search.ts': SEARCH + '\n'.repeat(100_000) }),
    await zipOf(PROJECT),
    await zipOf(under('outer/')),
  ];
  expect(await scores(inputs)).toEqual(inputs.map(() => 100));
});

test('each student of a class or a download has a project of their own', async () => {
  const numbered = { 'main.ts': MAIN.replace('search.js', 'part-2'), 'part-2.ts': SEARCH, 'part-1.ts': '' };
  const canvas = (student, first, files) =>
    Object.fromEntries(
      Object.entries(files).map(([name, text], n) => [`${student}_${first + n}_${name}`, text]),
    );
  const results = await graded([
    folderOf({ ...under('ada/'), 'bo/main.ts': MAIN, 'cy/main.ts': MAIN.replace('./', '../ada/') }),
    folderOf(under('alone/')),
    folderOf({ 'di.zip': await zipBytes(PROJECT), 'ed.zip': await zipBytes(under('work/')) }),
    await zipOf({
      ...canvas('kimjo_4101', 9001, PROJECT),
      ...canvas('leemo_4102', 9101, numbered),
      ...canvas('ngal_4103', 9201, { ...PROJECT, 'search.ts': '((', 'search-1.ts': SEARCH }),
    }),
    await zipOf(under('Flo Ray_77_assignsubmission_file_/')),
  ]);
  expect(Object.fromEntries(results.map(({ student, score }) => [student, score]))).toEqual({
    ...{ ada: 100, bo: 0, cy: 0, alone: 100, di: 100, ed: 100 },
    ...{ kimjo: 100, leemo: 100, ngal: 100, 'Flo Ray': 100 },
  });
  expect(results[2].message).toContain('leaves the project');
});

test("loose files may share a file that is no answer, but not import a classmate's answer", async () => {
  const files = {
    'ada.ts': MAIN,
    'bo.ts': MAIN,
    'cy.ts': `export { closestValue } from './ada';`,
    'search.ts': SEARCH,
  };
  const folder = folderOf(files);
  expect(await scores(folder)).toEqual([100, 100, 0]);
  expect(await scores(['ada.ts', 'cy.ts'].map((name) => join(folder, name)))).toEqual([100, 0]);
});

test('what is past a limit, or outside, is refused with the reason', async () => {
  const chain = Object.fromEntries(Array.from({ length: 50 }, (_, n) => [`${n}.ts`, `import './${n + 1}';`]));
  const linked = folderOf({ 'main.ts': MAIN });
  symlinkSync(join(folderOf(PROJECT), 'search.ts'), join(linked, 'search.ts'));
  const results = await graded([
    folderOf({ ...chain, 'main.ts': `import './0';${rightAnswer}` }),
    await zipOf({ ...PROJECT, 'search.ts': SEARCH + '\n'.repeat(300_000) }),
    join(folderOf({ 'own/main.ts': MAIN.replace('./', '../'), 'search.ts': SEARCH }), 'own/main.ts'),
    join(linked, 'main.ts'),
    await zipOf({ 'alone.ts': rightAnswer + '\n'.repeat(100_000) }),
  ]);
  expect(results.map(({ message }) => message)).toEqual(
    [/more than 50 files/, /larger than 256 KiB/, /leaves the project/, /search.ts: .* link/, /64 KiB/].map(
      (words) => expect.stringMatching(words),
    ),
  );
});

test('an error names the file by its path in the project', async () => {
  const zip = await zipBytes(under('src/', { ...PROJECT, 'search.ts': '\n((' }));
  const [result] = await graded(folderOf({ 'ada.zip': zip }));
  expect(result.location).toMatchObject({ file: 'src/search.ts', line: 2 });
});
