// What the test platform keeps.

export const lti = (name: string) => `https://purl.imsglobal.org/spec/lti/claim/${name}`;
export const deepLinking = (name: string) => `https://purl.imsglobal.org/spec/lti-dl/claim/${name}`;
export const gradeScope = (name: string) => `https://purl.imsglobal.org/spec/lti-ags/scope/${name}`;
export const membersScope = 'https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly';
export const toolConfiguration = 'https://purl.imsglobal.org/spec/lti-tool-configuration';

/** `Learner`, or `Instructor#TeachingAssistant`, in full. */
export function roleUri(role: string) {
  if (role.startsWith('http')) return role;
  return `http://purl.imsglobal.org/vocab/lis/v2/membership${role.includes('#') ? '/' : '#'}${role}`;
}

export interface Person {
  id: string;
  roles: string[];
  name?: string;
  email?: string;
  studentId?: string;
  status?: string;
}

export interface Score {
  userId: string;
  timestamp: string;
  receivedAt: number;
  scoreGiven?: number;
  scoreMaximum?: number;
  gradingProgress: string;
  submission?: { submittedAt: string };
}

export interface Link {
  id: string;
  title: string;
  url: string;
  custom: Record<string, string>;
  lineItem?: { label: string; scoreMaximum: number; tag: string };
  /** Each that was taken, oldest first. */
  scores: Score[];
}

export interface Course {
  id: string;
  title: string;
  people: Person[];
  links: Link[];
  isConcluded?: boolean;
}

/** What the platform's gradebook shows. */
export function shownGrade(link: Link, person: Person) {
  const score = link.scores.findLast(({ userId }) => userId === person.id);
  if (score?.gradingProgress !== 'FullyGraded') return null;
  return (score.scoreGiven! / score.scoreMaximum!) * link.lineItem!.scoreMaximum;
}
