import * as z from 'zod/mini';
import { limits } from '../../../shared/limits.ts';
import type { Edit, RepairOrder, RepairReply, Site } from '../../../shared/protocol/repair.ts';
import type { SolvedCase } from '../../build/cases.ts';
import { execute, type GroupRun } from '../../execution/execute.ts';
import { caseOrder, createSuite } from '../../execution/suite.ts';
import { judgeCases } from '../../judge/judge.ts';
import type { Evidence } from '../evidence.ts';
import { CutShort, GivenUp } from './cut-short.ts';
import { weave, type Woven } from './weave.ts';

/** Calls in one module, of which the last is judged. */
export type Probe = SolvedCase[];

/** The source with these edits, and the probes to run it on. */
export interface Attempt {
  edits: Edit[];
  probes: Probe[];
}

/** One job's share, so that a score never waits long for a process. */
const JOB = { steps: 4_000_000, characters: 60_000 };
const SEARCH = { steps: 60_000_000, characters: 700_000 };
/** A job is woven a slice at a time, since the engine reads a whole function again for each error that it throws. */
const SLICE_CHARACTERS = 10_000;
/** What a run costs apart from the student's code. */
const STEPS_PER_RUN = 200;
/** Enough to halve a job down to one candidate that fills the memory. */
const MAX_LOST_PROCESSES = 12;
const CPU_MILLISECONDS = 3 * limits.cpuMilliseconds;

const indexes = z.array(z.array(z.int().check(z.gte(0))));
const repairReply = z.object({
  outcomes: z.array(z.object({ answer: z.optional(z.string()), visits: z.optional(z.array(z.number())) })),
  results: indexes,
  reached: indexes,
  loadSteps: z.number(),
});

/** Far less than in grading, since many candidates never end. */
function stepsFor({ steps, referenceSteps, size }: SolvedCase): number {
  return Math.min(steps, 600 + 30 * referenceSteps + 12 * size ** 2);
}

function readReply({ extra }: GroupRun): RepairReply {
  if (extra === undefined) throw new CutShort();
  return repairReply.parse(JSON.parse(extra));
}

/** Runs edited versions of a source, many to an isolate, and judges them here. It keeps the search's budget. */
export class Trials {
  hasLeftSomeOut = false;
  readonly #evidence: Evidence;
  readonly #sites: Site[];
  readonly #left = { ...SEARCH };
  readonly #verdicts = new Map<Probe, Map<string, boolean>>();
  #lostProcesses = 0;
  #loadSteps: number = limits.loadSteps;

  constructor(evidence: Evidence, sites: Site[]) {
    this.#evidence = evidence;
    this.#sites = sites;
  }

