import { bare } from '../../shared/intrinsics.ts';
import { output } from '../console.ts';
import { meter } from '../meter.ts';
import { Recorder, type Readers } from '../replay/recorder.ts';
import { createRuntime } from '../student/runtime.ts';

/** Made anew for each case, so that the last case is the one recorded. None exists while the module loads. */
let recorder: Recorder | undefined;

/** What traced code calls, beside the meter's own. */
const tracing = Object.assign(meter, {
  /** For each file. */
  topLevel: bare<Record<number, Readers>>({}),
  called: (...values: Parameters<Recorder['called']>) =>
    recorder?.called(...values) ?? { name: values[0], arguments: [] },
  line: (...values: Parameters<Recorder['line']>) => (recorder?.line(...values), values[0]),
  returned: (...values: Parameters<Recorder['returned']>) => (recorder?.returned(...values), values[3]),
});

export default createRuntime({
  prepare(runner, plan) {
    runner.onInput = ({ objects }) => {
      if (recorder) output.text = '';
      recorder = new Recorder(plan, Array.from(objects), Object.values(tracing.topLevel).flat());
    };
  },
  collect: () => recorder?.toText() ?? '',
});
