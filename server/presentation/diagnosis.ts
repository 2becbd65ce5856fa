import type { Diagnosis, Repair } from '../../grader/shared/result.ts';

export interface DiagnosisView {
  file?: string;
  line: number | null;
  parts: { text: string; isCode: boolean }[];
}

interface DiffRow {
  kind: 'removed' | 'added';
  oldNumber?: number;
  newNumber?: number;
  mark: string;
  text: string;
}

/** For each file, the hunks of the partial `diff`. */
export type RepairView = { file?: string; hunks: DiffRow[][] }[];

/** Not as Markdown, since it quotes a student's code. */
export function presentDiagnosis({ file, line, text }: Diagnosis): DiagnosisView {
  return {
    file,
    line,
    parts: text.split('`').map((part, index) => ({ text: part, isCode: index % 2 === 1 })),
  };
}

function hunkOf({ line, before, after }: Repair[number]): DiffRow[] {
  return [
    ...(before ? [{ kind: 'removed', oldNumber: line, mark: '−', text: before } as const] : []),
    ...(after ? [{ kind: 'added', newNumber: line, mark: '+', text: after } as const] : []),
  ];
}

export function presentRepair(repair: Repair): RepairView {
  return [...Map.groupBy(repair, ({ file }) => file)].map(([file, lines]) => ({
    file,
    hunks: lines.map(hunkOf),
  }));
}
