/** Yes-or-no questions about a subject. Each name completes "Right on every input we tried, except when …". */
export type Traits<Subject> = [name: string, holds: (subject: Subject) => boolean][];

/** More nodes, items or operations than this make an input large. */
export const LARGE = 200;

/** The same questions, asked of one part of a larger subject. */
export function about<Whole, Part>(partOf: (whole: Whole) => Part, traits: Traits<Part>): Traits<Whole> {
  return traits.map(([name, holds]) => [name, (whole) => holds(partOf(whole))]);
}

/** Leaves out questions that the type already answers. */
export function onlyIf<Subject>(applies: boolean, traits: Traits<Subject>): Traits<Subject> {
  return applies ? traits : [];
}
