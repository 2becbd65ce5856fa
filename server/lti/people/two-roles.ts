// Moodle lists a non-editing teacher as a learner, and launches them as an instructor. That is an assistant.
import type { Row } from '../../base/store/store.ts';
import type { Person } from './person.ts';

export function asLaunched(person: Person, known: Row.LtiMember | null): Person {
  return person.role === 'instructor' && known?.listedRole === 'student'
    ? { ...person, role: 'assistant' }
    : person;
}

/** Somebody whom the list itself has made a learner since is one. */
export function asListed(person: Person, known: Row.LtiMember | undefined): Person {
  const launchedAsStaff =
    (known?.role ?? 'student') !== 'student' && (known?.listedRole ?? 'student') === 'student';
  return person.role === 'student' && launchedAsStaff ? { ...person, role: 'assistant' } : person;
}
