import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

/** Seeded chance: the same on every machine. */
export class Dice {
  readonly #generator: ReturnType<typeof xoroshiro128plus>;

  constructor(seed: string) {
    this.#generator = xoroshiro128plus(
      [...seed].reduce((hash, letter) => Math.imul(hash ^ letter.codePointAt(0)!, 16777619), 1),
    );
    // Its first values follow the seed too closely.
    this.#generator.jump();
  }

  /** From `min` to `max`, both included. */
  int(min: number, max: number): number {
    if (!Number.isSafeInteger(min) || !Number.isSafeInteger(max) || min > max) {
      throw new RangeError(`int(${min}, ${max}) needs two whole numbers, the smaller first.`);
    }
    return uniformInt(this.#generator, min, max);
  }

  chance(probability: number): boolean {
    return this.int(0, 999_999) < probability * 1e6;
  }

  pick<const T>(items: readonly T[]): T {
    if (items.length === 0) throw new RangeError('pick needs at least one item.');
    return items[this.int(0, items.length - 1)]!;
  }

  /** A shuffled copy. */
  shuffle<T>(items: readonly T[]): T[] {
    const copy = [...items];
    for (let index = copy.length - 1; index > 0; index--) {
      const other = this.int(0, index);
      [copy[index], copy[other]] = [copy[other]!, copy[index]!];
    }
    return copy;
  }

  array<T>(length: number, item: (index: number) => T): T[] {
    return Array.from({ length }, (_, index) => item(index));
  }

  /** Whole numbers around 0. Some calls give many duplicates, only negatives or only positives. */
  numbers(count: number): number[] {
    const reach = this.pick([2, 9, 9, count + 9, 3 * count + 20]);
    const [min, max] = this.pick([
      [-reach, reach],
      [-reach, reach],
      [-reach, reach],
      [0, reach],
      [-reach, -1],
    ]);
    return this.array(count, () => this.int(min, max));
  }

  /** Different whole numbers around 0, ascending, with gaps here and there. */
  ascending(count: number): number[] {
    const gap = this.pick([1, 2, 4]);
    let value = -this.int(0, Math.ceil((count * (gap + 1)) / 2) + 2);
    return this.array(count, () => (value += this.int(1, gap)));
  }

  /** Different whole numbers around 0, in no order. */
  distinct(count: number): number[] {
    return this.shuffle(this.ascending(count));
  }

  /** Different whole numbers above 0, in no order: values with nothing special about them. */
  positive(count: number): number[] {
    let value = this.int(0, 9);
    return this.shuffle(this.array(count, () => (value += this.int(1, 3))));
  }
}