  /** The sites that each probe reaches in the source as it is. It must come first. */
  async trace(probes: Probe[]): Promise<Set<number>[]> {
    const woven = weave(this.#evidence.text, this.#sites, [], [...this.#sites.keys()]);
    const run = await this.#execute(woven, [{ edits: [], probes }], true);
    if (run.halt?.verdict === 'compile-error') return probes.map(() => new Set());
    const { reached, loadSteps } = readReply(run);
    this.#loadSteps = 2 * loadSteps + 200;
    return probes.map((_, index) => new Set(reached[index]));
  }

  /** For each attempt, whether it passes each probe. Those past the budget are left out, so put the best first. */
  async run(attempts: Attempt[]): Promise<boolean[][]> {
    const passes: boolean[][] = [];
    while (passes.length < attempts.length && this.#left.steps > 0 && this.#left.characters > 0)
      passes.push(...(await this.#runJob(this.#takeJob(attempts.slice(passes.length)))));
    this.hasLeftSomeOut ||= passes.length < attempts.length;
    return passes;
  }

  /** What weaving these edits in adds to the source. Those that are not `woven` yet are added to it. */
  #addedLength(edits: Edit[], woven: Set<Edit>): number {
    let length = 0;
    for (const edit of edits.filter((each) => !woven.has(each))) {
      woven.add(edit);
      for (const { site, text } of edit.splices)
        length += 20 + text.length + this.#sites[site]!.end - this.#sites[site]!.start;
    }
    return length;
  }

  #slices(attempts: Attempt[]): Attempt[][] {
    const slices: Attempt[][] = [];
    let [length, woven] = [Infinity, new Set<Edit>()];
    for (const attempt of attempts) {
      if (length >= SLICE_CHARACTERS + this.#evidence.text.length) {
        slices.push([]);
        [length, woven] = [0, new Set()];
      }
      slices.at(-1)!.push(attempt);
      length += this.#addedLength(attempt.edits, woven);
    }
    return slices;
  }

  #takeJob(attempts: Attempt[]): Attempt[] {
    const woven = new Set<Edit>();
    let [count, steps, characters] = [0, 0, this.#evidence.text.length];
    for (
      ;
      count < attempts.length && steps < JOB.steps && (count === 0 || characters < JOB.characters);
      count++
    ) {
      const { edits, probes } = attempts[count]!;
      for (const testCase of probes.flat()) steps += STEPS_PER_RUN + this.#loadSteps + stepsFor(testCase);
      characters += this.#addedLength(edits, woven);
    }
    this.#left.steps -= steps;
    this.#left.characters -= characters;
    return attempts.slice(0, count);
  }

  async #runJob(attempts: Attempt[]): Promise<boolean[][]> {
    const passes: boolean[][] = [];
    for (const slice of this.#slices(attempts)) {
      const woven = weave(this.#evidence.text, this.#sites, new Set(slice.flatMap(({ edits }) => edits)));
      const run = await this.#execute(woven, slice, false);
      const verdict = run.halt?.verdict;
      if (verdict === 'compile-error' || verdict === 'memory-limit')
        return this.#runInHalves(attempts, verdict);
      passes.push(...(await this.#judge(slice, readReply(run))));
    }
    return passes;
  }

  async #runInHalves(attempts: Attempt[], verdict: 'compile-error' | 'memory-limit'): Promise<boolean[][]> {
    // One edit that does not compile, or that fills the memory, fails alone.
    if (attempts.length === 1) return [attempts[0]!.probes.map(() => false)];
    if (verdict === 'memory-limit' && ++this.#lostProcesses > MAX_LOST_PROCESSES) throw new CutShort();
    const half = attempts.length >> 1;
    const first = await this.run(attempts.slice(0, half));
    return first.length < half ? first : [...first, ...(await this.run(attempts.slice(half)))];
  }

  async #execute({ source, picks }: Woven, attempts: Attempt[], trace: boolean): Promise<GroupRun> {
    const { lanes, version } = this.#evidence;
    if (lanes.givesUpLine?.()) throw new GivenUp();
    const probes = [...new Set(attempts.flatMap((attempt) => attempt.probes))];
    const order: RepairOrder = {
      probes: probes.map(
        (cases) => `[${cases.map((each) => caseOrder({ ...each, steps: stepsFor(each) })).join()}]`,
      ),
      candidates: attempts.map((attempt) => ({
        picks: attempt.edits.flatMap((edit) => picks.get(edit)!),
        probes: attempt.probes.map((probe) => probes.indexOf(probe)),
      })),
      siteCount: this.#sites.length,
      loadSteps: this.#loadSteps,
      callDepth: Math.min(limits.callDepth, 60 + 6 * Math.max(...probes.flat().map(({ size }) => size))),
      trace,
      countVisits: probes.flat().some(({ visits }) => visits),
    };
    const suite = {
      ...createSuite(version, []),
      groups: [{ order: JSON.stringify(order), size: 0, patience: 1 }],
    };
    const options = { purpose: 'repair', cpuMilliseconds: CPU_MILLISECONDS } as const;
    return (await execute(lanes.answers, source, suite, options)).groups[0]!;
  }

  /** Most candidates give one of a few answers, and each of those is judged once. */
  async #judge(attempts: Attempt[], { outcomes, results }: RepairReply): Promise<boolean[][]> {
    const { lanes, version } = this.#evidence;
    const keys = outcomes.map(({ answer, visits }) => `${visits?.join()} ${answer}`);
    const fresh: { probe: Probe; key: string; answer: string; visits?: number[] }[] = [];
    attempts.forEach(({ probes }, at) =>
      probes.forEach((probe, index) => {
        const result = results[at]?.[index] ?? -1;
        const { answer, visits } = outcomes[result] ?? {};
        if (!this.#verdicts.has(probe)) this.#verdicts.set(probe, new Map());
        if (answer === undefined || this.#verdicts.get(probe)!.has(keys[result]!)) return;
        this.#verdicts.get(probe)!.set(keys[result]!, false);
        fresh.push({ probe, key: keys[result]!, answer, visits });
      }),
    );
    const cases = fresh.map(({ probe }) => probe.at(-1)!);
    const findings = await judgeCases(lanes.author, version, cases, fresh, { all: true });
    fresh.forEach(({ probe, key }, at) =>
      this.#verdicts.get(probe)!.set(key, findings[at]!.verdict === 'accepted'),
    );
    return attempts.map(({ probes }, at) =>
      probes.map(
        (probe, index) => this.#verdicts.get(probe)!.get(keys[results[at]?.[index] ?? -1]!) === true,
      ),
    );
  }
}
