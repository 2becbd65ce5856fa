// What the command and the pages both say. They tell what was found, and never how it came about.
import type { Omission } from './compare.ts';

export const CAUTION =
  'Similar code proves nothing by itself: a shared tutorial, a tutor or chance can cause it. Read both, and ask the students.';

export const SMALL_CLASS = 10;
export const SMALL_CLASS_CAUTION = `With fewer than ${SMALL_CLASS} submissions, there is little to tell a rare passage from a usual one.`;

export const omissionLabels: Record<Omission, string> = {
  'too-short': 'too short to compare',
  common: 'too little besides usual code to compare',
  unreadable: 'could not be read as code',
};
