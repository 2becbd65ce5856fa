import type { ExerciseVersion } from '../../shared/exercise-version.ts';
import type { Json } from '../../shared/values/type-spec.ts';
import {
  admitInputs,
  generateInputs,
  isSolved,
  PRACTICE,
  solve,
  type Draft,
  type SolvedCase,
} from '../build/cases.ts';
import { traitsOf } from '../build/traits.ts';
import type { Lane } from '../execution/pool.ts';
import { ExerciseError } from '../exercise/problem.ts';
import { prepared, sharedByClass } from './once.ts';

/** An input made for feedback alone, from another seed than any hidden case. */
export type PracticeCase = SolvedCase & { traits: string[] };

const SMALL_SIZES = 8;
const SMALL_CASES = 240;
const MEDIUM_CASES = 60;
/** Further draws, of which only those are kept that have a trait with fewer than `CASES_PER_TRAIT` inputs. */
const FURTHER_DRAWS = 4;
const CASES_PER_TRAIT = 16;
const CANDIDATES_TRIED = 80;
const CANDIDATES_CONSIDERED = 400;

/** An author's trait that throws costs the student only the sentence about traits. */
async function readTraits(author: Lane, version: ExerciseVersion, inputs: Json[][]): Promise<string[][]> {
  try {
    return await traitsOf(author, version, inputs);
  } catch (error) {
    if (error instanceof ExerciseError) return inputs.map(() => []);
    throw error;
  }
}

async function casesOf(author: Lane, version: ExerciseVersion, drafts: Draft[]): Promise<PracticeCase[]> {
  const cases = (await solve(author, version, drafts, PRACTICE)).filter(isSolved);
  const inputs = cases.map(({ input }) => input);
  const traits = await readTraits(author, version, inputs);
  return cases.map((testCase, index) => ({ ...testCase, traits: traits[index]! }));
}

async function draftsOf(author: Lane, version: ExerciseVersion, inputs: Json[][]): Promise<Draft[]> {
  return (await admitInputs(author, version, inputs)).filter((draft) => typeof draft !== 'string');
}

function distinct(inputs: Json[][], seen = new Set<string>()): Json[][] {
  return inputs.filter((input) => seen.size < seen.add(JSON.stringify(input)).size);
}

/** As cases, the smallest of these inputs that the exercise allows. */
export const smallestCases = sharedByClass(
  async (author, version, inputs: Json[][]): Promise<PracticeCase[]> => {
    const drafts = await draftsOf(author, version, distinct(inputs).slice(0, CANDIDATES_CONSIDERED));
    return casesOf(author, version, drafts.sort((a, b) => a.size - b.size).slice(0, CANDIDATES_TRIED));
  },
);

/** As cases, the largest of these inputs that the exercise allows and that lack one of the traits. */
export const casesLacking = sharedByClass(
  async (author, version, inputs: Json[][], traits: string[]): Promise<PracticeCase[]> => {
    const drafts = await draftsOf(author, version, distinct(inputs));
    const held = await readTraits(
      author,
      version,
      drafts.map(({ input }) => input),
    );
    const lacking = drafts
      .map((draft, index) => ({ draft, traits: held[index]! }))
      .filter((each) => !traits.every((trait) => each.traits.includes(trait)))
      .sort((a, b) => b.draft.size - a.draft.size)
      .slice(0, CANDIDATES_TRIED);
    const solved = await solve(
      author,
      version,
      lacking.map(({ draft }) => draft),
      PRACTICE,
    );
    return solved.flatMap((each, index) =>
      isSolved(each) ? { ...each, traits: lacking[index]!.traits } : [],
    );
  },
);

function draw(author: Lane, version: ExerciseVersion, round: number): Promise<Json[][]> {
  const length = SMALL_CASES + MEDIUM_CASES;
  const orders = Array.from({ length }, (_, index) => ({
    seed: `practice ${round * length + index}`,
    size: index < SMALL_CASES ? (index * 3) % SMALL_SIZES : SMALL_SIZES + (index % 20),
  }));
  return generateInputs(author, version, orders);
}

/** Those inputs that have a trait which is still rare in `covered`, which they are added to. */
function withRareTraits(inputs: Json[][], traits: string[][], covered: string[][]): Json[][] {
  const isRare = (trait: string): boolean =>
    covered.filter((each) => each.includes(trait)).length < CASES_PER_TRAIT;
  return inputs.filter((_, index) => traits[index]!.some(isRare) && covered.push(traits[index]!));
}

export const practiceCasesOf = prepared('practice', async (author, version): Promise<PracticeCase[]> => {
  const seen = new Set<string>();
  const examples = version.groups[0]!.cases.map(({ input }) => input);
  const first = distinct([...(await draw(author, version, 0)), ...examples], seen);
  const cases = await casesOf(author, version, await draftsOf(author, version, first));

  const covered = cases.map(({ traits }) => traits);
  const further: Json[][] = [];
  try {
    for (let round = 1; round <= FURTHER_DRAWS; round++) {
      const inputs = distinct(await draw(author, version, round), seen);
      further.push(...withRareTraits(inputs, await readTraits(author, version, inputs), covered));
    }
  } catch (error) {
    // A generator that fails on a rare seed has still given the first draw.
    if (!(error instanceof ExerciseError)) throw error;
  }
  return [...cases, ...(await casesOf(author, version, await draftsOf(author, version, further)))];
});
