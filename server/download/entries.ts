import { programOf } from '../../grader/parent/exercise/programs.ts';
import { DOWNLOAD_LIST, type DownloadList } from '../../grader/parent/source/download-list.ts';
import { splitFiles } from '../../grader/shared/project/text.ts';
import type { Services } from '../base/services.ts';
import type { Row } from '../base/store/store.ts';
import type { Assignment, Item } from '../coursework/assignment.ts';
import { listHandedInWork } from '../coursework/handed-in-work.ts';
import { readSources } from '../submissions/sources.ts';
import { fileNamer, folderOf } from './names.ts';
import type { ZipEntry } from './zip-stream.ts';

export interface Download {
  course: Row.Course;
  assignment: Assignment;
  items: Item[];
  attempts: 'counting' | 'all';
}

const submissionsAtOnce = 50;

/** A folder for each exercise. In it are a folder for each submission, and the list of them. */
export async function* entriesOf(
  { store, versions }: Pick<Services, 'store' | 'versions'>,
  { course, assignment, items, attempts }: Download,
): AsyncGenerator<ZipEntry> {
  for (const item of items) {
    const top = item.exercise.slug;
    const version = await versions.get(item.keptHash ?? item.exercise.currentHash);
    const all = await listHandedInWork(store.read, course, assignment, item);
    const chosen = all.filter(({ counts }) => counts || attempts === 'all');
    const list: DownloadList = {
      format: 1,
      exercise: { slug: version.slug, version: version.hash },
      starter: programOf(version, 'starter.ts'),
      submissions: [],
    };

    for (let start = 0; start < chosen.length; start += submissionsAtOnce) {
      const batch = chosen.slice(start, start + submissionsAtOnce);
      const sources = await readSources(
        store.read,
        batch.map(({ sourceHash }) => sourceHash),
      );
      for (const [index, work] of batch.entries()) {
        const folder = folderOf(work, attempts === 'all');
        const nameFor = fileNamer();
        const files = splitFiles(sources[index]!).map((file) => ({
          ...file,
          name: nameFor(file.path || `${version.slug}.ts`),
        }));
        for (const { name, text } of files)
          yield { path: `${top}/${folder}/${name}`, text, time: work.submittedAt };
        list.submissions.push({
          folder,
          student: work.student.name,
          studentId: work.student.studentId,
          email: work.student.email,
          submittedAt: work.submittedAt.toISOString(),
          loaded: work.isLoaded,
          late: work.isLate,
          attempt: work.attempt,
          counts: work.counts,
          score: work.score,
          files: files.map(({ name, path }) => ({ name, path })),
        });
      }
    }
    yield { path: `${top}/${DOWNLOAD_LIST}`, text: `${JSON.stringify(list, null, 2)}\n`, time: new Date() };
  }
}
