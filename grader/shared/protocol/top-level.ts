/** Lists the top-level statements of a source that the answer might do without. Nothing is run. */
export interface TopLevelJob {
  kind: 'top-level';
  source: string;
  entryNames: string[];
  ownClasses?: string[];
}

export interface Span {
  start: number;
  end: number;
  /** It is a variable's first value, and no statement. */
  isValue: boolean;
}

export interface DoubtfulStatement extends Span {
  /** It changes a variable that the answer reads and never changes itself. */
  setsUp: boolean;
}

export interface TopLevel {
  /** Kept in a graded run, yet no declaration of the answer. Imports come first, then the rest as they run. */
  doubtful: DoubtfulStatement[];
  /** The variables of the first file that are there only for those. */
  names: string[];
  /** Try-out code for certain. */
  unneeded: Span[];
}
