import { nameKey, type Identity } from '../membership/identity.ts';

/** Strongest first. Each is only what the student typed, so none is ever acted on without the staff. */
export const reasons = ['address', 'login', 'name', 'similar-name'] as const;
export type Reason = (typeof reasons)[number];

export interface Suggestion<Place> {
  place: Place;
  reasons: Reason[];
}

const mostSuggested = 5;

/** Every two words of a name, so that a middle name or a second surname hides nobody. */
function wordPairs(name: string): string[] {
  const words = nameKey(name.replaceAll('-', ' ')).split(' ').slice(0, 8);
  return words.flatMap((word, index) => words.slice(index + 1).map((later) => `${word} ${later}`));
}

function cluesOf({ name, email, login }: Identity): { reason: Reason; key: string }[] {
  const values: Record<Reason, (string | null | undefined)[]> = {
    address: [email],
    login: [email, login].map((text) => text?.toLowerCase().split('@')[0]),
    name: [nameKey(name)],
    'similar-name': wordPairs(name),
  };
  return reasons.flatMap((reason) =>
    values[reason].flatMap((value) => (value ? [{ reason, key: `${reason} ${value}` }] : [])),
  );
}

/** The first of each pair says the second already. */
function withoutImplied(found: Set<Reason>): Reason[] {
  if (found.has('address')) found.delete('login');
  if (found.has('name')) found.delete('similar-name');
  return reasons.filter((reason) => found.has(reason));
}

function weightOf(suggestion: Suggestion<unknown>): number {
  return suggestion.reasons.reduce((sum, reason) => sum + 2 ** -reasons.indexOf(reason), 0);
}

/** Gives a function that lists the places which a student may be, likeliest first. */
export function suggesterFor<Place extends Identity>(
  places: Place[],
): (student: Identity) => Suggestion<Place>[] {
  const byClue = Map.groupBy(
    places.flatMap((place) => cluesOf(place).map(({ key }) => ({ key, place }))),
    ({ key }) => key,
  );
  return (student) => {
    const found = new Map<Place, Set<Reason>>();
    for (const { reason, key } of cluesOf(student)) {
      for (const { place } of byClue.get(key) ?? []) found.set(place, new Set(found.get(place)).add(reason));
    }
    return [...found]
      .map(([place, shared]) => ({ place, reasons: withoutImplied(shared) }))
      .sort((a, b) => weightOf(b) - weightOf(a))
      .slice(0, mostSuggested);
  };
}
