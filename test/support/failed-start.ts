import { ChildProcess } from 'node:child_process';
import { join } from 'node:path';

/** What is started in place of a sandbox process. Node reports each of these in its own way. */
export const failedStarts = {
  'is missing': [join(import.meta.dirname, 'no-such-program')],
  'is refused at once': [join(import.meta.filename, 'below-a-file')],
  'exits before it is ready': ['/bin/sh', '-c', 'exit 1'],
  'runs out of memory before it is ready': ['/bin/sh', '-c', 'echo out of memory >&2; exit 1'],
};

type Spawning = ChildProcess & { spawn(options: object): number };

/** Makes every start fail. No signal is sent meanwhile: one for a child without a pid could end this test run. */
export function failEveryStart(how: keyof typeof failedStarts, onStraySignal: (signal: unknown) => void) {
  const prototype = ChildProcess.prototype as Spawning;
  const { spawn, kill } = prototype;
  const args = failedStarts[how];
  prototype.kill = function (signal) {
    if (this.pid === undefined) onStraySignal(signal);
    return false;
  };
  prototype.spawn = function (options) {
    return spawn.call(this, { ...options, file: args[0], args });
  };
  return () => void Object.assign(prototype, { spawn, kill });
}
