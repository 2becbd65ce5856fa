import type { Random } from '../../kit/random/random.ts';
import type { Json } from '../../shared/values/type-spec.ts';
import type { TraitReader } from './traits.ts';

/** Staying with a size for a while keeps the sizes mixed, though small inputs avoid traits more easily. */
const DRAWS_PER_SIZE = 12;
/** After this many sizes in a row that gave only known inputs, there are taken to be no others. */
const REPEATS = 12;
/** Effort is counted in characters drawn, so that the search ends at the same point on every machine. */
const EFFORT = { perDraw: 20, toAvoidATrait: 100_000, inAll: 2_000_000 };

export interface Search {
  count: number;
  wanted: string[];
  sizes: [min: number, max: number];
  draw: (random: Random, size: number) => Json[];
  specialTraitsOf: TraitReader;
}

export interface Sample {
  inputs: Json[][];
  /** The special traits, beyond those wanted, that no input was found without. Every input has just these. */
  unavoidable: string[];
  /** False when the search gave up, with too few inputs or none. */
  isComplete: boolean;
  draws: number;
  /** How many of the draws had each special trait. */
  seen: Map<string, number>;
}

/** Different inputs that have the wanted traits, and as few other special ones as can be. */
export function sample(random: Random, { count, wanted, sizes, draw, specialTraitsOf }: Search): Sample {
  const seen = new Map<string, number>();
  const found = new Map<string, Json[]>();
  let unavoidable: string[] | undefined;
  let [draws, effort, repeats, plainestSince] = [0, 0, 0, 0];

  function drawOne(size: number): 'new' | 'known' | 'unfit' {
    const input = draw(random, size);
    const text = JSON.stringify(input);
    draws++;
    effort += EFFORT.perDraw + text.length;
    const traits = specialTraitsOf(input);
    for (const trait of traits) seen.set(trait, (seen.get(trait) ?? 0) + 1);
    if (!wanted.every((trait) => traits.includes(trait))) return 'unfit';
    const others = traits.filter((trait) => !wanted.includes(trait));
    if (!unavoidable || others.length < unavoidable.length) {
      unavoidable = others;
      plainestSince = effort;
      found.clear();
    }
    if (!others.every((trait) => unavoidable!.includes(trait))) return 'unfit';
    if (found.has(text)) return 'known';
    found.set(text, input);
    return 'new';
  }

  const hasEnough = (): boolean => found.size >= count || repeats >= REPEATS;
  const isSettled = (): boolean =>
    count === 0 ||
    unavoidable?.length === 0 ||
    (wanted.length > 0 && effort - plainestSince >= EFFORT.toAvoidATrait);
  while (!(hasEnough() && isSettled()) && effort < EFFORT.inAll + count * 1000) {
    const size = random.int(...sizes);
    const outcomes = new Set<string>();
    for (let tries = 0; tries < DRAWS_PER_SIZE && !outcomes.has('new'); tries++) outcomes.add(drawOne(size));
    repeats = outcomes.has('new') ? 0 : repeats + Number(outcomes.has('known'));
  }
  const inputs = [...found.values()].slice(0, count);
  return { inputs, unavoidable: unavoidable ?? [], isComplete: hasEnough(), draws, seen };
}
