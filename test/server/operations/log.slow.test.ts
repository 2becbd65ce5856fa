import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, constants, existsSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { packagePath } from '../../../grader/parent/package-root.ts';
import { temporaryFolder } from '../../support/temporary.ts';

const folder = temporaryFolder();
afterAll(() => folder.remove());

/** More than a pipe holds. */
const count = 3000;
const logMany = `for (let line = 0; line < ${count}; line++) log.info({ line }, 'é');`;
const pause = 'await new Promise((resume) => setTimeout(resume, 300));';
const allLines = Array.from({ length: count }, (_, line) => line);

/** A process that logs, and is killed if it does not end. */
function startLogging(program: string, stderr: number | 'pipe') {
  const module = JSON.stringify(pathToFileURL(packagePath('server/base/log.ts')));
  const source = `const log = (await import(${module})).openLog('info'); ${program}`;
  const child = spawn(process.execPath, ['--input-type=module', '-e', source], {
    stdio: ['ignore', 'ignore', stderr],
    timeout: 15_000,
    killSignal: 'SIGKILL',
  });
  return { child, ended: once(child, 'exit').then(([status, signal]) => status ?? signal) };
}

const linesIn = (output: string) => output.match(/^\{"level".*/gm)!.map((line) => JSON.parse(line).line);

test.each([
  ['has nothing left to do', '', 0],
  ['has run on for a while', pause, 0],
  ['exits', 'process.exit(3);', 3],
  ['meets an uncaught error', 'throw new Error("Sample");', 1],
])('every line is written, in order, when the process %s', async (_, ending, status) => {
  const { child, ended } = startLogging(logMany + ending, 'pipe');
  expect(linesIn(await text(child.stderr!))).toEqual(allLines);
  expect(await ended).toBe(status);
});

test('lines do not wait for the end of the process', async () => {
  const file = join(folder.path, 'log');
  const fd = openSync(file, 'w');
  const untilWritten = `while ((await import('node:fs')).fstatSync(2).size === 0) ${pause}`;
  await startLogging(`log.info({ line: 7 }); ${untilWritten} process.kill(process.pid);`, fd).ended;
  closeSync(fd);
  expect(linesIn(readFileSync(file, 'utf8'))).toEqual([7]);
});

(existsSync('/dev/full') ? describe : describe.skip)('the process ends although its log', () => {
  const program = `${logMany} ${pause} log.info('stopped');`;

  function openPipe(name: string) {
    const path = join(folder.path, name);
    execFileSync('mkfifo', [path]);
    return [openSync(path, constants.O_RDONLY | constants.O_NONBLOCK), openSync(path, 'w')];
  }

  test('has lost its reader, as after Ctrl-C in `treegrade serve 2>&1 | tee log`', async () => {
    const [reader, writer] = openPipe('left');
    closeSync(reader);
    expect(await startLogging(`log.info('stopped');`, writer).ended).toBe(0);
    closeSync(writer);
  });

  test('has a reader that has stalled', async () => {
    const [reader, writer] = openPipe('stalled');
    expect(await startLogging(program, writer).ended).toBe(0);
    for (const fd of [reader, writer]) closeSync(fd);
  });

  test('is on a full disk', async () => {
    const fd = openSync('/dev/full', 'w');
    expect(await startLogging(program, fd).ended).toBe(0);
    closeSync(fd);
  });
});
