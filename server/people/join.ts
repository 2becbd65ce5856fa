import type { User } from '../base/identity/user.ts';
import { Refusal } from '../base/refusal.ts';
import type { Services } from '../base/services.ts';
import type { Row } from '../base/store/store.ts';
import { takingInPractice } from '../coursework/take-in.ts';
import { changeCourse } from '../membership/seats.ts';

const guesses = { what: 'join codes', count: 20, seconds: 60 };

export async function findCourseToJoin(
  { store, limiter }: Services,
  user: User,
  typedCode: string,
): Promise<Row.Course> {
  await limiter.spend(guesses, user.id);
  const joinCode = typedCode.toUpperCase().replace(/[^A-Z0-9]/g, '');
  const course = await store.read.course.findUnique({ where: { joinCode } });
  if (!course) throw new Refusal(422, 'No course has this join code. Check it with your instructor.');
  return course;
}

/** Never takes a roster place, whatever the account's address. Joining twice changes nothing. */
export async function joinCourse(services: Services, user: User, typedCode: string): Promise<Row.Course> {
  const course = await findCourseToJoin(services, user, typedCode);
  await changeCourse(services.store, { course, user }, 'student', async (tx, record) => {
    const place = { courseId: course.id, userId: user.id };
    const existing = await tx.member.findFirst({ where: place });
    if (existing?.removedAt) {
      throw new Refusal(403, `You were removed from ${course.code}. Ask its instructor to put you back.`);
    }
    if (existing) return;
    const data = { ...place, role: 'student', name: user.name, email: user.email };
    await takingInPractice({ tx, queue: services.queue }, course, { members: place }, () =>
      tx.member.create({ data }),
    );
    await record('member.join', 'Joined by code.');
  });
  return course;
}
