import { bare } from '../../shared/intrinsics.ts';
import { NOT_SEEN, UNCHANGED } from '../../shared/snapshot/format.ts';
import { SnapshotWriter } from '../../shared/snapshot/write.ts';
import type { Fields } from '../../shared/values/fields.ts';
import type { Parameter } from '../../shared/values/type-spec.ts';
import { meter } from '../meter.ts';

/** Looking costs as much as the state is large, so past this many operations the looks are spaced ever wider. */
const EVERY_OPERATION = 200;
const SPACING = 1.25;
/** Steps for the student's getters at each look, which are not taken from the case's budget. */
const STEPS_PER_LOOK = 100_000;
const NOTHING_HANDED: readonly object[] = bare([]);

/** Takes snapshots of a class's state between its operations, for an invariant that is checked outside. */
export class StateWatch {
  readonly #state: Parameter[];
  readonly #writer: SnapshotWriter;
  readonly #moments: (string | number)[] = bare([]);
  #instance: Fields | undefined;
  #last = '';
  #nextLook = 0;
  #cellsLeft = 0;

  constructor(state: Parameter[], nodeFields: string[]) {
    this.#state = state;
    this.#writer = new SnapshotWriter({ nodeFields, typeOf: () => 'Object' });
  }

  begin(cellLimit: number): void {
    this.#moments.length = this.#nextLook = 0;
    this.#last = '';
    this.#cellsLeft = cellLimit;
  }

  afterOperation(instance: Fields): void {
    const count = this.#moments.length + 1;
    const looks = count >= this.#nextLook;
    this.#instance = instance;
    this.#moments[count - 1] = looks ? this.#look() : NOT_SEEN;
    if (looks && count >= EVERY_OPERATION) this.#nextLook = count * SPACING;
  }

  /** Adds a root to the answer for each operation. The last is always looked at. */
  addTo(answer: SnapshotWriter): void {
    const moments = this.#moments;
    if (moments[moments.length - 1] === NOT_SEEN) moments[moments.length - 1] = this.#look();
    for (let index = 0; index < moments.length; index++) answer.add(moments[index]);
  }

  #look(): string | number {
    const { fuel } = meter;
    if (!meter.stop) meter.fuel += STEPS_PER_LOOK;
    this.#writer.begin(this.#cellsLeft, NOTHING_HANDED, false);
    for (let index = 0; index < this.#state.length; index++)
      this.#writer.add(this.#instance![this.#state[index]!.name]);
    if (meter.fuel > fuel) meter.fuel = fuel;
    const text = this.#writer.finish();
    if (text === this.#last) return UNCHANGED;
    this.#cellsLeft -= text.length >> 2;
    return (this.#last = text);
  }
}
