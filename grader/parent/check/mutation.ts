import * as z from 'zod/mini';
import type { ExerciseSource } from '../../shared/exercise-version.ts';
import { limits } from '../../shared/limits.ts';
import { placer } from '../../shared/project/text.ts';
import type { Mutation } from '../../shared/protocol/mutation.ts';
import { useProcess, type Lane } from '../execution/pool.ts';
import { SandboxFault } from '../execution/process.ts';
import type { Problem } from '../exercise/problem.ts';
import { filesOf } from '../exercise/programs.ts';
import type { Survivor } from './report.ts';

const FILE = 'solution.ts';
const MARK = /\/\/ equivalent\((.+?)\): *(\S.*)$/;

const mutations = z.array(z.object({ start: z.int(), end: z.int(), text: z.string(), change: z.string() }));

export function listMutations(lane: Lane, source: string): Promise<Mutation[]> {
  return useProcess(lane, async (process) => {
    let text: string | undefined;
    await process.perform(
      { kind: 'mutate', source },
      limits.cpuMilliseconds,
      (event) => event.type === 'reply' && (text = event.text),
    );
    if (text === undefined) throw new SandboxFault('A sandbox process listed no mutations.');
    return mutations.parse(JSON.parse(text));
  });
}

/** The marks are for the check, and would puzzle a student. */
export function withoutMarks(lines: string[]): string[] {
  return lines.flatMap((line) => (MARK.test(line) ? line.replace(MARK, '').trimEnd() || [] : line));
}

export function mutate(source: string, { start, end, text }: Mutation): string {
  return source.slice(0, start) + text + source.slice(end);
}

/** Counted through all the reference's files. */
function lineIn(source: string, { start }: Mutation): number {
  return source.slice(0, start).split('\n').length;
}

function placeOf(source: string, line: number): Pick<Problem, 'file' | 'line'> {
  return { file: FILE, ...placer(source)({ line }) };
}

/** A file that the starter has too is given to students, so no case need tell its mutants apart. */
export function withoutGivenCode(
  exercise: ExerciseSource,
  source: string,
  mutations: Mutation[],
): Mutation[] {
  const given = filesOf(exercise, 'starter.ts').map(({ origin }) => origin);
  return mutations.filter((mutation) => !given.includes(placeOf(source, lineIn(source, mutation)).file));
}

export function mutantName(source: string, mutation: Mutation): string {
  const { file, line } = placeOf(source, lineIn(source, mutation));
  return `the mutant of ${file} line ${line} (${mutation.change})`;
}

interface Mark {
  /** Of the comment, and of the code that it speaks of: its own line, or the next that is no comment. */
  line: number;
  codeLine: number;
  change: string;
  reason: string;
}

function marksIn(source: string): Mark[] {
  const lines = source.split('\n');
  return lines.flatMap((text, index) => {
    const [, change, reason] = MARK.exec(text) ?? [];
    if (!change || !reason) return [];
    const codeLine = lines.findIndex((other, at) => at >= index && !other.trim().startsWith('//')) + 1;
    return [{ line: index + 1, codeLine, change, reason }];
  });
}

function diffOf(source: string, mutation: Mutation): string {
  const start = source.lastIndexOf('\n', mutation.start) + 1;
  const lineEnd = source.indexOf('\n', mutation.end);
  const before = source.slice(start, lineEnd < 0 ? undefined : lineEnd);
  const after = mutate(before, { ...mutation, start: mutation.start - start, end: mutation.end - start });
  return `${before.replace(/^/gm, '- ')}\n${after.replace(/^/gm, '+ ')}`;
}

/** Pairs the mutations that got full marks with the author's reasons. */
export function explainSurvivors(
  source: string,
  survived: Mutation[],
): { survivors: Survivor[]; problems: Problem[] } {
  const marks = marksIn(source);
  const speaksOf = (mark: Mark, { line, change }: Pick<Survivor, 'line' | 'change'>): boolean =>
    mark.codeLine === line && mark.change === change;
  const survivors = survived.map((mutation): Survivor => {
    const place = { line: lineIn(source, mutation), change: mutation.change };
    return {
      ...place,
      diff: diffOf(source, mutation),
      reason: marks.find((mark) => speaksOf(mark, place))?.reason ?? null,
    };
  });
  const unexplained = survivors
    .filter(({ reason }) => reason === null)
    .map(({ line, change }) => ({
      ...placeOf(source, line),
      message: `A changed reference (${change}) still gets full marks. Add a case that it fails or, if it is still right, write above the line: // equivalent(${change}): why`,
    }));
  const stale = marks
    .filter((mark) => !survivors.some((survivor) => speaksOf(mark, survivor)))
    .map(({ line, change }) => ({
      ...placeOf(source, line),
      message: `No change "${change}" survives here. Remove this comment.`,
    }));
  return { survivors: survivors.map(placer(source)), problems: [...unexplained, ...stale] };
}
