const KiB = 1024;
const MiB = 1024 * KiB;

export const limits = {
  sourceBytes: 64 * KiB,
  projectFiles: 50,
  projectBytes: 256 * KiB,
  /** What the workspace takes at once: a zip or a folder may hold more than the project. */
  uploadBytes: 4 * MiB,
  heapBytes: 128 * MiB,
  callDepth: 10_000,
  cpuMilliseconds: 2000,
  outputBytes: 16 * KiB,
  /** Resident memory of a sandbox process, since built-ins can outrun the heap limit. */
  processBytes: 448 * MiB,
  /** Steps for the code outside any function: declarations and try-out code. */
  loadSteps: 3_000_000,
  typedInputBytes: 16 * KiB,
  exerciseFiles: 200,
  exerciseBytes: 2 * MiB,
} as const;
