import { setTimeout as sleep } from 'node:timers/promises';
import { ProgressDisplay } from '../../cli/progress.ts';

function display(isTTY: boolean) {
  const written: string[] = [];
  return {
    written,
    progress: new ProgressDisplay('Grading', { isTTY, write: (text) => written.push(text) }),
  };
}

test('a log gets four plain lines, however long the job', () => {
  const { written, progress } = display(false);
  for (let done = 1; done <= 1000; done++) progress.update({ done, total: 1000 });
  progress.clear();
  expect(written).toEqual([250, 500, 750, 1000].map((done) => `Grading: ${done} of 1000\n`));
});

test('a terminal gets a bar with the time left, which makes way for a notice', async () => {
  const { written, progress } = display(true);
  progress.update({ done: 1, total: 10 });
  await sleep(150);
  progress.update({ done: 5, total: 10 });
  expect(written.at(-1)).toMatch(/Grading █{12}░{12} 5\/10, \d+ s left$/);
  progress.notice('Skipped \x1b[2J.txt');
  expect(written.slice(-2)).toEqual(['\r\x1b[K', 'Skipped \\u001b[2J.txt\n']);
});
