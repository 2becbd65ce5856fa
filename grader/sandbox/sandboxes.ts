// Which isolate a job gets: a fresh one, unless it carries on a series of runs for one submission's feedback.
import type { Purpose } from '../shared/protocol/purpose.ts';
import type { Isolate } from './isolate.ts';
import { Sandbox } from './sandbox.ts';

const SERIES_KEPT = 4;
const LARGEST_KEPT_BYTES = 12 * 2 ** 20;

/** That of the job under way. */
let current: { box: Sandbox; series: number | undefined } | undefined;
/** An unused one for the next score, which is made while the parent is judging. */
let spare: Sandbox | undefined;
/** By series, the one used longest ago first. */
const kept = new Map<number, Isolate>();

function keep(series: number, isolate: Isolate): void {
  kept.set(series, isolate);
  for (const [oldest, unused] of kept) {
    if (kept.size <= SERIES_KEPT) return;
    kept.delete(oldest);
    unused.dispose();
  }
}

function closeCurrent(): void {
  if (!current) return;
  const { box, series } = current;
  const { isolate } = box;
  current = undefined;
  box.close();
  const isWanted = series !== undefined && !isolate.isDisposed && !isolate.mayHaveCallbacks;
  if (isWanted && isolate.heapBytes <= LARGEST_KEPT_BYTES) keep(series, isolate);
  else isolate.dispose();
}

function takeKept(series: number | undefined): Isolate | undefined {
  if (series === undefined) return undefined;
  const isolate = kept.get(series);
  kept.delete(series);
  return isolate;
}

export function renewSandbox(purpose: Purpose, series?: number): Sandbox {
  closeCurrent();
  const isolate = takeKept(series);
  const box = (!isolate && purpose === 'grade' && spare) || new Sandbox(purpose, isolate);
  if (box === spare) spare = undefined;
  current = { box, series };
  return box;
}

export function isOutOfMemory(): boolean {
  return current?.box.isOutOfMemory ?? false;
}

export function prepareForNextJob(): void {
  closeCurrent();
  spare ??= new Sandbox('grade');
}
