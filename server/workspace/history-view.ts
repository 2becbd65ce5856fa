import { presentPoints, presentVerdict, type Points } from '../presentation/verdicts.ts';
import type { History, HistoryEntry } from '../submissions/history.ts';

export interface HistoryView {
  entries: (HistoryEntry & { verdict: { label: string; tone?: string }; points: Points | null })[];
  next: number | null;
}

export function presentHistory({ entries, next }: History): HistoryView {
  return {
    entries: entries.map((entry) => ({
      ...entry,
      verdict: entry.grade
        ? presentVerdict(entry.grade.verdict)
        : { label: entry.state === 'waiting' ? 'Waiting' : 'Not released yet' },
      points: entry.grade && presentPoints(entry.grade),
    })),
    next,
  };
}
