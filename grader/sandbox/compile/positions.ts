import { LINE_BREAK } from '../../shared/project/text.ts';
import type { Location } from '../../shared/result.ts';

/** Converts between offsets in a text and its lines and columns, which are counted from 1. */
export class Positions {
  readonly #starts = [0];

  constructor(text: string) {
    for (const match of text.matchAll(LINE_BREAK)) this.#starts.push(match.index + match[0].length);
  }

  locationOf(offset: number): Location {
    let [index, after] = [0, this.#starts.length];
    while (after - index > 1) {
      const middle = (index + after) >>> 1;
      if (this.#starts[middle]! <= offset) index = middle;
      else after = middle;
    }
    return { line: index + 1, column: offset - this.#starts[index]! + 1 };
  }

  offsetOf({ line, column }: Location): number {
    return (this.#starts[line - 1] ?? 0) + column - 1;
  }
}
