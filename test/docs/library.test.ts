import { execFile } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { parse } from 'csv-parse/sync';
import { packagePath } from '../../grader/parent/package-root.ts';
import { folderOf, rightAnswer } from '../grader/batch/sample-files.ts';
import { codeBlock } from './code-blocks.ts';

test("the manual's program runs against the built package, and exits by itself", async () => {
  const cwd = folderOf({
    'main.mjs': codeBlock('library.md', "from 'treegrade'"),
    'submissions/ada/tree.ts': rightAnswer,
    'node_modules/': '',
  });
  symlinkSync(packagePath(), join(cwd, 'node_modules/treegrade'));
  // The Node that started npm, which may be as old as a user's.
  const node = process.env.npm_node_execpath ?? process.execPath;
  const { stdout } = await promisify(execFile)(node, ['main.mjs'], { cwd });
  expect(parse(stdout, { bom: true, columns: true })).toMatchObject([
    { file: 'submissions/ada/tree.ts', student: 'ada', verdict: 'accepted' },
    { file: 'typed.ts', verdict: 'wrong-answer' },
  ]);
});
