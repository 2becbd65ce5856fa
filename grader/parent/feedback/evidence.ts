import type { Repair } from '../../shared/result.ts';
import type { SolvedCase } from '../build/cases.ts';
import type { PracticeRun, PracticeTrial, Program } from './practice.ts';

/** The failing input that the student is shown. All advice must be about the bug that it shows. */
export interface Shown extends PracticeTrial {
  /** Calls that must come first, where the input passes on its own. */
  earlier: SolvedCase[];
}

/** All that is known of a failing source. None of it comes from a hidden case. */
export interface Evidence extends Program {
  run: PracticeRun;
  shown: Shown;
}

export interface PlainError {
  line: number;
  text: string;
  summary: string;
  /** It leaves nothing more to say about its line. */
  namesTheCure?: true;
}

/** How a diagnosis quotes code. */
export function code(text: string): string {
  return `\`${text.replaceAll('`', "'")}\``;
}

export interface FaultyLine {
  /** Null when a backstop cut the search short. `text` then says so. */
  line: number | null;
  /** For the student: what sort of thing is wrong there, as whole sentences, without the mended code. */
  text: string;
  /** Only one that makes every practice input pass. */
  repair: Repair | null;
}
