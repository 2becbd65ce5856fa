// Reading a large file holds the event loop for seconds, so it is done in a thread. A `*.thread.ts` file calls
// `serveThread`, and the build gives it a bundle of that name.
import { parentPort, Worker, workerData } from 'node:worker_threads';
import { packagePath } from '../../grader/parent/package-root.ts';
import { InputError } from '../../grader/shared/input-error.ts';

type Work = (...args: never[]) => Promise<unknown>;
type Answer = { value: unknown } | { refusal: string };

const memoryMiB = 1024;

/** One at a time, so that several uploads cannot fill the memory or the cores. */
let lastThread: Promise<unknown> = Promise.resolve();

function runThread(name: string, args: unknown[]): Promise<unknown> {
  return new Promise((resolve, reject) => {
    new Worker(packagePath('dist/node', `${name}.thread.js`), {
      workerData: args,
      execArgv: [],
      resourceLimits: { maxOldGenerationSizeMb: memoryMiB },
    })
      .once('message', (answer: Answer) =>
        'value' in answer ? resolve(answer.value) : reject(new InputError(answer.refusal)),
      )
      .once('error', (error: NodeJS.ErrnoException) => {
        const isTooLarge = error.code === 'ERR_WORKER_OUT_OF_MEMORY';
        reject(
          isTooLarge ? new InputError('The file takes too much memory to read. Send a smaller one.') : error,
        );
      })
      .once('exit', () => reject(new Error(`The thread ${name} ended without an answer.`)));
  });
}

/** Gives the function that `NAME.thread.ts` serves. Its arguments and its answer are copied. */
export function inThread<W extends Work>(name: string): W {
  const call = (...args: unknown[]): Promise<unknown> => {
    const answer = lastThread.then(() => runThread(name, args));
    lastThread = answer.catch(() => undefined);
    return answer;
  };
  return call as unknown as W;
}

export async function serveThread(work: Work): Promise<void> {
  // Copying makes a plain array of bytes of a Buffer.
  const args = (workerData as unknown[]).map((value) =>
    value instanceof Uint8Array ? Buffer.from(value.buffer, value.byteOffset, value.length) : value,
  );
  const answer = await work(...(args as never[])).then(
    (value): Answer => ({ value }),
    (error: unknown): Answer => {
      if (error instanceof InputError) return { refusal: error.message };
      throw error;
    },
  );
  parentPort!.postMessage(answer);
}
