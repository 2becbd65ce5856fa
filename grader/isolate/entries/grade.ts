import { createRuntime } from '../student/runtime.ts';

export default createRuntime();
