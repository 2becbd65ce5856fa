import type { Lines } from '../../grader/parent/similarity/passages.ts';
import { LINE_BREAK, splitFiles } from '../../grader/shared/project/text.ts';

interface MarkedLine {
  number: number;
  text: string;
  isShared: boolean;
  /** The numbers of the passages that begin here. */
  opens: number[];
}

/** A source or a project line by line, with the passages marked. They are numbered from 1. */
export function markedCode(source: string, passages: Lines[]): { path: string; lines: MarkedLine[] }[] {
  return splitFiles(source).map(({ path, text }) => {
    const lines = text
      .split(LINE_BREAK)
      .map((line, index): MarkedLine => ({ number: index + 1, text: line, isShared: false, opens: [] }));
    passages.forEach(({ file = '', from, to }, index) => {
      if (file !== path) return;
      lines[from - 1]?.opens.push(index + 1);
      for (const line of lines.slice(from - 1, to)) line.isShared = true;
    });
    return { path, lines };
  });
}
