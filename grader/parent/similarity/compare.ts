import { setImmediate } from 'node:timers/promises';
import { InputError } from '../../shared/input-error.ts';
import { placer, type Placer } from '../../shared/project/text.ts';
import type { Tokens } from '../../shared/protocol/tokens.ts';
import { IGNORED, ownRunsOf, runsOf } from './runs.ts';

/** Below this, right answers are alike by nature. */
export const MIN_TOKENS = 80;
/** The strength from which a pair is listed. docs/similarity.md has what it catches. */
export const MIN_STRENGTH = 35;
/** Of all the sources together, which bounds the memory. */
export const MAX_CHARACTERS = 32 * 2 ** 20;
const MILLISECONDS_AT_ONCE = 10;

export const omissions = ['too-short', 'common', 'unreadable'] as const;
export type Omission = (typeof omissions)[number];

/** One submission, as it is compared. */
export interface Print {
  /** The run that starts at each token, if it is rare. */
  runs: Int32Array;
  /** Of each token, counted through the files of a project. */
  lines: number[];
  place: Placer;
  /** How many are not the starter's. */
  tokens: number;
  omitted?: Omission;
}

export interface Pair {
  /** Indexes of the prints, the lower first. */
  a: number;
  b: number;
  strength: number;
}

export interface Comparison {
  prints: Print[];
  /** Strongest first. */
  pairs: Pair[];
  /** A run that more submissions than this have is ignored. */
  rareUpTo: number;
}

export interface Tokenizer {
  tokenize(texts: string[]): Promise<(Tokens | null)[]>;
}

/** Makes way for other work often, since a server does this between its requests. */
async function inTurns<T>(items: T[], work: (item: T, index: number) => void): Promise<void> {
  let since = performance.now();
  for (const [index, item] of items.entries()) {
    work(item, index);
    if (performance.now() - since < MILLISECONDS_AT_ONCE) continue;
    await setImmediate();
    since = performance.now();
  }
}

/** What much of a small class shares is a given. In a large class, a far smaller part of it is too many for a ring. */
function rarityLimit(submissions: number): number {
  return Math.max(4, Math.floor(Math.min(0.4 * submissions, 2 * Math.sqrt(submissions))));
}

function printOf(tokens: Tokens | null, starter: Set<number>): Omit<Print, 'place'> {
  if (!tokens) return { runs: new Int32Array(), lines: [], tokens: 0, omitted: 'unreadable' };
  const own = ownRunsOf(tokens.codes, starter);
  return { ...own, lines: tokens.lines, ...(own.tokens < MIN_TOKENS && { omitted: 'too-short' }) };
}

function distinctRuns({ runs }: Print): Set<number> {
  const distinct = new Set(runs);
  distinct.delete(IGNORED);
  return distinct;
}

/**
 * A shared run weighs 1 if no third submission has it, and less the more that do, but slowly enough that a ring does
 * not hide itself. Strength is their weight times the part that they make up of the shorter one's rare runs, since
 * two long answers share a few by chance.
 */
async function findPairs(prints: Print[], holders: Map<number, number[]>): Promise<Pair[]> {
  const pairs: Pair[] = [];
  const sizes: number[] = [];
  await inTurns(prints, (print, b) => {
    if (print.omitted) return;
    const runs = distinctRuns(print);
    sizes[b] = runs.size;
    const [counts, weights] = [new Int32Array(b), new Float64Array(b)];
    for (const run of runs) {
      const holding = holders.get(run)!;
      for (const a of holding) {
        if (a === b) break;
        counts[a]!++;
        weights[a]! += 1 / Math.sqrt(holding.length - 1);
      }
    }
    weights.forEach((weight, a) => {
      if (weight < MIN_STRENGTH || prints[a]!.omitted) return;
      const strength = (weight * counts[a]!) / Math.min(sizes[a]!, runs.size);
      if (strength >= MIN_STRENGTH) pairs.push({ a, b, strength: Math.round(strength) });
    });
  });
  return pairs.sort((x, y) => y.strength - x.strength || x.a - y.a || x.b - y.b);
}

/** Finds the pairs that share much that is rare in this class. Each text is one student's source or project, or null if it could not be read. */
export async function compare(
  tokenizer: Tokenizer,
  texts: (string | null)[],
  starters: string[],
): Promise<Comparison> {
  if (texts.reduce((sum, text) => sum + (text?.length ?? 0), 0) > MAX_CHARACTERS)
    throw new InputError(
      `There is more than ${MAX_CHARACTERS / 2 ** 20} MiB of code, which is too much to compare.`,
    );
  const all = await tokenizer.tokenize([...starters, ...texts.map((text) => text ?? '')]);
  const starter = new Set(all.splice(0, starters.length).flatMap((each) => [...runsOf(each?.codes ?? [])]));

  const read = all.map((tokens, index) => (texts[index] === null ? null : tokens));
  const prints: Print[] = [];
  const holders = new Map<number, number[]>();
  await inTurns(read, (tokens, index) => {
    prints.push({ ...printOf(tokens, starter), place: placer(texts[index] ?? '') });
    for (const run of distinctRuns(prints[index]!)) {
      if (holders.get(run)?.push(index) === undefined) holders.set(run, [index]);
    }
  });

  const rareUpTo = rarityLimit(read.filter(Boolean).length);
  await inTurns(prints, (print) => {
    print.runs = print.runs.map((run) => ((holders.get(run)?.length ?? 0) > rareUpTo ? IGNORED : run));
    if (distinctRuns(print).size < MIN_STRENGTH) print.omitted ??= 'common';
  });
  return { prints, pairs: await findPairs(prints, holders), rareUpTo };
}
