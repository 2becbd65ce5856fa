import type { Picture } from './drawing/picture.ts';
import type { Call, Location, Verdict } from './result.ts';

export interface ReplayVariable {
  name: string;
  text: string;
  /** The id, in the step's picture, of the node that it points at. */
  node?: number;
}

export interface ReplayFrame {
  name: string;
  /** As they were when the call was made. */
  arguments: string[];
  file?: string;
  line: number;
  variables: ReplayVariable[];
}

export interface ReplayStep {
  /** A `line` step is just before that line runs. */
  event: 'line' | 'return';
  /** In a project: the file that the line is in. */
  file?: string;
  line: number;
  /** Indexes into `frames`, outermost first. */
  stack: number[];
  /** On a `return` step, what the innermost call gives back. */
  returned?: string;
  /** An index into `pictures`. A node keeps its id from picture to picture. */
  picture: number | null;
  /** Another, of the student's own structures, where `picture` shows the exercise's. */
  ownPicture?: number;
  /** How much of `output` has been printed. */
  outputLength: number;
}

/** Frames and pictures are shared between steps, since most steps change few of them. */
export interface Replay extends Call {
  verdict: Verdict;
  message: string;
  location?: Location;
  steps: ReplayStep[];
  frames: ReplayFrame[];
  pictures: Picture[];
  /** The run went on past the last recorded step. */
  truncated: boolean;
  output: string;
}
