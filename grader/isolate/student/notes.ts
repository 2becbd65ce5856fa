import type { Plan } from '../../shared/protocol/orders.ts';
import { NOTES_MARK, type Note } from '../../shared/protocol/notes.ts';
import { SnapshotWriter, tooLarge } from '../../shared/snapshot/write.ts';
import { meter } from '../meter.ts';

const NOTHING_HANDED: readonly object[] = [];
/** What is shown may be in any format, so the reference's says little about its size. */
const SPARE_CELLS = 250_000;
const TOO_LARGE = { verdict: 'wrong-answer', message: '' } as const;

/** Writes down what happens on the way to an answer, each value as it is at the time. */
export class NoteWriter {
  readonly #writer: SnapshotWriter;
  #cellLimit = 0;
  #isEmpty = true;

  constructor({ nodeFields }: Plan) {
    this.#writer = new SnapshotWriter({ nodeFields, typeOf: () => 'Object' });
  }

  begin(cellLimit: number): void {
    this.#cellLimit = cellLimit + SPARE_CELLS;
    this.#isEmpty = true;
  }

  add(...note: Note): void {
    const writer = this.#writer;
    if (this.#isEmpty) writer.begin(this.#cellLimit, NOTHING_HANDED, false);
    this.#isEmpty = false;
    try {
      for (let index = 0; index < note.length; index++) writer.add(note[index]);
    } catch (thrown) {
      // The student's code may be waiting to catch it, and to carry on with half a note written.
      const { verdict, message } = thrown === tooLarge ? TOO_LARGE : meter.explain(thrown);
      this.#isEmpty = true;
      meter.halt(verdict, message);
    }
    if (typeof note[3] === 'object') writer.forget();
  }

  /** What follows the answer's snapshot. */
  finish(): string {
    return this.#isEmpty ? '' : NOTES_MARK + this.#writer.finish();
  }
}
