import ivm from 'isolated-vm';
import type { RunJob, SandboxEvent } from '../shared/protocol/jobs.ts';
import { END_OF_GROUP, type GroupHeader } from '../shared/protocol/orders.ts';
import type { Compiled } from './compile/compile.ts';
import { located, type Sandbox, type Text } from './sandbox.ts';
import { renewSandbox } from './sandboxes.ts';

const MAX_RESULT_LENGTH = 32 * 2 ** 20;

const suites = new Map<number, ivm.ExternalCopy<string>[]>();

export class OutOfMemory extends Error {}

function withinLimit(text: unknown): string {
  if (typeof text !== 'string' || text.length > MAX_RESULT_LENGTH) throw new OutOfMemory();
  return text;
}

/** Runs the source's code and then any promise callbacks, and collects what came of it. */
export async function runAndCollect(box: Sandbox, order: Text): Promise<string> {
  const [{ status }] = await Promise.allSettled([box.call('run', order)]);
  if (box.isOutOfMemory) throw new OutOfMemory();
  if (status === 'fulfilled') return withinLimit(box.callAtOnce('collect'));
  // A promise that nobody handles rejects the call after its work is done, and may leave callbacks waiting.
  box.isolate.mayHaveCallbacks = true;
  // Reading the rejected value ran its getters, which may have rejected others. The first `collect` stops all that.
  return withinLimit(await box.call('collect').catch(() => box.call('collect')));
}

/** The same for every group, with one hand-over between threads, which costs more than a small group does. */
async function runAllAndCollect(box: Sandbox, groups: Text[]): Promise<string[]> {
  for (const group of groups) {
    box.queue('run', group);
    box.queue('keep');
  }
  return withinLimit(await box.call('hand-over')).split(END_OF_GROUP);
}

export function groupsOf({ groups, suiteKey, forgetKey }: RunJob): Text[] {
  if (suiteKey === undefined) return groups!;
  if (forgetKey !== undefined) {
    suites.get(forgetKey)?.forEach((group) => group.release());
    suites.delete(forgetKey);
  }
  if (groups)
    suites.set(
      suiteKey,
      groups.map((group) => new ivm.ExternalCopy(group)),
    );
  return suites.get(suiteKey)!;
}

function readGroup(text: string): { header: GroupHeader; answers: string; hasLoaded: boolean } {
  const headerEnd = text.includes('\n') ? text.indexOf('\n') : text.length;
  const header = JSON.parse(text.slice(0, headerEnd)) as GroupHeader;
  return {
    header,
    answers: text.slice(headerEnd + 1),
    hasLoaded: header.stops.every(({ index }) => index >= 0),
  };
}

export async function runGroups(
  job: RunJob,
  groups: Text[],
  first: Sandbox,
  compiled: Compiled,
  send: (event: SandboxEvent) => void,
): Promise<void> {
  const wanted = groups.slice(job.firstGroup);
  let box = first;
  let ranAhead = job.isInOneGo ? await runAllAndCollect(box, wanted) : [];
  for (const [index, group] of wanted.entries()) {
    let run = readGroup(ranAhead[index] ?? (await runAndCollect(box, group)));
    if (!run.hasLoaded && index > 0) {
      // Some top-level code works only once, such as defining a property of a built-in.
      ranAhead = [];
      box = renewSandbox(job.purpose, job.series);
      box.prepare(compiled, job.plan);
      run = readGroup(await runAndCollect(box, group));
    }
    const { header, answers, hasLoaded } = run;
    const stops = header.stops.map((stop) => located(compiled, stop));
    send({ type: 'group', header: { ...header, stops }, answers });
    if (!hasLoaded) return;
  }
}
