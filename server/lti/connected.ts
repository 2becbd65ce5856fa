import type { Row } from '../base/store/store.ts';

export const withCourseAndPlatform = { course: true, platform: true } as const;

/** What ties a course to one on a platform, with both ends. */
export type Connection = Row.LtiCourse & { course: Row.Course; platform: Row.LtiPlatform };
