import { requireUserByEmail } from '../../server/accounts/users.ts';
import { validate } from '../../server/base/http/validate.ts';
import { createCourse } from '../../server/courses/courses.ts';
import { newCourseFields } from '../../server/courses/fields.ts';
import { exitStatus, type ExitStatus } from '../exit-status.ts';
import { withStore } from '../with-store.ts';

export function run(
  code: string,
  options: { owner: string; timeZone: string; title?: string; data?: string },
): Promise<ExitStatus> {
  const fields = validate(newCourseFields, { ...options, code });
  return withStore(options, async (store) => {
    const course = await createCourse(store, await requireUserByEmail(store.read, options.owner), fields);
    console.error(`Created ${course.code}, in ${course.timeZone}. Its join code is:`);
    console.log(course.joinCode);
    return exitStatus.ok;
  });
}
