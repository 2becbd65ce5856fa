import { availableParallelism } from 'node:os';
import type { ExerciseSource, ExerciseVersion } from '../shared/exercise-version.ts';
import { InputError } from '../shared/input-error.ts';
import { isProjectText, placer, type Placer } from '../shared/project/text.ts';
import type { Tokens } from '../shared/protocol/tokens.ts';
import type { Replay } from '../shared/replay.ts';
import { NO_FEEDBACK, type Feedback, type GradeResult, type RunResult } from '../shared/result.ts';
import type { Json } from '../shared/values/type-spec.ts';
import type { JestFiles } from './build/from-jest.ts';
import type { CheckProgress, CheckReport } from './check/report.ts';
import { SandboxPool, type Lane, type Lanes, type Priority } from './execution/pool.ts';
import { ExerciseError } from './exercise/problem.ts';
import type { Finding } from './judge/finding.ts';
import { unrunResult } from './judge/result.ts';
import { gradeText } from './score-source.ts';
import { wantedBy } from './source/choose-file.ts';
import { inFeedback, inReplay, inResult, inRun } from './source/name-files.ts';
import { openSource, type Source } from './source/open-source.ts';
import { readPasted } from './source/pasted-text.ts';
import { gradedText } from './try-out.ts';

export interface GraderOptions {
  /** How many submissions run at once. Default: one for each core. */
  jobs?: number;
  /** Feedback leaves one of them free, if there are several, and goes first on half. So neither waits for the other's backlog. */
  keepsOneForScores?: boolean;
  /** Hears the cause of each `grader-error`, which no result carries, since it may quote a hidden case. */
  onFault?: (error: unknown) => void;
}

const FAULT: Finding = {
  verdict: 'grader-error',
  message: 'The grader failed. That is not your fault, and it is not a grade. Try again in a moment.',
};

const CHECKER_FAULT: Finding = {
  verdict: 'grader-error',
  message:
    "The exercise's checker failed on one of your answers. This is not a grade: tell your instructor, who can mend it and regrade.",
};

/** Owns the sandbox processes. What only some callers need is imported on first use, to keep a cold start short. */
export class Grader {
  readonly jobs: number;
  readonly #students: SandboxPool;
  readonly #authors: SandboxPool;
  readonly #onFault: GraderOptions['onFault'];
  #lastSeries = 0;

  constructor({ jobs = availableParallelism(), keepsOneForScores, onFault }: GraderOptions = {}) {
    if (!Number.isInteger(jobs) || jobs < 1) throw new InputError('jobs must be a whole number from 1 up.');
    this.jobs = jobs;
    const share = keepsOneForScores
      ? { least: Math.floor(jobs / 2), most: Math.max(1, jobs - 1) }
      : undefined;
    this.#students = new SandboxPool(jobs, share);
    this.#authors = new SandboxPool(jobs, share);
    this.#onFault = onFault;
  }

