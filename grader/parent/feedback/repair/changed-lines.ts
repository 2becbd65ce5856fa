import type { Splice } from '../../../shared/protocol/repair.ts';
import type { Repair } from '../../../shared/result.ts';
import { applySplices } from './weave.ts';

function linesOf(text: string): string[] {
  return text.split('\n').map((line) => line.trimEnd());
}

/** The whole lines that these splices touch, as they are and as they would be. */
export function changedLines(text: string, splices: Splice[]): Repair {
  const hunks: { start: number; end: number; splices: Splice[] }[] = [];
  for (const splice of splices.toSorted((a, b) => a.start - b.start)) {
    const start = text.slice(0, splice.start).lastIndexOf('\n') + 1;
    const end = `${text}\n`.indexOf('\n', splice.end);
    const last = hunks.at(-1);
    if (last && start <= last.end)
      Object.assign(last, { end: Math.max(end, last.end), splices: [...last.splices, splice] });
    else hunks.push({ start, end, splices: [splice] });
  }
  return hunks.flatMap((hunk) => {
    const before = linesOf(text.slice(hunk.start, hunk.end));
    const after = linesOf(applySplices(text, hunk.splices, hunk));
    let line = linesOf(text.slice(0, hunk.start)).length;
    for (; before.length > 0 && before[0] === after[0]; line++)
      [before, after].forEach((lines) => lines.shift());
    while (before.length > 0 && before.at(-1) === after.at(-1))
      [before, after].forEach((lines) => lines.pop());
    const change = { line, before: before.join('\n'), after: after.filter(Boolean).join('\n') };
    return change.before === change.after ? [] : change;
  });
}
