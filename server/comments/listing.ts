import type { Wanted } from '../../grader/parent/source/choose-file.ts';
import { lineId } from '../../grader/shared/project/text.ts';
import type { User } from '../base/identity/user.ts';
import type { Reader } from '../base/store/store.ts';
import { coursePath } from '../membership/address.ts';
import { openDiscussion } from './discussion.ts';
import { mostCharacters } from './fields.ts';
import { readCodeFiles } from './lines.ts';
import { listPhrases } from './phrases.ts';

export interface ListingOptions {
  /** The assignment in whose course it is read. */
  within: number | undefined;
  /** The page that shows it, to which its forms come back. */
  next: string;
  /** What the exercise looks for, which tells the file to list first. */
  wanted?: Wanted;
  /** The line that the diagnosis names. */
  faulty?: { file?: string; line: number | null } | null;
}

/** For the partial `comments/listing`: a submission's code, with the threads on its lines and the forms to add to them. */
export async function presentListing(
  db: Reader,
  user: User,
  id: number,
  { within, next, wanted, faulty }: ListingOptions,
): Promise<object> {
  const { submission, isOwn, venues, comments } = await openDiscussion(db, user, id, within);
  const open = venues.filter(({ seat }) => !seat.course.archivedAt);
  const [venue] = isOwn ? [] : open;
  const byLine = Map.groupBy(comments, lineId);
  const courses = new Set([
    ...venues.map(({ seat }) => seat.course.code),
    ...comments.map(({ course }) => course),
  ]);
  const threadsAt = (anchor: string): object[] =>
    [...Map.groupBy(byLine.get(anchor) ?? [], ({ course }) => course)].map(([course, thread]) => ({
      course,
      comments: thread,
      mayReply:
        open.some(({ seat }) => seat.course.code === course) &&
        (!isOwn || thread.some(({ fromStaff }) => fromStaff)),
    }));
  const files = await readCodeFiles(db, submission.sourceHash, wanted);
  return {
    userId: user.id,
    path: `/submissions/${id}/comments`,
    query: within ? `?assignment=${within}` : '',
    next,
    mostCharacters,
    count: comments.length,
    first: comments[0] && lineId(comments[0]),
    namesCourses: courses.size > 1,
    isProject: files.length > 1,
    files: files.map(({ file, lines }) => ({
      file,
      lines: lines.map((text, index) => {
        const line = index + 1;
        const anchor = lineId({ file, line });
        const isFaulty = faulty?.line === line && (faulty.file ?? null) === file;
        return { text, line, anchor, isFaulty, threads: threadsAt(anchor) };
      }),
    })),
    composer: venue && {
      course: venue.seat.course.code,
      withholds: open.some(({ seat, withholds }) => seat === venue.seat && withholds),
      hasNoAccount: (await db.member.count({ where: { standInId: submission.userId } })) > 0,
      phrasesPath: `${coursePath(venue.seat.course)}/phrases`,
      phrases: await listPhrases(db, venue.seat),
    },
  };
}
