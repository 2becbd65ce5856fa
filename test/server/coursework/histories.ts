// Random histories of two courses that share students, staff and exercises.
import fc from 'fast-check';

export const courses = ['A', 'B'] as const;
export const exercises = ['first', 'second'];
export const students = ['ada', 'ben'];

const pick = <T>(...values: T[]) => fc.constantFrom(...values);
const course = pick(...courses);
const student = pick(...students);
/** Most of the work is on one exercise, so that the courses meet. */
const slug = pick('first', 'first', 'first', 'second');
const answer = pick('right', 'falls', 'falls', 'rises', 'rises', 'wrong', 'poison');
/** Which of the course's assignments, or of a student's practice, counted round from the newest. */
const which = pick(0, 0, 0, 1, 2);

const rules = fc.record({
  slugs: pick(['first'], ['first'], ['first', 'second']),
  opensIn: pick(-100, -100, 0, 0, 10),
  dueIn: pick(12, 30, 90, null),
  lateDays: pick(0, 1, null),
  latePenalty: pick(0, 50),
  maxAttempts: pick(null, null, 1, 2),
  scoring: pick('best', 'best', 'last'),
  feedback: pick('full', 'full', 'no-hints', 'examples-only'),
});

const action = (kind: string, weight: number, fields: object = {}) => ({
  weight,
  arbitrary: fc.record({ kind: fc.constant(kind), ...fields }),
});

const anyAction = fc.oneof(
  action('assign', 2, { course, rules }),
  action('edit', 2, { course, which, rules }),
  action('delete', 1, { course, which }),
  action('release', 2, { course, which, released: pick(true, true, false) }),
  action('extend', 2, { course, which, student, hours: pick(5, 200), extraAttempts: pick(0, 1) }),
  action('override', 1, { course, which, student, slug, score: pick(0, 120) }),
  action('count', 2, { course, which, student, practice: which }),
  action('remove', 2, { course, student, removed: fc.boolean() }),
  action('archive', 1, { course, archived: fc.boolean() }),
  action('regrade', 4, { course, slug }),
  action('undo', 2, { course, slug }),
  action('handIn', 9, { course, which, student, slug, answer }),
  // These belong to no course.
  action('submit', 7, { student, slug, answer, assignment: pick(undefined, undefined, null) }),
  action('wait', 3, { hours: pick(6, 20) }),
  action('publish', 4, { slug, asUpgrade: fc.boolean() }),
  action('regradeAll', 1, { slug }),
);

/** Each course begins with an assignment, so that there is something to disturb. */
export const history = fc
  .tuple(rules, rules, fc.array(anyAction, { minLength: 25, maxLength: 40 }))
  .map(([a, b, actions]) => [
    { kind: 'assign', course: 'A', rules: a },
    { kind: 'assign', course: 'B', rules: b },
    ...actions,
  ]);
