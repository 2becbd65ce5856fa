import { LINE_BREAK } from '../../shared/project/text.ts';
import type { Location } from '../../shared/result.ts';

/** Converts between offsets in a text and its lines and columns, which are counted from 1. */
export class Positions {
  readonly #starts = [0];

  constructor(text: string) {
    for (const match of text.matchAll(LINE_BREAK)) this.#starts.push(match.index + match[0].length);
  }

  locationOf(offset: number): Location {
    const index = Math.max(
      this.#starts.findLastIndex((start) => start <= offset),
      0,
    );
    return { line: index + 1, column: offset - this.#starts[index]! + 1 };
  }

  offsetOf({ line, column }: Location): number {
    return (this.#starts[line - 1] ?? 0) + column - 1;
  }
}
