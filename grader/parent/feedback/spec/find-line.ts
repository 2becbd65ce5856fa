import type { TestCase } from '../../../shared/exercise-version.ts';
import type { Edit, Site } from '../../../shared/protocol/repair.ts';
import type { TestOrder } from '../../../shared/protocol/spec.ts';
import { runSpec } from '../../execution/run-spec.ts';
import { orderOf } from '../../exercise/spec-tests.ts';
import type { FaultyLine } from '../evidence.ts';
import type { Program } from '../practice.ts';
import { candidateOf } from '../repair/candidates.ts';
import { changedLines } from '../repair/changed-lines.ts';
import { CutShort } from '../repair/cut-short.ts';
import { listEdits } from '../repair/edit-list.ts';
import { MARGIN, mayRival } from '../repair/rivals.ts';
import { sentenceFor } from '../repair/sentences.ts';
import { applySplices, weave } from '../repair/weave.ts';

/** A few visible tests are easily satisfied, so only a common slip is named. */
const MAX_COST = 3;
const TESTS_NEEDED = 5;
const EDITS_PER_JOB = 150;
const BUDGET = { runs: 2500, steps: 200_000_000 };

/** Far fewer steps than in grading, since many edits never end. */
function briefOrder(testCase: TestCase): TestOrder {
  return orderOf({ ...testCase, steps: Math.min(testCase.steps, 2000 + 10 * testCase.test!.referenceSteps) });
}

/** Runs edits of a source, many to an isolate, within a counted budget. */
class Sieve {
  readonly #program: Program;
  readonly #sites: Site[];
  readonly #left = { ...BUDGET };

  constructor(program: Program, sites: Site[]) {
    this.#program = program;
    this.#sites = sites;
  }

  /** The edits that pass all these tests. Throws CutShort. */
  async sift(edits: Edit[], tests: TestCase[]): Promise<Edit[]> {
    const orders = tests.map(briefOrder);
    this.#left.runs -= edits.length * orders.flatMap((order) => order.tests).length;
    for (const { steps } of orders.flatMap((order) => order.tests)) this.#left.steps -= edits.length * steps;
    if (this.#left.runs < 0 || this.#left.steps < 0) throw new CutShort();
    const kept: Edit[] = [];
    for (let at = 0; at < edits.length; at += EDITS_PER_JOB)
      kept.push(...(await this.#job(edits.slice(at, at + EDITS_PER_JOB), orders)));
    return kept;
  }

  async #job(edits: Edit[], orders: TestOrder[]): Promise<Edit[]> {
    const { lanes, version, text } = this.#program;
    const { source, picks } = weave(text, this.#sites, edits);
    const all = edits.flatMap((edit) => orders.map((order) => ({ ...order, picks: picks.get(edit)! })));
    const { runs } = await runSpec(lanes.answers, version, source, all, { watch: 'edits' });
    if (
      runs.some(({ stop }) => stop?.verdict === 'time-limit') ||
      runs.at(-1)?.stop?.verdict === 'memory-limit'
    )
      throw new CutShort();
    if (runs[0]?.stop?.verdict !== 'compile-error')
      return edits.filter(() => runs.splice(0, orders.length).every(({ stop }) => !stop));
    // One edit that does not compile fails alone.
    if (edits.length === 1) return [];
    const half = edits.length >> 1;
    return [
      ...(await this.#job(edits.slice(0, half), orders)),
      ...(await this.#job(edits.slice(half), orders)),
    ];
  }
}

async function search(
  program: Program,
  failing: TestCase[],
  passing: TestCase[],
): Promise<FaultyLine | null> {
  const { lanes, version, text } = program;
  const { sites, edits } = await listEdits(program, { from: 0, below: MAX_COST + MARGIN });
  const sieve = new Sieve(program, sites);
  const tests = [...failing.toSorted((a, b) => a.test!.referenceSteps - b.test!.referenceSteps), ...passing];
  let left = edits.toSorted((a, b) => a.cost - b.cost);
  // The first test rules out most edits, so the batches grow.
  for (let at = 0; at < tests.length && left.length > 0; at = 3 * at + 1)
    left = await sieve.sift(left, tests.slice(at, 3 * at + 1));

  const [best, ...others] = left;
  if (!best || best.cost >= MAX_COST) return null;
  const rivals = others.filter((other) => mayRival(candidateOf(best), candidateOf(other)));
  const line = best.lines.find((each) => rivals.every(({ lines }) => lines.includes(each)));
  if (line === undefined) return null;
  const orders = tests.map((testCase) => orderOf(testCase));
  const { runs } = await runSpec(lanes.answers, version, applySplices(text, best.splices), orders);
  if (runs.some(({ stop }) => stop)) return null;
  return { line, text: sentenceFor(text, [best], line), repair: changedLines(text, best.splices) };
}

/** The line where one small edit makes every visible test pass. Null when edits elsewhere do as well. */
export async function findLineBySpec(
  program: Program,
  failing: TestCase[],
  passing: TestCase[],
): Promise<FaultyLine | null> {
  if (failing.length + passing.length < TESTS_NEEDED) return null;
  try {
    return await search(program, failing, passing);
  } catch (error) {
    if (error instanceof CutShort) return null;
    throw error;
  }
}
