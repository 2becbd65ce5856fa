import type { Diagnosis, Repair } from '../../grader/shared/result.ts';

export interface DiagnosisView {
  line: number | null;
  parts: { text: string; isCode: boolean }[];
}

/** The hunks of the partial `diff`. */
export type RepairView = {
  kind: 'removed' | 'added';
  oldNumber?: number;
  newNumber?: number;
  mark: string;
  text: string;
}[][];

/** Not as Markdown, since it quotes a student's code. */
export function presentDiagnosis({ line, text }: Diagnosis): DiagnosisView {
  return { line, parts: text.split('`').map((part, index) => ({ text: part, isCode: index % 2 === 1 })) };
}

export function presentRepair(repair: Repair): RepairView {
  return repair.map(({ line, before, after }) => [
    ...(before ? [{ kind: 'removed', oldNumber: line, mark: '−', text: before } as const] : []),
    ...(after ? [{ kind: 'added', newNumber: line, mark: '+', text: after } as const] : []),
  ]);
}
