import type { ExerciseVersion } from '../../shared/exercise-version.ts';
import { isProjectText } from '../../shared/project/text.ts';
import type { GradeResult } from '../../shared/result.ts';
import { specialTraitsOf, traitsOf } from '../build/traits.ts';
import type { Lane } from '../execution/pool.ts';
import { mistakesOf } from '../exercise/mistakes.ts';
import { ExerciseError } from '../exercise/problem.ts';
import { programOf } from '../exercise/programs.ts';
import { pointsFor, totalOf } from '../judge/result.ts';
import { gradeText } from '../score-source.ts';
import { decodeSource } from '../source/decode.ts';
import type { Scores } from './report.ts';
import { stubsOf } from './stubs.ts';

export type GradeSource = (source: string) => Promise<GradeResult>;

/** Grades each source once, however many parts of the check ask for it. */
export function gradingOnce(author: Lane, version: ExerciseVersion): GradeSource {
  const results = new Map<string, Promise<GradeResult>>();
  return (source) => {
    if (!results.has(source)) results.set(source, gradeText({ answers: author, author }, version, source));
    return results.get(source)!;
  };
}

/** Null when there is no grade, as when the exercise's checker throws. That must not fail the check from here. */
export async function scoreOf(grade: GradeSource, source: string): Promise<number | null> {
  if (!isProjectText(source) && 'unreadable' in decodeSource(source)) return null;
  try {
    return (await grade(source)).score;
  } catch (error) {
    if (error instanceof ExerciseError) return null;
    throw error;
  }
}

/** For each special trait, what code earns that fails just the cases that have it. */
async function traitScores(author: Lane, version: ExerciseVersion): Promise<Scores['traits']> {
  const special = version.spec ? [] : await specialTraitsOf(author, version);
  if (special.length === 0) return [];
  const traits = await traitsOf(
    author,
    version,
    version.groups.flatMap(({ cases }) => cases.map(({ input }) => input)),
  );
  const groups = version.groups.map((group) => ({ group, traits: traits.splice(0, group.cases.length) }));
  return special.map((name) => {
    const outcomes = groups.map(({ group, traits }) => {
      const passed = traits.filter((each) => !each.includes(name)).length;
      return {
        name: group.name,
        isLost: passed < traits.length,
        score: pointsFor(group, passed),
        maxScore: group.points,
      };
    });
    return {
      name,
      score: totalOf(outcomes),
      groups: outcomes.filter(({ isLost }) => isLost).map(({ name }) => name),
    };
  });
}

export async function scoresOf(author: Lane, version: ExerciseVersion, grade: GradeSource): Promise<Scores> {
  const scored = async (name: string, source: string): Promise<Scores['stubs'][number]> => ({
    name,
    score: await scoreOf(grade, source),
  });
  const [mistakes, stubs, traits] = await Promise.all([
    Promise.all(mistakesOf(version).map(({ id, files }) => scored(id, programOf(version, files[0]!)))),
    Promise.all(stubsOf(version).map(({ name, source }) => scored(name, source))),
    traitScores(author, version),
  ]);
  return { maxScore: version.groups.reduce((sum, { points }) => sum + points, 0), mistakes, stubs, traits };
}
