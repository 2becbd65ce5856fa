/** A function of an exercise.ts, lifted out to run beside a student's code. Stored exercise versions hold these. */
export interface Portable {
  /** As reports show it: without types, on one line. */
  text: string;
  /** A JavaScript expression, which calls `STEP` at each loop turn. */
  code: string;
}

/** What the compiler writes after `PORTABLE_MARK`, in a comment inside the function. */
export interface PortableSource extends Portable {
  /** A name that it takes from the rest of the file, and so would lack. */
  borrows?: string;
}

export const PORTABLE_MARK = 'portable:';
export const STEP = '$tgStep';
