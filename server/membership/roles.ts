/** From fewest rights to most. */
export const courseRoles = ['student', 'assistant', 'instructor'] as const;

export type CourseRole = (typeof courseRoles)[number];

export function atLeast(role: CourseRole | undefined, needed: CourseRole): boolean {
  return role !== undefined && courseRoles.indexOf(role) >= courseRoles.indexOf(needed);
}

export interface Rights {
  siteRole: string;
  /** Through the institution's provider or a learning platform. */
  hasSignOn?: boolean;
  /** By course id. */
  courses: ReadonlyMap<number, CourseRole>;
}

/**
 * Whoever holds a reset link can become its account. So staff may make one only for an account that they
 * outrank in each of its courses: even a student's place in someone else's course is a right that they lack.
 */
export function mayResetPassword(issuer: Rights, target: Rights): boolean {
  if (issuer.siteRole === 'admin') return true;
  // Any instructor can give such an account a place, merely by listing its address.
  if (target.hasSignOn) return false;
  if (target.siteRole !== 'student' || target.courses.size === 0) return false;
  return [...target.courses].every(([courseId, role]) => {
    const own = issuer.courses.get(courseId);
    return own !== undefined && !atLeast(role, own);
  });
}
