// What a platform says of somebody, in a launch or on a class list.
import { z } from 'zod';
import { emailField } from '../../accounts/fields.ts';
import { hashSecret } from '../../base/identity/secrets.ts';
import type { CourseRole } from '../../membership/roles.ts';
import { quoted } from '../platforms/call.ts';

export interface Person {
  subject: string;
  /** Null for somebody who is neither student nor teacher there, such as an observer. */
  role: CourseRole | null;
  name: string | null;
  email: string | null;
  studentId: string | null;
}

/** A platform may leave any of these out, and nobody is turned away for an odd one. */
export const optionalText = z
  .string()
  .transform((text) => quoted(text) || null)
  .catch(null);

export const personFields = {
  name: optionalText,
  given_name: optionalText,
  family_name: optionalText,
  email: emailField.nullable().catch(null),
};

/** Only roles in the course count, as full names or short ones. Those in the institution or the system give nothing. */
export function courseRoleOf(roles: string[]): CourseRole | null {
  const held = roles.map((role) =>
    role.replace(/^https?:\/\/purl\.imsglobal\.org\/vocab\/lis\/v2\/membership[#/]/, ''),
  );
  // An assistant is called an instructor too.
  if (held.some((role) => /^(Instructor#)?TeachingAssistant|^Instructor#Grader$/.test(role)))
    return 'assistant';
  if (held.some((role) => /^Instructor(#|$)/.test(role))) return 'instructor';
  return held.some((role) => /^Learner(#|$)/.test(role)) ? 'student' : null;
}

export function personOf(
  subject: string,
  roles: string[],
  studentId: string | null,
  { name, given_name, family_name, email }: z.output<z.ZodObject<typeof personFields>>,
): Person {
  const joined = quoted([given_name, family_name].join(' ')) || null;
  return { subject, role: courseRoleOf(roles), name: name ?? joined, email, studentId };
}

/** Somebody whom the platform does not name still needs to be told apart. */
export function shownName({ name, email, subject }: Person): string {
  return name ?? email ?? `Unnamed ${hashSecret(subject).slice(0, 6)}`;
}
