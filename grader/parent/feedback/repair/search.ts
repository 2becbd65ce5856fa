import { holds, type Edit, type Site } from '../../../shared/protocol/repair.ts';
import type { Evidence } from '../evidence.ts';
import { failed, haltOf, runPractice, type PracticeRun, type Trial } from '../practice.ts';
import { Trials, type Attempt, type Probe } from './trials.ts';
import { applySplices } from './weave.ts';

/** One edit or two. The first is the one that the shown input needs. */
export interface Candidate {
  edits: Edit[];
  cost: number;
}

const FAILING_PROBES = 6;
const PASSING_PROBES = 8;
const CHEAP_STEPS = 400;
const MAX_CONFIRMATIONS = 12;

/** Some of these trials, which are smallest first: more from the small end, and none that is dear to run. */
function sample(trials: Trial[], count: number): Probe[] {
  const cheap = trials.filter(({ testCase }, index) => index === 0 || testCase.referenceSteps <= CHEAP_STEPS);
  const places = Array.from({ length: count }, (_, at) =>
    Math.floor(cheap.length * ((at + 0.5) / count) ** 1.5),
  );
  const chosen = cheap.length <= count ? cheap : [...new Set(places)].map((place) => cheap[place]!);
  return chosen.map(({ testCase }) => [testCase]);
}

function failingProbes({ alone, inARow }: PracticeRun): Probe[] {
  const at = inARow.findIndex(failed);
  if (alone.some(failed) || at < 0) return sample(alone.filter(failed), FAILING_PROBES);
  return [inARow.slice(0, at + 1).map(({ testCase }) => testCase)];
}

export function mended(text: string, { edits }: Candidate): string {
  return applySplices(
    text,
    edits.flatMap(({ splices }) => splices),
  );
}

/** Sifts candidates: on the shown input, then on a sample, and at last on every practice input. */
export class Search {
  readonly shown: Probe;
  /** Practice inputs that the source fails, and some that it passes. */
  readonly failing: Probe[];
  readonly passing: Probe[];
  readonly #evidence: Evidence;
  readonly #sites: Site[];
  readonly #trials: Trials;
  readonly #refutations = new Map<Edit, Probe | undefined>();
  #reached: Set<number>[] = [];
  #confirmations = 0;

  constructor(evidence: Evidence, sites: Site[]) {
    const { shown, run } = evidence;
    this.#evidence = evidence;
    this.#sites = sites;
    this.#trials = new Trials(evidence, sites);
    this.shown = [...shown.earlier, shown.testCase];
    this.failing = failingProbes(run);
    this.passing = sample(
      run.alone.filter((trial) => !failed(trial)),
      PASSING_PROBES,
    );
  }

  /** Finds out which code each probe reaches. It must come first. */
  async trace(): Promise<void> {
    this.#reached = await this.#trials.trace([this.shown, ...this.failing, ...this.passing]);
  }

  /** The cheapest first, and among those the edits of the most suspect code. */
  rank(edits: Edit[]): Edit[] {
    const failingCount = 1 + this.failing.length;
    const suspicion = this.#sites.map((_, site) => {
      const runs = this.#reached.map((sites) => sites.has(site));
      const bad = runs.slice(0, failingCount).filter(Boolean).length;
      // Ochiai's measure: 1 for code that all failing runs reach, and no passing one.
      return bad && bad / Math.sqrt(failingCount * runs.filter(Boolean).length);
    });
    const suspicionOf = ({ splices }: Edit): number =>
      Math.max(...splices.map(({ site }) => suspicion[site]!));
    // Of guards that would all do, the last one ahead of the line that fails says most.
    const failsAt = haltOf(this.#evidence.shown)?.location?.line ?? 0;
    const nearness = ({ fault, lines: [line = 0] }: Edit): number =>
      fault === 'guard' && line <= failsAt ? line : 0;
    return edits.toSorted(
      (a, b) => a.cost - b.cost || nearness(b) - nearness(a) || suspicionOf(b) - suspicionOf(a),
    );
  }

  shownReaches(site: number): boolean {
    return this.#reached[0]!.has(site);
  }

  isReachedByShown({ splices }: Edit): boolean {
    return splices.some(({ site }) => this.shownReaches(site));
  }

  isReachedByAny({ splices }: Edit): boolean {
    return this.#reached.some((sites) => splices.some(({ site }) => sites.has(site)));
  }

  /** A practice input that this edit was found to fail, though it passes the sample. */
  refutation(edit: Edit): Probe | undefined {
    return this.#refutations.get(edit);
  }

  overlap(one: Edit, other: Edit): boolean {
    const sites = this.#sites;
    return one.splices.some((a) =>
      other.splices.some(
        (b) => holds(sites[a.site]!, sites[b.site]!) || holds(sites[b.site]!, sites[a.site]!),
      ),
    );
  }

  run(attempts: Attempt[]): Promise<boolean[][]> {
    return this.#trials.run(attempts);
  }

  /** The candidates that pass all these probes. */
  async sift(candidates: Candidate[], probes: Probe[]): Promise<Candidate[]> {
    const passes = await this.run(candidates.map(({ edits }) => ({ edits, probes })));
    return candidates.filter((_, index) => passes[index]?.every(Boolean));
  }

  /**
   * The first candidate whose source, compiled on its own, passes every practice input; then those after it that
   * are not ruled out. The inputs that one fails rule out most others like it. Undefined when the budget is spent.
   */
  async confirm(candidates: Candidate[]): Promise<Candidate[] | undefined> {
    const [first, ...rest] = candidates;
    // Candidates that were never tried may be as good.
    if (this.#trials.hasLeftSomeOut) return undefined;
    if (!first) return [];
    if (++this.#confirmations > MAX_CONFIRMATIONS) return undefined;
    const { lanes, version, text } = this.#evidence;
    const run = await runPractice(lanes, version, mended(text, first));
    const failing = failingProbes(run);
    if (run.alone.length > 0 && run.inARow.length > 0 && failing.length === 0) return candidates;
    if (first.edits.length === 1) this.#refutations.set(first.edits[0]!, failing[0]);
    return this.confirm(failing.length > 0 ? await this.sift(rest, failing) : rest);
  }
}
