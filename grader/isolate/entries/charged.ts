import { chargeBuiltins } from '../charge-builtins.ts';
import { createRuntime } from '../student/runtime.ts';

export default createRuntime({ prepare: chargeBuiltins });
