import type { ReplayFrame, ReplayStep } from '../replay.ts';

/** The nodes at one step: a snapshot whose roots are the structures and then the pointed-at nodes. */
export interface RecordedScene {
  snapshot: string;
  /** The lasting id of each of the snapshot's objects. */
  ids: number[];
  pointedCount: number;
}

export interface Recording {
  steps: ReplayStep[];
  frames: ReplayFrame[];
  scenes: RecordedScene[];
  truncated: boolean;
}
