import { z } from 'zod';
import { formNumber, formText } from '../base/http/form-fields.ts';
import type { TypedForm } from '../base/http/route.ts';
import type { Row } from '../base/store/store.ts';
import { courseTimeField } from '../calendar/course-time.ts';
import type { Assignment } from '../coursework/assignment.ts';
import { assignmentFields } from './fields.ts';
import { assignmentFingerprint } from './json.ts';

const tickedIn = (form: TypedForm): unknown[] => [form.exercises ?? []].flat();

const sectionField = 'due:';

function sectionTimesIn(form: TypedForm): object[] | undefined {
  const fields = Object.entries(form).filter(([name]) => name.startsWith(sectionField));
  if (fields.length === 0) return undefined;
  return fields.flatMap(([name, dueAt]) =>
    formText(dueAt) ? { section: name.slice(sectionField.length), dueAt } : [],
  );
}

function lateWorkIn(form: TypedForm): object {
  if (form.lateWork === 'refused') return formText(form.dueAt) ? { lateDays: 0 } : {};
  return { latePenalty: formNumber(form.latePenalty), lateDays: formNumber(form.lateDays) };
}

/** A due time to type for each section that has students, or has one already. */
export function sectionChoices(sections: string[], form: TypedForm): object[] {
  const typed = Object.keys(form).flatMap((name) =>
    name.startsWith(sectionField) ? name.slice(sectionField.length) : [],
  );
  // A student in two sections is covered by each of them.
  const single = sections.filter((section) => !section.includes(', '));
  return [...new Set([...single, ...typed])].map((section) => ({
    section,
    name: sectionField + section,
    dueAt: form[sectionField + section],
  }));
}

/** The form holds a tick for each chosen exercise, and `weight:SLUG` beside it. */
export const assignmentForm = z.preprocess(
  (form: TypedForm) => ({
    title: form.title,
    // A browser sends a textarea's line ends as CRLF.
    description: typeof form.description === 'string' ? form.description.replaceAll('\r\n', '\n') : undefined,
    exercises: tickedIn(form).map((slug) => ({ slug, weight: formNumber(form[`weight:${String(slug)}`]) })),
    points: formNumber(form.points),
    opensAt: formText(form.opensAt),
    dueAt: formText(form.dueAt),
    sections: sectionTimesIn(form),
    ...lateWorkIn(form),
    maxAttempts: formNumber(form.maxAttempts),
    scoring: form.scoring,
    feedback: form.feedback,
  }),
  assignmentFields,
);

export const blankForm: TypedForm = {
  points: 100,
  lateWork: 'refused',
  latePenalty: 0,
  scoring: 'best',
  feedback: 'full',
};

export function formOf(assignment: Assignment, zone: string): TypedForm {
  return {
    ...assignment,
    seen: assignmentFingerprint(assignment),
    lateWork: assignment.lateDays === 0 || !assignment.dueAt ? 'refused' : 'accepted',
    lateDays: assignment.lateDays || null,
    ...Object.fromEntries(
      assignment.sections.map(({ section, dueAt }) => [sectionField + section, courseTimeField(dueAt, zone)]),
    ),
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
