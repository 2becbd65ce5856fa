import type { Row } from '../base/store/store.ts';

export const matchReasons = ['canvas-id', 'address', 'login', 'student-id', 'name', 'part-of-name'] as const;

export type MatchReason = (typeof matchReasons)[number];

type Place = Pick<Row.Member, 'name' | 'email' | 'login' | 'studentId' | 'canvasId' | 'fromRoster'>;

/** Several places mean a doubt. */
export interface Found<P> {
  places: P[];
  reason: MatchReason;
}

const shortestPart = 3;
const mostWords = 12;

function wordsOf(text: string): string[] {
  const plain = text.normalize('NFKD').toLowerCase().replace(/\p{M}/gu, '');
  return plain.match(/[\p{L}\p{N}]+/gu)?.slice(0, mostWords) ?? [];
}

/** Begun at each word, since Canvas writes "lastfirst", and a family name may be of several words. */
function spellingsOf(name: string): string[] {
  const words = wordsOf(name);
  return words.map((_, first) => [...words.slice(first), ...words.slice(0, first)].join(''));
}

function keysOf({ name, email, login, studentId, canvasId }: Place): string[] {
  const keys = (reason: MatchReason, texts: (string | null | undefined)[]): string[] =>
    texts.flatMap((text) => (text ? `${reason} ${text.toLowerCase()}` : []));
  const logins = [login, login?.split('@')[0], email?.split('@')[0]];
  const squashed = [...logins, studentId].map((text) => wordsOf(text ?? '').join(''));
  return [
    ...keys('canvas-id', [canvasId]),
    ...keys('address', [email]),
    ...keys('login', logins),
    ...keys('student-id', [studentId]),
    ...keys('name', spellingsOf(name)),
    ...keys('part-of-name', [...squashed, ...spellingsOf(name)]),
  ];
}

/** Each run of words, as in "hw1-ada-lovelace", by its length, longest first. */
function runsIn(text: string): string[][] {
  const words = wordsOf(text);
  return words.map((_, leftOut) =>
    Array.from({ length: leftOut + 1 }, (_, start) =>
      words.slice(start, start + words.length - leftOut).join(''),
    ).filter((run) => run.length >= shortestPart),
  );
}

/** Gives a function that finds whom another system, or the name of a folder, means. */
export function placeFinder<P extends Place>(
  places: P[],
): (text: string, options?: { canvasId?: string; inPart?: boolean }) => Found<P> | undefined {
  const byKey = Map.groupBy(
    places.flatMap((place) => keysOf(place).map((key) => ({ key, place }))),
    ({ key }) => key,
  );
  return (text, { canvasId, inPart } = {}) => {
    const whole = [text.trim().toLowerCase()];
    const tries: [MatchReason, string[]][] = [
      ['canvas-id', canvasId ? [canvasId] : []],
      ['address', whole],
      ['login', whole],
      ['student-id', whole],
      ['name', [wordsOf(text).join('')]],
      ...(inPart ? runsIn(text) : []).map((runs): [MatchReason, string[]] => ['part-of-name', runs]),
    ];
    // Whoever joined by code typed their own name and address, so the class list goes first.
    for (const fromRoster of [true, false]) {
      for (const [reason, keys] of tries) {
        const found = keys
          .flatMap((key) => byKey.get(`${reason} ${key}`) ?? [])
          .map(({ place }) => place)
          .filter((place) => place.fromRoster === fromRoster)
          .filter((place) => !canvasId || !place.canvasId || place.canvasId === canvasId);
        if (found.length > 0) return { places: [...new Set(found)], reason };
      }
    }
    return undefined;
  };
}
