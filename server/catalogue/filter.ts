import { z } from 'zod';
import { formText } from '../base/http/form-fields.ts';
import { findMatches } from '../base/search.ts';
import type { ExerciseProgress } from './progress.ts';

export const progressFilters = {
  new: 'Not started',
  started: 'Started',
  unsolved: 'Not solved',
  solved: 'Solved',
};

export const difficulties = { easy: 'Easy', medium: 'Medium', hard: 'Hard' };

export const catalogueQuery = z.object({
  q: z.string().trim().max(200).default('').describe('Words of a title, slug or topic.'),
  topic: z.preprocess(formText, z.string().max(200).optional()),
  difficulty: z.preprocess(formText, z.enum(['easy', 'medium', 'hard']).optional()),
  progress: z.preprocess(formText, z.enum(['new', 'started', 'unsolved', 'solved']).optional()),
});

const statusesOf: Record<keyof typeof progressFilters, ExerciseProgress['status'][]> = {
  new: ['new'],
  started: ['submitted', 'attempted'],
  unsolved: ['new', 'submitted', 'attempted'],
  solved: ['solved'],
};

export function filterExercises(
  all: ExerciseProgress[],
  { q, topic, difficulty, progress }: z.output<typeof catalogueQuery>,
): ExerciseProgress[] {
  const chosen = all.filter(
    (exercise) =>
      (!topic || exercise.topic === topic) &&
      (!difficulty || exercise.difficulty === difficulty) &&
      (!progress || statusesOf[progress].includes(exercise.status)),
  );
  return findMatches(chosen, q, (one) => [
    one.title,
    one.slug,
    one.topic,
    one.fixTheBug ? 'fix the bug' : null,
  ]);
}
