import pMap from 'p-map';
import { InputError } from '../../shared/input-error.ts';
import { projectProblem } from '../../shared/project/rules.ts';
import { joinFiles } from '../../shared/project/text.ts';
import { Grader } from '../grader.ts';
import { resolveExercise } from '../resolve-exercise.ts';
import { compare, type Omission } from '../similarity/compare.ts';
import { groupsOf } from '../similarity/groups.ts';
import { overlapOf, type Overlap } from '../similarity/passages.ts';
import { decodeSource, decodeText, type Decoded } from '../source/decode.ts';
import { gatherClasses, type Class } from './gather-classes.ts';
import { readSourceFile } from './list-folder.ts';
import { openInput } from './open-input.ts';
import type { HandedIn } from './read-program.ts';

export interface CompareOptions {
  /** A bundled exercise's slug or an exercise's folder. Its starter is ignored, and only its files are compared. */
  exercise?: string;
  /** Paths of other code that everyone was given. */
  starter?: string[];
  oneStudent?: boolean;
  jobs?: number;
  onNotice: (notice: string) => void;
}

/** `a`, `b` and the members of a group are each some submission's `file`. */
export interface SimilarityReport {
  /** Strongest first. */
  pairs: ({ a: string; b: string; strength: number } & Overlap)[];
  /** Three or more that pairs link. */
  groups: string[][];
  submissions: {
    file: string;
    student: string | null;
    /** Those that are not the starter's. */
    tokens: number;
    /** Why it was not compared. */
    omitted: Omission | null;
    message?: string;
  }[];
}

function decode(handedIn: HandedIn): Decoded {
  if ('unreadable' in handedIn) return handedIn;
  const { source } = handedIn;
  if (typeof source === 'string' || !('files' in source)) return decodeSource(source);
  const problem = projectProblem(
    source.files.map(({ path, text }) => ({ path, bytes: Buffer.byteLength(text) })),
  );
  if (problem) return { unreadable: problem.message };
  return { text: joinFiles(source.files.map(({ path, text }) => ({ path, text: decodeText(text) ?? '' }))) };
}

function readStarter(path: string): string {
  const decoded = decode(readSourceFile(path));
  if ('text' in decoded) return decoded.text;
  throw new InputError(`Cannot use the starter ${path}. ${decoded.unreadable}`);
}

async function reportOn(grader: Grader, { submissions, starters }: Class): Promise<SimilarityReport> {
  const decoded = submissions.map(({ read }) => decode(read()));
  const texts = decoded.map((each) => ('text' in each ? each.text : null));
  const { prints, pairs } = await compare(grader, texts, starters);
  const fileAt = (index: number): string => submissions[index]!.file;
  return {
    pairs: pairs.map(({ a, b, strength }) => ({
      a: fileAt(a),
      b: fileAt(b),
      strength,
      ...overlapOf(prints[a]!, prints[b]!),
    })),
    groups: groupsOf(pairs).flatMap(({ members }) => (members.length > 2 ? [members.map(fileAt)] : [])),
    submissions: submissions.map(({ file, student }, index) => ({
      file,
      student,
      tokens: prints[index]!.tokens,
      omitted: prints[index]!.omitted ?? null,
      ...('unreadable' in decoded[index]! && { message: decoded[index].unreadable }),
    })),
  };
}

/** Compares the submissions in files, folders and zips, which are found as `grade` finds them. */
export async function compareFiles(paths: string[], options: CompareOptions): Promise<SimilarityReport> {
  const { exercise, oneStudent, jobs, onNotice: notify } = options;
  const given = (options.starter ?? []).map(readStarter);
  const grader = new Grader({ jobs });
  try {
    // The sandboxes start while the files are read.
    grader.warm().catch(() => {});
    const opened = await pMap(paths, (path) => openInput(path, notify), { concurrency: 1 });
    const version =
      exercise === undefined ? undefined : await resolveExercise(grader, exercise, paths, notify);
    if ((await grader.tokenize(given)).includes(null))
      throw new InputError('A starter does not parse as TypeScript, so it could not be ignored.');
    const classes = gatherClasses(opened, { paths, version, oneStudent, notify });
    const count = classes.reduce((sum, { submissions }) => sum + submissions.length, 0);
    if (count < 2)
      throw new InputError(
        `It takes two submissions to compare, and there ${count === 1 ? 'is one' : 'are none'}.`,
      );

    const reports = await pMap(
      classes,
      ({ submissions, starters }) => reportOn(grader, { submissions, starters: [...starters, ...given] }),
      { concurrency: 1 },
    );
    return {
      pairs: reports.flatMap(({ pairs }) => pairs).sort((x, y) => y.strength - x.strength),
      groups: reports.flatMap(({ groups }) => groups),
      submissions: reports.flatMap(({ submissions }) => submissions),
    };
  } finally {
    await grader.close();
  }
}
