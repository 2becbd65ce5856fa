import { z } from 'zod';
import { formNumber, formText } from '../base/http/form-fields.ts';
import type { TypedForm } from '../base/http/route.ts';
import type { Row } from '../base/store/store.ts';
import { courseTimeField } from '../calendar/course-time.ts';
import type { Assignment } from '../coursework/assignment.ts';
import { assignmentFields } from './fields.ts';

const tickedIn = (form: TypedForm): unknown[] => [form.exercises ?? []].flat();

/** The form holds a tick for each chosen exercise, and `weight:SLUG` beside it. */
export const assignmentForm = z.preprocess(
  (form: TypedForm) => ({
    title: form.title,
    exercises: tickedIn(form).map((slug) => ({ slug, weight: formNumber(form[`weight:${String(slug)}`]) })),
    points: formNumber(form.points),
    opensAt: formText(form.opensAt),
    dueAt: formText(form.dueAt),
    latePenalty: formNumber(form.latePenalty),
    lateDays: formNumber(form.lateDays),
    maxAttempts: formNumber(form.maxAttempts),
    scoring: form.scoring,
    feedback: form.feedback,
  }),
  assignmentFields,
);

export const blankForm: TypedForm = { points: 100, latePenalty: 0, scoring: 'best', feedback: 'full' };

export function formOf(assignment: Assignment, zone: string): TypedForm {
  return {
    ...assignment,
    opensAt: courseTimeField(assignment.opensAt, zone),
    dueAt: courseTimeField(assignment.dueAt, zone),
    exercises: assignment.items.map(({ exercise }) => exercise.slug),
    ...Object.fromEntries(
      assignment.items.map(({ exercise, weight }) => [`weight:${exercise.slug}`, weight]),
    ),
  };
}

/** The exercises to tick, by topic, with private ones first. */
export function exerciseChoices(assignable: Row.Exercise[], form: TypedForm): object[] {
  const ordered = assignable.toSorted((a, b) => Number(a.ownerId === null) - Number(b.ownerId === null));
  const topics = Map.groupBy(ordered, ({ ownerId, topic }) =>
    ownerId === null ? topic : 'Private exercises',
  );
  return [...topics].map(([topic, exercises]) => ({
    topic,
    exercises: exercises.map(({ slug, name, ownerId, title, difficulty }) => ({
      slug,
      title,
      // A private copy keeps its original's title.
      note: ownerId === null ? difficulty : name,
      ticked: tickedIn(form).includes(slug),
      weight: form[`weight:${slug}`] ?? 1,
    })),
  }));
}
