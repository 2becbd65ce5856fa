import type { Placer } from '../../shared/project/text.ts';
import type { Print } from './compare.ts';
import { IGNORED, RUN_LENGTH } from './runs.ts';

export interface Lines {
  /** Only in a project of several files. */
  file?: string;
  from: number;
  to: number;
}

/** Lines of one submission, and the lines of the other that answer to them. */
export interface Passage {
  a: Lines;
  b: Lines;
}

export interface Overlap {
  /** How many tokens lie in rare runs that both have. */
  sharedTokens: number;
  /** In the order of the first submission. */
  passages: Passage[];
}

/** Fewer are only the edge of a run that lies elsewhere. */
const MIN_PASSAGE_TOKENS = 6;
/** Code that repeats itself more often would take quadratic time. */
const MAX_REPEATS = 8;
const MAX_LINE_STEP = 6;

function startsOf({ runs }: Print): Map<number, number[]> {
  const starts = Map.groupBy(runs.keys(), (start) => runs[start]!);
  starts.delete(IGNORED);
  return starts;
}

function leapsAt({ lines }: Print, token: number): boolean {
  return Math.abs(lines[token]! - lines[token - 1]!) > MAX_LINE_STEP;
}

/** Each stretch of rare runs that both have. It is cut where it leaps, lest it claim the like start of another function. */
function stretchesOf(a: Print, b: Print): { inA: number; inB: number; tokens: number }[] {
  const isShared = (inA: number, inB: number): boolean =>
    (a.runs[inA] ?? IGNORED) !== IGNORED && a.runs[inA] === b.runs[inB];
  const startsInB = startsOf(b);
  const stretches = [];
  for (const [run, starts] of startsOf(a)) {
    for (const inB of startsInB.get(run)?.slice(0, MAX_REPEATS) ?? []) {
      for (const inA of starts.slice(0, MAX_REPEATS)) {
        if (isShared(inA - 1, inB - 1)) continue;
        let runs = 1;
        while (isShared(inA + runs, inB + runs)) runs++;
        const tokens = runs + RUN_LENGTH - 1;
        for (let from = 0, to = 1; to <= tokens; to++) {
          if (to < tokens && !leapsAt(a, inA + to) && !leapsAt(b, inB + to)) continue;
          stretches.push({ inA: inA + from, inB: inB + from, tokens: to - from });
          from = to;
        }
      }
    }
  }
  return stretches;
}

/** From each token of `a` that lies in a shared run to its token in `b`. The longest stretches choose first. */
function align(a: Print, b: Print): Map<number, number> {
  const twins = new Map<number, number>();
  const taken = new Uint8Array(b.lines.length);
  for (const { inA, inB, tokens } of stretchesOf(a, b).sort((x, y) => y.tokens - x.tokens)) {
    for (let step = 0; step < tokens; step++) {
      if (twins.has(inA + step) || taken[inB + step]) continue;
      twins.set(inA + step, inB + step);
      taken[inB + step] = 1;
    }
  }
  return twins;
}

/** Whether a line lies in a range or beside it, with nothing between them but comments, types or braces. */
function touching({ lines: all, place }: Print): (lines: Lines, line: number) => boolean {
  const ranks = new Map([...new Set(all)].sort((x, y) => x - y).map((line, rank) => [line, rank]));
  return ({ from, to }, line) =>
    ranks.get(line)! >= ranks.get(from)! - 1 &&
    ranks.get(line)! <= ranks.get(to)! + 1 &&
    place({ line }).file === place({ line: from }).file;
}

function widen(lines: Lines, line: number): void {
  lines.from = Math.min(lines.from, line);
  lines.to = Math.max(lines.to, line);
}

function inItsFile({ from, to }: Lines, place: Placer): Lines {
  const { file, line } = place({ line: from });
  return { ...(file && { file }), from: line, to: line + to - from };
}

export function overlapOf(a: Print, b: Print): Overlap {
  const twins = align(a, b);
  const linePairs = [...twins]
    .map(([inA, inB]) => [a.lines[inA]!, b.lines[inB]!] as const)
    .sort((x, y) => x[0] - y[0] || x[1] - y[1]);
  const [touchesA, touchesB] = [touching(a), touching(b)];
  const found: (Passage & { tokens: number })[] = [];
  for (const [inA, inB] of linePairs) {
    const open = found.slice(-3).findLast((each) => touchesA(each.a, inA) && touchesB(each.b, inB));
    if (open) {
      widen(open.a, inA);
      widen(open.b, inB);
      open.tokens++;
    } else {
      found.push({ a: { from: inA, to: inA }, b: { from: inB, to: inB }, tokens: 1 });
    }
  }
  return {
    sharedTokens: Math.min(twins.size, a.tokens, b.tokens),
    passages: found
      .filter(({ tokens }) => tokens >= MIN_PASSAGE_TOKENS)
      .map((each) => ({ a: inItsFile(each.a, a.place), b: inItsFile(each.b, b.place) })),
  };
}
