import type { Feedback, GradeResult } from '../../shared/result.ts';
import { mistakesOf } from '../exercise/mistakes.ts';
import { runnableProgram } from '../authors-program.ts';
import { gradeText } from '../score-source.ts';
import {
  agreesWhereItTells,
  behaviourOf,
  failureMarks,
  likeness,
  markOf,
  TOO_MANY_VISITS,
  type Behaviour,
} from './behaviour.ts';
import { prepared } from './once.ts';
import {
  failed,
  forScreening,
  runPractice,
  screen,
  type PracticeRun,
  type Program,
  type Trial,
} from './practice.ts';
import { probe } from './probe.ts';

interface Known {
  /** Null for the starter's stub, which must not pass for a mistake that it happens to resemble. */
  mistake: Feedback['mistake'];
  file: string;
  behaviour: Behaviour;
  /** For a mistake of size, which passes every small input: its verdict in each group. */
  verdicts?: string;
}

export interface Match {
  mistake: NonNullable<Feedback['mistake']>;
  /** Those of these failures that the known mistake has too, so that they show what its hint says. */
  shared<T extends Trial>(failures: T[]): Promise<T[]>;
}

/** Short of 1, since a second small slip should not hide the main one. */
const LIKENESS_NEEDED = 0.9;
const CASES_PROBED = 6;

function limitVerdicts({ verdict, groups }: GradeResult): string | undefined {
  return verdict === 'step-limit' || verdict === 'depth-limit'
    ? groups.map((group) => group.verdict).join()
    : undefined;
}

export const knownOf = prepared('mistakes', (author, version): Promise<Known[]> => {
  const lanes = { answers: author, author };
  const programs = mistakesOf(version).flatMap(({ id, hint, files }) =>
    files.map((file) => ({ file, mistake: { id, hint } })),
  );
  return Promise.all(
    [...programs, ...(version.fixTheBug ? [] : [{ file: 'starter.ts', mistake: null }])].map(
      async (program) => {
        const text = await runnableProgram(author, version, program.file);
        const behaviour = behaviourOf(version, await runPractice(lanes, version, text));
        if (failureMarks(behaviour).size > 0) return { ...program, behaviour };
        return { ...program, behaviour, verdicts: limitVerdicts(await gradeText(lanes, version, text)) };
      },
    ),
  );
});

function onlyVisits(behaviour: Behaviour): boolean {
  const marks = failureMarks(behaviour);
  return marks.size === 1 && marks.has(TOO_MANY_VISITS);
}

function fit(behaviour: Behaviour, result: GradeResult, known: Known): number {
  if (behaviour.isIdle ? !known.behaviour.isIdle : known.mistake === null) return 0;
  if (failureMarks(behaviour).size === 0)
    return known.verdicts !== undefined && known.verdicts === limitVerdicts(result) ? 1 : 0;
  const share = likeness(behaviour, known.behaviour);
  // Right answers from reading too much are one mistake, on whichever inputs they cross the line.
  if (onlyVisits(behaviour) && onlyVisits(known.behaviour))
    return LIKENESS_NEEDED + share * (1 - LIKENESS_NEEDED);
  return agreesWhereItTells(behaviour, known.behaviour) ? share : 0;
}

async function authorsProgram({ lanes: { author }, version }: Program, file: string): Promise<Program> {
  return { lanes: { answers: author, author }, version, text: await runnableProgram(author, version, file) };
}

/**
 * Any number of bugs give one answer to everything, or crash on everything. Then the code must also show the
 * signs that set the known mistake apart from the reference, or be that very program.
 */
async function sharesSigns(program: Program, { alone }: PracticeRun, { file }: Known): Promise<boolean> {
  const known = await authorsProgram(program, file);
  const bare = ({ text }: Program): string => text.replace(/\/\/.*|\/\*[^]*?(\*\/|$)|\bexport\b|[\s;]/g, '');
  if (bare(program) === bare(known)) return true;
  const cases = alone
    .filter(failed)
    .slice(-CASES_PROBED)
    .map(({ testCase }) => forScreening(testCase));
  const [own, ofKnown, ofReference] = await Promise.all(
    [program, known, await authorsProgram(program, 'solution.ts')].map(
      async (each) => (await probe(each, cases)).seen.signs,
    ),
  );
  const marked = ofKnown!.filter((sign) => !ofReference!.includes(sign));
  return marked.length > 0 && marked.every((sign) => own!.includes(sign));
}

/** By case and then by file, since all who make one mistake are compared with it on much the same cases. */
const knownMarks = new WeakMap<Trial['testCase'], Map<string, string>>();

async function marksOfKnown(
  program: Program,
  file: string,
  cases: Trial['testCase'][],
): Promise<(string | undefined)[]> {
  const untried = cases.filter((each) => !knownMarks.get(each)?.has(file));
  for (const trial of await screen(await authorsProgram(program, file), untried)) {
    const marks = knownMarks.get(trial.testCase) ?? new Map<string, string>();
    knownMarks.set(trial.testCase, marks.set(file, markOf(program.version, trial)));
  }
  return cases.map((each) => knownMarks.get(each)?.get(file));
}

/** The known mistake that a submission behaves like; none when two fit equally well. */
export async function matchMistake(
  program: Program,
  run: PracticeRun,
  result: GradeResult,
): Promise<Match | undefined> {
  const { lanes, version } = program;
  if (!version.rules.hints || run.alone.length === 0) return undefined;
  const behaviour = behaviourOf(version, run);
  const fits: (Known & { fit: number })[] = [];
  const everyKnown = await knownOf(lanes.author, version);
  for (const known of everyKnown) {
    const share = fit(behaviour, result, known);
    if (share < LIKENESS_NEEDED) continue;
    const needsSigns = known.mistake && !known.verdicts && known.behaviour.telling.length === 0;
    if (!needsSigns || (await sharesSigns(program, run, known))) fits.push({ ...known, fit: share });
  }
  const winners = fits.filter((each) => each.fit === Math.max(...fits.map((other) => other.fit)));
  if (new Set(winners.map(({ mistake }) => mistake?.id)).size !== 1) return undefined;

  const { mistake } = winners[0]!;
  // Another form of a mistake may have a second bug, so its first form decides what shows it, where it can.
  const firstForm = everyKnown.find((known) => known.mistake?.id === mistake?.id)!;
  const { file } = likeness(behaviour, firstForm.behaviour) > 0 ? firstForm : winners[0]!;
  async function shared<T extends Trial>(failures: T[]): Promise<T[]> {
    if (onlyVisits(behaviour)) return failures.filter((trial) => markOf(version, trial) === TOO_MANY_VISITS);
    const cases = failures.map(({ testCase }) => testCase);
    const theirs = await marksOfKnown(program, file, cases);
    return failures.filter((trial, at) => theirs[at] === markOf(version, trial));
  }
  return mistake ? { mistake, shared } : undefined;
}