  get stats(): { restarts: number; waiting: number; pids: number[] } {
    const [students, authors] = [this.#students, this.#authors];
    return {
      restarts: students.restarts + authors.restarts,
      waiting: students.waiting + authors.waiting,
      pids: [...students.pids, ...authors.pids],
    };
  }

  /** Resolves once it can grade. */
  async warm(): Promise<void> {
    await this.#students.warm();
  }

  /** Loads and starts what the first feedback would otherwise wait for. */
  async warmFeedback(): Promise<void> {
    await Promise.all([import('./feedback/explain.ts'), this.#authors.warm(1)]);
  }

  /** Throws ExerciseError. */
  async build(source: ExerciseSource): Promise<ExerciseVersion> {
    const { buildVersion } = await import('./build/build.ts');
    return buildVersion(this.#author('background'), source);
  }

  /** For an editor, the classes that the exercise's programs are given. Null while `exercise.ts` is faulty. */
  async declarations(source: ExerciseSource): Promise<string | null> {
    const { declareProvided } = await import('./build/declare.ts');
    return declareProvided(this.#author('background'), source);
  }

  /** Makes an exercise of a Jest spec and a solution that passes it. Throws InputError. */
  async fromJest(
    slug: string,
    files: JestFiles,
  ): Promise<{ source: ExerciseSource; version: ExerciseVersion }> {
    const { exerciseFromJest } = await import('./build/from-jest.ts');
    return exerciseFromJest(this.#author('background'), slug, files);
  }

  async check(
    source: ExerciseSource,
    options: { onProgress?: (progress: CheckProgress) => void } = {},
  ): Promise<CheckReport> {
    const { checkExercise } = await import('./check/check.ts');
    return checkExercise(this.#author('background'), source, this.jobs, options.onProgress);
  }

  /** The score, without feedback. It never rejects: a fault is tried again, and then is a `grader-error`. */
  async grade(version: ExerciseVersion, source: Source, { background = false } = {}): Promise<GradeResult> {
    const start = performance.now();
    const result = await this.#withText(
      version,
      source,
      (text) => this.#score(this.#lanes(background ? 'background' : 'score'), version, text),
      (finding) => unrunResult(version, finding),
      inResult,
    );
    return { ...result, timing: { milliseconds: Math.round((performance.now() - start) * 10) / 10 } };
  }

  /** Advice on a graded source. It never rejects, and by default it yields to scores. */
  async explain(
    version: ExerciseVersion,
    source: Source,
    result: GradeResult,
    givesUpLine?: Lanes['givesUpLine'],
  ): Promise<Feedback> {
    const { explainText } = await import('./feedback/explain.ts');
    const { answers, author } = this.#lanes('feedback');
    const series = ++this.#lastSeries;
    const lanes = { answers: { ...answers, series }, author: { ...author, series }, givesUpLine };
    return this.#withText(
      version,
      source,
      async (text) =>
        explainText(lanes, version, await gradedText(lanes.answers, version, text, result), result),
      () => NO_FEEDBACK,
      inFeedback,
    );
  }

  /** What `explain` would work out on its first use of this version, for the build to save. */
  async prepareFeedback(version: ExerciseVersion): Promise<[name: string, data: unknown][]> {
    const { prepareFeedback } = await import('./feedback/prepare.ts');
    return prepareFeedback(this.#author('background'), version);
  }

  /** The examples, or one input. Throws InputError for an input that the exercise does not allow. */
  async run(version: ExerciseVersion, source: Source, input?: Json[]): Promise<RunResult> {
    const { runText } = await import('./run.ts');
    return this.#withText<RunResult>(
      version,
      source,
      (text) => runText(this.#lanes('score'), version, text, input),
      (finding) => ({ ...finding, cases: [], output: '' }),
      inRun,
    );
  }

  /** Records the run on `input`, after the `earlier` calls. Throws InputError as `run` does. */
  async replay(
    version: ExerciseVersion,
    source: Source,
    input: Json[],
    earlier: Json[][] = [],
  ): Promise<Replay> {
    const { emptyReplay, replayText } = await import('./feedback/record.ts');
    const lanes = this.#lanes('feedback');
    return this.#withText(
      version,
      source,
      async (text) =>
        replayText(lanes, version, await gradedText(lanes.answers, version, text), input, earlier),
      (finding) => emptyReplay(input, finding),
      inReplay,
    );
  }

  /** For comparing sources. It yields to scores and to feedback. */
  async tokenize(texts: string[]): Promise<(Tokens | null)[]> {
    const { readTokens } = await import('./similarity/read-tokens.ts');
    return readTokens(this.#lanes('background').answers, texts, this.jobs);
  }

  async close(): Promise<void> {
    await Promise.all([this.#students.close(), this.#authors.close()]);
  }

  async #score(lanes: Lanes, version: ExerciseVersion, text: string): Promise<GradeResult> {
    try {
      return await gradeText(lanes, version, text);
    } catch (error) {
      if (!(error instanceof ExerciseError)) throw error;
      // If the examples make the checker fail too, this rejects: that fault tells nothing that Run would not.
      const onExamples = await gradeText(
        lanes,
        { ...version, groups: version.groups.filter(({ hidden }) => !hidden) },
        text,
      );
      this.#onFault?.(error);
      return { ...unrunResult(version, CHECKER_FAULT), onExamples };
    }
  }

  #author(priority: Priority): Lane {
    return { pool: this.#authors, priority };
  }

  #lanes(priority: Priority): Lanes {
    return { answers: { pool: this.#students, priority }, author: this.#author(priority) };
  }

  async #withText<T>(
    version: ExerciseVersion,
    source: Source,
    work: (text: string) => Promise<T>,
    instead: (finding: Finding) => T,
    nameFiles: (outcome: T, place: Placer) => T,
  ): Promise<T> {
    const decoded = openSource(source, wantedBy(version));
    if ('unreadable' in decoded) return instead({ verdict: 'unreadable', message: decoded.unreadable });
    try {
      const outcome = await work(readPasted(decoded.text));
      return isProjectText(decoded.text) ? nameFiles(outcome, placer(decoded.text)) : outcome;
    } catch (error) {
      if (error instanceof InputError && !(error instanceof ExerciseError)) throw error;
      this.#onFault?.(error);
      return instead(FAULT);
    }
  }
}
