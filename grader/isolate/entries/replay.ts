import { bare } from '../../shared/intrinsics.ts';
import { output } from '../console.ts';
import { meter } from '../meter.ts';
import { privateReaders, type PrivateReader } from '../replay/fields.ts';
import { Recorder, type Readers } from '../replay/recorder.ts';
import type { Entries } from '../student/load.ts';
import { createRuntime } from '../student/runtime.ts';

/** Made anew for each case, so that the last case is the one recorded. None exists while the module loads. */
let recorder: Recorder | undefined;

/** What traced code calls, beside the meter's own. */
const tracing = Object.assign(meter, {
  /** For each file. */
  topLevel: bare<Record<number, Readers>>({}),
  privates: (at: number, read: PrivateReader) => privateReaders.set(at, read),
  called: (...values: Parameters<Recorder['called']>) =>
    recorder?.called(...values) ?? { name: values[0], arguments: [] },
  line: (...values: Parameters<Recorder['line']>) => (recorder?.line(...values), values[0]),
  returned: (...values: Parameters<Recorder['returned']>) => (recorder?.returned(...values), values[3]),
});

/** A driver may turn from one instance of the module to another, and load one, in the middle of a case. */
const topLevels = new WeakMap<Entries, Readers>();
let current: Readers | undefined;
let paused: Recorder | undefined;

const lastLoaded = (): Readers => Object.values(tracing.topLevel).flat();

function follow(instance: Entries | undefined): void {
  paused = recorder ?? paused;
  recorder = instance && paused;
  if (!instance) return;
  topLevels.set(instance, (current = topLevels.get(instance) ?? lastLoaded()));
  if (recorder) recorder.topLevel = current;
}

export default createRuntime({
  prepare(runner, plan) {
    runner.onSwitch = follow;
    runner.onInput = (input) => {
      if (recorder) output.text = '';
      recorder = new Recorder(plan, input, current ?? lastLoaded());
    };
  },
  collect: () => (recorder ?? paused)?.toText() ?? '',
});
