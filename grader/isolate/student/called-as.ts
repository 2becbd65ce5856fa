import { bare } from '../../shared/intrinsics.ts';

/** The exercise's name for the function or operation under way, whatever the student's source calls it. */
export const calledAs: { name: string | undefined } = bare({ name: undefined });
