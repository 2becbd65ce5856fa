import { jest } from '@jest/globals';
import { SandboxProcess } from '../../grader/parent/execution/process.ts';

const MINUTE = 60_000;

let sandbox;
beforeEach(() => {
  // The clock is moved before the event loop turns, so the process cannot have been heard from yet.
  jest.useFakeTimers({ doNotFake: ['nextTick', 'queueMicrotask', 'setImmediate'] });
  sandbox = new SandboxProcess();
});
afterEach(() => {
  jest.useRealTimers();
  return sandbox.kill();
});

test('a process that takes minutes to start is waited for', async () => {
  jest.advanceTimersByTime(5 * MINUTE - 1);
  await sandbox.ready;
  jest.advanceTimersByTime(60 * MINUTE);
  expect(sandbox.isAlive).toBe(true);
});

test('one that is never ready is ended, with the likely cause and what to do', async () => {
  jest.advanceTimersByTime(5 * MINUTE);
  await expect(sandbox.ready).rejects.toMatchObject({
    name: 'SandboxFault',
    message: expect.stringMatching(/did not start: .* not ready after 5 minutes.* overloaded.* try again/),
  });
  await sandbox.exited;
  expect(sandbox.isAlive).toBe(false);
});
