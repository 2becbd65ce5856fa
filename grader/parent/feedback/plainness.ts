import type { Json } from '../../shared/values/type-spec.ts';
import type { PracticeCase } from './practice-inputs.ts';
import { bySize } from './practice.ts';

/** An input with more numbers than this is made smaller first. */
const MAX_NUMBERS = 16;

function numbersIn(input: Json): number[] {
  if (typeof input === 'number') return [input];
  return typeof input === 'object' && input !== null ? Object.values(input).flatMap(numbersIn) : [];
}

/** How many of its numbers equal an earlier one. */
function repeatsIn(input: Json[]): number {
  const numbers = numbersIn(input);
  return numbers.length - new Set(numbers).size;
}

/** A repeated value or a trait that the failure does not need would send a student the wrong way. */
export function byOddity(a: PracticeCase, b: PracticeCase): number {
  return a.size - b.size || repeatsIn(a.input) - repeatsIn(b.input) || a.traits.length - b.traits.length;
}

export function byPlainness(a: PracticeCase, b: PracticeCase): number {
  return byOddity(a, b) || bySize(a, b);
}

function withNumbers(input: Json[], numbers: number[]): Json[] {
  let next = 0;
  return JSON.parse(JSON.stringify(input), (_key, value: Json) =>
    typeof value === 'number' ? numbers[next++] : value,
  ) as Json[];
}

/** The same input with plainer numbers. Many break the exercise's preconditions; the caller drops those. */
export function relabelled(input: Json[]): Json[][] {
  const numbers = numbersIn(input);
  if (numbers.length === 0 || numbers.length > MAX_NUMBERS) return [];
  const below = (value: number): number[] => numbers.filter((other) => other < value);
  const ranks = numbers.map((value) => new Set(below(value)).size + 1);
  const ranksWithoutTies = [(at: number) => numbers.slice(0, at), (at: number) => numbers.slice(at + 1)].map(
    (ahead) =>
      numbers.map(
        (value, at) => below(value).length + ahead(at).filter((other) => other === value).length + 1,
      ),
  );
  const lowest = Math.min(...numbers);
  const unused = Array.from({ length: numbers.length + 3 }, (_, index) => index + 1).filter(
    (value) => !numbers.includes(value),
  );
  const changed = numbers.flatMap((value, at) =>
    [unused[0]!, unused.at(-1)!, value + 1, value - 1].flatMap((other) => [
      numbers.with(at, other),
      numbers.map((each) => (each === value ? other : each)),
    ]),
  );
  return [
    // Evenly spaced numbers make ties of distance, which their squares seldom do.
    ...[...ranksWithoutTies, ranks].flatMap((each) => [each, each.map((rank) => rank ** 2)]),
    ...[1 - lowest, 10 - lowest, -1 - Math.max(...numbers)].map((shift) =>
      numbers.map((value) => value + shift),
    ),
    ranks.map((rank) => 10 * rank),
    // Code that fails beyond 32 bits may well fail far sooner.
    numbers.map((value, at) => (Math.abs(value) > 2 ** 31 ? Math.sign(value) * 1e9 + ranks[at]! : value)),
    ...changed,
  ].map((each) => withNumbers(input, each));
}
