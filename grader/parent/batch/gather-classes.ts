import { resolve } from 'node:path';
import type { ExerciseVersion } from '../../shared/exercise-version.ts';
import { programOf } from '../exercise/programs.ts';
import { likelySources, wantedBy, type Wanted } from '../source/choose-file.ts';
import { textOf } from '../source/listed-file.ts';
import { isFolder, submissionFinder, type Opened } from './find-all.ts';
import { downloadsFor, ownDownloadsIn, submissionsOf } from './own-download.ts';
import type { Submission } from './student-work.ts';

/** Submissions that answer one exercise. */
export interface Class {
  submissions: Submission[];
  starters: string[];
}

interface Gathering {
  paths: string[];
  version: ExerciseVersion | undefined;
  oneStudent: boolean | undefined;
  notify: (notice: string) => void;
}

const TOP_LEVEL_NAME =
  /^(?:export\s+)?(?:default\s+)?(?:function[\s*]+|(?:class|const|let|var)\s+)([\w$]+)/gm;

/** With no exercise, the name that most files declare tells a class's folder from one student's. */
function guessWanted(opened: Opened[]): Wanted {
  const names = likelySources(opened.filter(isFolder).flatMap(({ files }) => files)).flatMap((file) => [
    ...new Set(Array.from(textOf(file).matchAll(TOP_LEVEL_NAME), ([, name]) => name!)),
  ]);
  const [commonest] = [...Map.groupBy(names, (name) => name).values()]
    .filter(([name]) => !name!.endsWith('Node'))
    .sort((a, b) => b.length - a.length);
  const name = commonest?.[0] ?? 'solution';
  return { slug: name, name };
}

/** A class for each exercise of a Treegrade download. Other files join the only one, or are a class of their own. */
export function gatherClasses(opened: Opened[], { paths, version, oneStudent, notify }: Gathering): Class[] {
  const downloads = opened.map((input) =>
    isFolder(input) && !oneStudent ? ownDownloadsIn(input, notify) : [],
  );
  const others = opened.filter((_, index) => downloads[index]!.length === 0);
  const chosen = downloads.flatMap((all) =>
    version && all.length > 0 ? downloadsFor(all, version, () => {}) : all,
  );

  const classes = [...Map.groupBy(chosen, ({ list }) => list.exercise.slug).values()].map((same): Class => {
    if (same.some(({ list }) => list.submissions.some(({ counts }) => !counts)))
      notify(`Of each student's attempts in ${same[0]!.folder.path}, only the one that counts is compared.`);
    return {
      submissions: same.flatMap((download) => submissionsOf(download, notify, ({ counts }) => counts)),
      starters: same.map(({ list }) => list.starter),
    };
  });
  if (others.length > 0) {
    const search = version
      ? { ...wantedBy(version), notify }
      : { ...guessWanted(others), notify, takesAll: true };
    const found = others.flatMap(submissionFinder(paths, search, oneStudent));
    if (classes.length !== 1) classes.push({ submissions: [], starters: [] });
    classes.at(-1)!.submissions.push(...found);
  }
  return classes.map(({ submissions, starters }) => ({
    // A file that is named twice is not like itself.
    submissions: [...new Map(submissions.map((each) => [resolve(each.file), each])).values()],
    starters: version ? [...starters, programOf(version, 'starter.ts')] : starters,
  }));
}
